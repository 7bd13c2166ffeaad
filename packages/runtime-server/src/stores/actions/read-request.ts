import { HttpError } from '../../../../core/src/http/http-error.js';
import type { HttpRequest } from '../../../../core/src/http/http-request.js';
import type { ActionRequest } from '../../../../core/src/stores/protocol.js';
import { decode } from '../state/encoding.js';
import { Call } from './call.js';

const ID = /^[\w-]{16,64}$/;

// The encoding has references and sparse arrays, so a short body can stand for an endless value.
const MAX_VALUES = 100_000;
const MAX_CHARACTERS = 8 * 1024 * 1024;
const MAX_DEPTH = 64;

/** What the body of an action's request holds. There may be at most `count` arguments. */
export async function readRequest(
  request: HttpRequest,
  count: number,
): Promise<{ given: unknown[]; call: Call | undefined }> {
  const body = await request.json<ActionRequest | null>();
  const given = argumentsOf(body, count);
  const { id, arguments: encoded } = body!;
  if (id === undefined) return { given, call: undefined };
  if (typeof id !== 'string' || !ID.test(id)) {
    throw new HttpError(400, "The call's id must be 16 to 64 letters, digits, - or _.");
  }
  const { name, action } = request.params as Record<string, string>;
  return { given, call: new Call([id, name, action, encoded]) };
}

function argumentsOf(body: ActionRequest | null, count: number): unknown[] {
  const values = parse(body);
  if (!Array.isArray(values)) throw new HttpError(400, 'The arguments are not an encoded array.');
  if (values.length > count) {
    throw new HttpError(400, `The action takes ${count} argument${count === 1 ? '' : 's'}.`);
  }
  measure(values, 0, { values: MAX_VALUES, characters: MAX_CHARACTERS });
  return values;
}

function parse(body: ActionRequest | null): unknown {
  try {
    return typeof body?.arguments === 'string' ? decode(body.arguments) : undefined;
  } catch {
    return undefined;
  }
}

function measure(
  value: unknown,
  depth: number,
  left: { values: number; characters: number },
): void {
  if (typeof value === 'string') left.characters -= value.length;
  if (--left.values < 0 || left.characters < 0 || depth > MAX_DEPTH) {
    throw new HttpError(400, 'The arguments are too large, or nested too deeply.');
  }
  if (typeof value !== 'object' || value === null) return;
  const members = Symbol.iterator in value ? (value as Iterable<unknown>) : Object.values(value);
  for (const member of members) measure(member, depth + 1, left);
}
