/** A page, with the pieces that it was rendered in. */
export interface PiecedText {
  text: string;
  pieces: readonly string[];
}

/**
 * Encodes a long page piece by piece. Encoding the whole would first copy it into one string, and
 * past 128 KiB V8 gives each such string memory of its own, which costs more than the render.
 */
export function encodePieces(pieces: readonly string[]): Buffer {
  let size = 0;
  for (const piece of pieces) size += Buffer.byteLength(piece);
  const bytes = Buffer.allocUnsafe(size);
  let written = 0;
  for (const piece of pieces) written += bytes.write(piece, written);
  return bytes;
}
