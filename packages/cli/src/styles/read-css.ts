import { readFileSync, statSync, type Stats } from 'node:fs';
import { decodeSource, type Decoded } from '../../../compiler/src/source/decode.js';

/** Reads any encoding that a template may have, and any other that `@charset` names. */
export function readCss(file: string): Decoded {
  const bytes = readFileSync(file);
  const decoded = decodeSource(file, bytes);
  const label = /^@charset ["']([\w-]+)["'];/.exec(decoded.source.text)?.[1];
  if (decoded.problem?.code !== 'file_encoding' || !label) return decoded;
  try {
    // Unless it streams, Node 20 reads windows-1252 as ISO-8859-1, and loses € and curly quotes.
    const text = new TextDecoder(label, { fatal: true }).decode(bytes, { stream: true });
    return decodeSource(file, Buffer.from(text));
  } catch {
    return decoded;
  }
}

/** Differs once the file has changed. It is empty if there is no such file. */
export function stampOf(file: string): string {
  let stats: Stats | undefined;
  try {
    stats = statSync(file, { throwIfNoEntry: false });
  } catch {
    // The path leads through a file, or is one that the system cannot have.
  }
  return stats?.isFile() ? `${stats.ino} ${stats.size} ${stats.mtimeMs} ${stats.ctimeMs}` : '';
}
