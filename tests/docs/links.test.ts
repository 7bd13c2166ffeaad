import { existsSync } from 'node:fs';
import { join, posix } from 'node:path';
import { expect, test } from 'vitest';
import { checkout } from '../support/files.js';
import { FENCED_BLOCK, readPages } from './examples.js';

const prose = new Map(readPages().map(({ path, text }) => [path, text.replace(FENCED_BLOCK, '')]));

/** A page's links within the repository, as paths from the root. */
function linksOf(page: string): { path: string; anchor?: string }[] {
  const text = prose.get(page)!.replace(/`[^`\n]*`/g, 'code');
  return [...text.matchAll(/\]\((?![a-z]+:)([^)#\s]*)(?:#([^)]+))?\)/g)].map(
    ([, path, anchor]) => ({
      path: path ? posix.join(posix.dirname(page), path) : page,
      anchor,
    }),
  );
}

function anchorsOf(page: string): string[] {
  return [...(prose.get(page) ?? '').matchAll(/^#+ (.*)/gm)].map(([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  );
}

test.each([...prose.keys()])('the links of %s lead somewhere', (page) => {
  const broken = linksOf(page).filter(
    ({ path, anchor }) =>
      !existsSync(join(checkout, path)) || (anchor && !anchorsOf(path).includes(anchor)),
  );
  expect(broken).toEqual([]);
});

test('the README links every page of the manual', () => {
  const linked = ['README.md', ...linksOf('README.md').map(({ path }) => path)];
  expect([...prose.keys()].filter((page) => !linked.includes(page))).toEqual([]);
});
