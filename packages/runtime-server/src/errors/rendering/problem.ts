import { STATUS_CODES } from 'node:http';
import { HttpError } from '../../../../core/src/http/http-error.js';
import { ValidationError } from '../../../../core/src/validation/validation-error.js';
import type { ErrorReport } from '../reporting/report.js';
import { statusOf } from '../status.js';

export const VERBOSITIES = ['basic', 'verbose', 'debug'] as const;

/** How much a response tells of a server error. */
export type Verbosity = (typeof VERBOSITIES)[number];

/** What a visitor may be told of an error, with the members of RFC 9457's problem details. */
export interface Problem {
  /** The name of the status. */
  title: string;
  status: number;
  detail: string;
  /** A message for each field of a `ValidationError`. */
  errors?: Readonly<Record<string, string>>;
  /** From `verbose` on: the error and its causes. At `debug` each has its frames. */
  causes?: Cause[];
  /** At `debug`. */
  request?: ErrorReport['request'];
  /** At `debug`. */
  logs?: ErrorReport['logs'];
}

interface Cause {
  name: string;
  message: string;
  stack?: string[];
}

/** @internal What the application itself gave to `new HttpError(status, body)`. */
export function ownBodyOf(error: unknown): unknown {
  // The body of a failed call was meant for the caller, and may be another service's secret.
  return error instanceof HttpError && !error.response ? error.body : undefined;
}

/** @internal What is told at every verbosity. */
export function basicProblemOf(error: unknown): Problem {
  const status = statusOf(error);
  const title = STATUS_CODES[status] ?? 'Error';
  if (error instanceof ValidationError) {
    return { title, status, detail: 'The input is not valid.', errors: error.errors };
  }
  const body = ownBodyOf(error);
  return { title, status, detail: typeof body === 'string' ? body : title };
}

/** @internal */
export function problemOf(
  error: unknown,
  verbosity: Verbosity,
  collect: () => ErrorReport,
): Problem {
  const basic = basicProblemOf(error);
  const { title, status } = basic;
  if (status < 500 || verbosity === 'basic' || typeof ownBodyOf(error) === 'string') return basic;

  const { error: copy, request, logs } = collect();
  const isDebug = verbosity === 'debug';
  const problem = { title, status, detail: copy.message, causes: causesOf(copy, isDebug) };
  return isDebug ? { ...problem, request, logs } : problem;
}

/** @internal Takes a redacted error, or its JSON, so the chain has an end. */
export function causesOf(error: unknown, hasFrames: boolean): Cause[] {
  if (error === undefined) return [];
  const { name, message, stack, cause, errors } = Object(error) as Partial<AggregateError>;
  if (typeof name !== 'string' || typeof message !== 'string') {
    return [{ name: 'Value', message: JSON.stringify(error) }];
  }
  // The message may hold lines that look like frames.
  const frames = String(stack).replace(message, '').split('\n').slice(1);
  const lines = frames.map((line) => line.trim()).filter((line) => line.startsWith('at '));
  const inner = [cause, ...(Array.isArray(errors) ? errors : [])];
  return [
    { name, message, ...(hasFrames && { stack: lines }) },
    ...inner.flatMap((each) => causesOf(each, hasFrames)),
  ];
}
