import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { checkout } from '../support/files.js';

/** The README and the manual, by path from the root. */
export function readPages(): { path: string; text: string }[] {
  const manual = readdirSync(join(checkout, 'docs')).filter((name) => name.endsWith('.md'));
  return ['README.md', ...manual.map((name) => `docs/${name}`)].map((path) => ({
    path,
    text: readFileSync(join(checkout, path), 'utf8').replaceAll('\r\n', '\n'),
  }));
}

export const FENCED_BLOCK = /^ *(?<fence>`{3,})(?<info>.*)\n(?<code>[^]*?)^ *\k<fence>$/gm;

/**
 * The apps that a page's `file=` blocks make up. Usually that is one. A page that shows a file in
 * several versions makes several, of which the nth has each file's nth version, or else its last.
 */
export function appsIn(markdown: string): Record<string, string>[] {
  const versions = new Map<string, string[]>();
  for (const { groups } of markdown.matchAll(FENCED_BLOCK)) {
    const file = /\bfile=(\S+)/.exec(groups!.info)?.[1];
    if (file) versions.set(file, [...(versions.get(file) ?? []), groups!.code]);
  }
  const length = Math.max(0, ...[...versions.values()].map((texts) => texts.length));
  return Array.from({ length }, (_, index) =>
    Object.fromEntries([...versions].map(([file, texts]) => [file, texts[index] ?? texts.at(-1)])),
  );
}
