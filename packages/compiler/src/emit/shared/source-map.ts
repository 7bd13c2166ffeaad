import { addSegment, GenMapping, setSourceContent, toEncodedMap } from '@jridgewell/gen-mapping';
import { basename } from 'node:path';
import { positionAt, type Source } from '../../source/source.js';

/** Ties the code that follows to an offset in the template. No template can hold a NUL. */
export function mark(offset: number): string {
  return `\0${offset}\0`;
}

export interface MappedCode {
  code: string;
  /** The source map, as JSON. */
  map(): string;
  /** The offset in the source for a line (from 1) and column (from 0) of the code. */
  offsetAt(line: number, column: number): number;
}

/** Takes the marks out of generated code. */
export function resolveMarks(marked: string, source: Source): MappedCode {
  // A bundler ignores a map without segments, and would then publish the generated code.
  const segments = [{ line: 0, column: 0, offset: 0 }];
  const lines = marked.split('\n').map((text, line) => {
    let plain = '';
    text.split('\0').forEach((piece, index) => {
      if (index % 2 === 0) plain += piece;
      else segments.push({ line, column: plain.length, offset: Number(piece) });
    });
    return plain;
  });
  return {
    code: lines.join('\n'),
    map() {
      const map = new GenMapping();
      const name = encodeURIComponent(basename(source.file));
      setSourceContent(map, name, source.text);
      for (const { line, column, offset } of segments) {
        const original = positionAt(source, offset);
        addSegment(map, line, column, name, original.line - 1, original.column - 1);
      }
      return JSON.stringify(toEncodedMap(map));
    },
    offsetAt: (line, column) =>
      segments.findLast(
        (segment) =>
          segment.line < line - 1 || (segment.line === line - 1 && segment.column <= column),
      )?.offset ?? 0,
  };
}
