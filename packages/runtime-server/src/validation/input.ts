import { HttpError } from '../../../core/src/http/http-error.js';
import { HttpRequest } from '../../../core/src/http/http-request.js';
import { checkSchema, type Schema } from '../../../core/src/validation/schema.js';
import { validate } from '../../../core/src/validation/validate.js';

declare module '../../../core/src/http/http-request.js' {
  interface HttpRequest {
    /**
     * On the server, the JSON or form body as `schema` makes it; for a request without a body, the
     * query. It rejects with a `ValidationError`, which is a 422.
     */
    input<Output>(schema: Schema<Output>, source?: 'body' | 'query'): Promise<Output>;
  }
}

/** Added from here, so that no browser's bundle has to carry it. */
export function installInput(): void {
  Object.defineProperty(HttpRequest.prototype, 'input', { value: input, configurable: true });
}

async function input<Output>(
  this: HttpRequest,
  schema: Schema<Output>,
  source: 'body' | 'query' = this.body === undefined ? 'query' : 'body',
): Promise<Output> {
  checkSchema(schema, 'request.input');
  const query = /\?.*/s.exec(this.url)?.[0];
  const value = source === 'query' ? toRecord(new URLSearchParams(query)) : await bodyOf(this);
  try {
    return await validate(schema, value);
  } catch (error) {
    // A recursive schema follows the body as deep as it goes.
    if (!(error instanceof RangeError) || !/call stack/.test(error.message)) throw error;
    throw new HttpError(400, 'The body is nested too deeply.');
  }
}

async function bodyOf(request: HttpRequest): Promise<unknown> {
  const { body } = request;
  if (body === undefined) return {};
  if (body instanceof FormData) return toRecord(body);
  return request.json().catch(() => {
    throw new HttpError(415, 'The body must be JSON or a form.');
  });
}

/** A name that is repeated, or that ends in `[]`, gives an array. */
function toRecord(entries: Iterable<[string, unknown]>): Record<string, unknown> {
  const record = new Map<string, unknown>();
  for (const [name, value] of entries) {
    if (isEmptyFileInput(value)) continue;
    const key = name.replace(/\[\]$/, '');
    const earlier = record.get(key);
    if (Array.isArray(earlier)) earlier.push(value);
    else if (record.has(key)) record.set(key, [earlier, value]);
    else record.set(key, key === name ? value : [value]);
  }
  return Object.fromEntries(record);
}

/** What a browser sends when no file was chosen. A file that is merely empty has a name. */
function isEmptyFileInput(value: unknown): boolean {
  return value instanceof File && value.name === '' && value.size === 0;
}
