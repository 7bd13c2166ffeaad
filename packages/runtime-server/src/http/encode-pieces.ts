const MOST_BYTES_PER_UNIT = 3;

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
  // Counting the bytes first would take as long as writing them, and unused room is never touched.
  const length = pieces.reduce((sum, piece) => sum + piece.length, 0);
  const bytes = Buffer.allocUnsafe(length * MOST_BYTES_PER_UNIT);
  let written = 0;
  for (const piece of pieces) written += bytes.write(piece, written);
  return bytes.subarray(0, written);
}
