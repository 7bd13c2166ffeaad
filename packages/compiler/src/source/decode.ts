import { detectEncoding } from '../../../core/src/text-encoding.js';
import { createDiagnostic, type Diagnostic } from '../diagnostics/diagnostic.js';
import type { Source } from './source.js';

export interface Decoded {
  source: Source;
  /** Set if the bytes are not text that can be read without guessing. */
  problem?: Diagnostic;
}

export function decodeSource(file: string, bytes: Uint8Array): Decoded {
  const encoding = detectEncoding(bytes);
  const decode = (fatal: boolean): Source => ({
    file,
    text: new TextDecoder(encoding, { fatal })
      .decode(bytes)
      // A tool that adds a byte-order mark may not look for one first.
      .replace(/^\uFEFF+/, '')
      .replace(/\r\n?/g, '\n'),
  });
  try {
    const source = decode(true);
    const nul = source.text.indexOf('\0');
    return nul < 0
      ? { source }
      : { source, problem: createDiagnostic('file_binary', {}, source, nul) };
  } catch {
    const source = decode(false);
    const offset = Math.max(0, source.text.indexOf('\uFFFD'));
    return { source, problem: createDiagnostic('file_encoding', {}, source, offset) };
  }
}
