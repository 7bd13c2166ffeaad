import { isJsonType } from '../../../../core/src/http/body.js';
import type { IncomingBody } from '../../http/incoming.js';
import { isFormType, tooLarge } from '../../http/read-stream.js';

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

/** Like `restoreBody`, for a form from which the parser has taken files. */
export async function restoreUploadForm(
  parsed: unknown,
  uploads: [string, File][],
  limit: number,
): Promise<IncomingBody> {
  // Files on disk have not been read yet.
  if (uploads.reduce((size, [, file]) => size + file.size, 0) > limit) throw tooLarge(limit);
  const form = new FormData();
  for (const [name, value] of [...fieldsOf(parsed ?? {}, ''), ...uploads]) form.append(name, value);
  const encoded = new Response(form);
  const type = encoded.headers.get('content-type')!;
  return { bytes: new Uint8Array(await encoded.arrayBuffer()), type };
}

/** Undoes a parser that nests `user[name]` and gathers repeated names in a list. */
function fieldsOf(value: unknown, name: string): [string, string][] {
  if (typeof value !== 'object' || value === null) return [[name, String(value ?? '')]];
  if (Array.isArray(value)) {
    // Repeating a name cannot have made a list of one.
    const itemName = value.length === 1 && !name.endsWith('[]') ? `${name}[]` : name;
    return value.flatMap((item, index) =>
      fieldsOf(item, typeof item === 'object' ? `${name}[${index}]` : itemName),
    );
  }
  return Object.entries(value).flatMap(([key, item]) =>
    fieldsOf(item, name ? `${name}[${key}]` : key),
  );
}
