/** How a value shows in a page: `null` and `undefined` show nothing. */
export function toText(value: unknown): string {
  return typeof value === 'string' ? value : String(value ?? '');
}

/** JSON that cannot end its `<script>` element or begin a comment in it. */
export function toJson(value: unknown): string {
  return (JSON.stringify(value) ?? 'null').replace(
    /[<>&\u2028\u2029]/g,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

/** A short FNV-1a hash, by which the browser tells whether the server sent the same raw HTML. */
export function fingerprint(text: string): string {
  let hash = 0x811c9dc5;
  for (let index = 0; index < text.length; index++) {
    hash = Math.imul(hash ^ text.charCodeAt(index), 0x01000193);
  }
  return (hash >>> 0).toString(36);
}
