import type { HttpRequest } from '../../../../core/src/http/http-request.js';
import type { LogLine } from '../../logging/log.js';

export type Tags = Record<string, string | number | boolean>;

/** What a reporter is given. It holds no credentials, and `JSON.stringify` writes all of it. */
export interface ErrorReport {
  id: string;
  /** In ISO 8601. */
  time: string;
  /** A copy of what was thrown, with its causes. */
  error: Error;
  request?: {
    /** The `requestId` of its log lines. */
    id: string;
    method: string;
    url: string;
    headers: Record<string, string>;
    /** JSON or a form. Of any other body, only the size. */
    body?: unknown;
  };
  tags: Tags;
  /** The last lines that this request has logged. */
  logs: LogLine[];
  /** What the application's own collectors have added. */
  extra: Record<string, unknown>;
}

export type Report = (report: ErrorReport) => unknown;

export type Collect = (
  error: unknown,
  request: HttpRequest | undefined,
) => Record<string, unknown> | undefined;
