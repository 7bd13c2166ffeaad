import { resolve } from 'node:path';
import type { Location, Message } from 'esbuild';
import { withoutViewSuffix } from '../../../../compiler/src/bundler/view-suffix.js';
import type { Diagnostic } from '../../../../compiler/src/index.js';
import { escapeText } from '../../../../runtime-server/src/routing/patterns/compile-path.js';
import { diagnose, findText, readSource, type Place } from '../diagnose.js';

export function toDiagnostic(
  root: string,
  code: 'bundle_failed' | 'bundle_warning',
  { detail, text, location, notes }: Message,
): Diagnostic {
  if (detail?.severity) return detail as Diagnostic;

  // Generated code imports app.ts, routes.ts and the configuration, so the fault is theirs.
  const withoutDefault = /^No matching export in "(.+)" for import "default"/.exec(text)?.[1];
  if (withoutDefault && /^(<stdin>|generated:)/.test(location?.file ?? '')) {
    return diagnose('export_missing', {}, { file: resolve(root, withoutDefault) });
  }

  // esbuild's advice on a missing import is about options of its own, which a user cannot set.
  const advice = text.startsWith('Could not resolve')
    ? 'Correct the path, or install the package.'
    : (notes.find((note) => !note.location)?.text ?? 'Correct the code at this place.');
  const place = location ? placeOf(root, location) : { file: resolve(root, 'package.json') };
  return diagnose(code, { text, advice }, place);
}

function placeOf(root: string, location: Location): Place {
  const file = resolve(root, withoutViewSuffix(location.file));
  const { line, column, length, lineText } = location;
  // Columns count bytes.
  const slice = (from: number, to: number): string =>
    Buffer.from(lineText).subarray(from, to).toString();
  if (readSource(file).text.split('\n')[line - 1] === lineText) {
    return { file, line, column: slice(0, column).length + 1 };
  }

  // esbuild saw the compiled form of this file, which has other lines and other quotes.
  const marked = escapeText(slice(column, column + length));
  return findText(file, new RegExp(`(?<!\\w)${marked.replaceAll('"', `['"]`)}(?!\\w)`));
}
