import { isJsonType } from '../../../../core/src/http/body.js';
import type { IncomingBody } from '../../http/incoming.js';
import { isFormType } from '../../http/read-stream.js';

/** Turns what a host's parser made of a body back into bytes, since the stream is spent. */
export function restoreBody(parsed: unknown, type: string): IncomingBody {
  if (parsed instanceof Uint8Array) return { bytes: parsed, type };
  if (parsed === undefined) return { bytes: new Uint8Array(), type };

  // The parser has decoded the text, so its old charset no longer holds.
  const plainType = type.split(';')[0];
  if (typeof parsed === 'string') return { bytes: Buffer.from(parsed), type: plainType };
  if (isFormType(type)) {
    const fields = new URLSearchParams(fieldsOf(parsed, ''));
    return { bytes: Buffer.from(String(fields)), type: 'application/x-www-form-urlencoded' };
  }
  const bytes = Buffer.from(JSON.stringify(parsed));
  return { bytes, type: isJsonType(type) ? plainType : 'application/json' };
}

/** Undoes a parser that nests `user[name]` and gathers repeated names in a list. */
function fieldsOf(value: unknown, name: string): [string, string][] {
  if (typeof value !== 'object' || value === null) return [[name, String(value ?? '')]];
  if (Array.isArray(value)) {
    return value.flatMap((item, index) =>
      fieldsOf(item, typeof item === 'object' ? `${name}[${index}]` : name),
    );
  }
  // A multipart parser's files and streams are not fields.
  if (name && ('pipe' in value || 'mimetype' in value || value instanceof Uint8Array)) return [];
  return Object.entries(value).flatMap(([key, item]) =>
    fieldsOf(item, name ? `${name}[${key}]` : key),
  );
}
