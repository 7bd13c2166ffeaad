/** A body that `fetch` can send as it is. */
export type EncodedBody =
  string | FormData | URLSearchParams | Blob | ArrayBuffer | ArrayBufferView;

export const JSON_TYPE = 'application/json';

export function isJsonType(contentType: string): boolean {
  return /^[^;]*[/+]json\s*(;|$)/i.test(contentType);
}

/** A body with no stated type counts as text. */
export function isTextType(contentType: string): boolean {
  return /^$|^text\/|^[^;]*[/+](xml|javascript|x-ndjson|yaml|x-www-form-urlencoded)\b/i.test(
    contentType,
  );
}

/** Whether `body` is sent as it is. Every other value is sent as JSON. */
export function isEncoded(body: unknown): body is EncodedBody {
  return (
    typeof body === 'string' ||
    ArrayBuffer.isView(body) ||
    body instanceof ArrayBuffer ||
    body instanceof Blob ||
    body instanceof URLSearchParams ||
    // Node loads its whole `fetch` at the first mention of `FormData`.
    Object.prototype.toString.call(body) === '[object FormData]'
  );
}

/** Decodes by the type's `charset`, or as UTF-8, and drops a byte order mark. */
export function decodeText(bytes: Uint8Array, contentType: string): string {
  try {
    return new TextDecoder(/charset="?([\w-]+)/i.exec(contentType)?.[1]).decode(bytes);
  } catch {
    return new TextDecoder().decode(bytes);
  }
}
