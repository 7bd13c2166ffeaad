import type { HttpRequest } from '../../../../core/src/http/http-request.js';
import type { Redactor } from '../redaction/redactor.js';
import type { ErrorReport } from './report.js';

export function describeRequest(
  request: HttpRequest,
  id: string,
  redactor: Redactor,
): ErrorReport['request'] {
  const { method, url, headers, body } = request;
  return {
    id,
    method,
    url: redactor.text(url),
    headers: redactor.value(headers) as Record<string, string>,
    // Text has no names to tell its secrets by.
    body: typeof body === 'string' ? `[${Buffer.byteLength(body)} bytes]` : redactor.value(body),
  };
}
