/** By the byte-order mark, or else by the zero bytes that ASCII has in UTF-16. */
export function detectEncoding([first, second, third, fourth]: Uint8Array): string {
  if (first === 0xff && second === 0xfe) return 'utf-16le';
  if (first === 0xfe && second === 0xff) return 'utf-16be';
  if (first && second === 0 && !fourth) return 'utf-16le';
  if (first === 0 && second && !third) return 'utf-16be';
  return 'utf-8';
}
