import { posix, win32 } from 'node:path';
import { expect, test } from 'vitest';
import {
  isInside,
  ownSpelling,
  relativePath,
  toSpecifier,
} from '../../dist/compiler/src/source/paths.js';

test.each([
  ['C:\\site\\app\\Café.ts', './app/Café.ts', true],
  ['c:\\SITE\\app\\Page.ts', './app/Page.ts', true],
  ['C:/site/app/Page.ts', './app/Page.ts', true],
  ['C:\\site\\..hidden\\Page.ts', './..hidden/Page.ts', true],
  ['C:\\site-kit\\Card.ts', './../site-kit/Card.ts', false],
  ['D:\\site\\Card.ts', 'D:/site/Card.ts', false],
  ['\\\\files\\team\\Card.ts', '//files/team/Card.ts', false],
])('on Windows, C:\\site imports %s as %s', (file, specifier, inside) => {
  expect(toSpecifier(relativePath('C:\\site', file, win32), win32)).toBe(specifier);
  expect(isInside('C:\\site', file, win32)).toBe(inside);
});

test("Vite's spelling of a path leads to the compiler's", () => {
  expect(ownSpelling('c:/site/app/Page.ts', win32)).toBe('C:\\site\\app\\Page.ts');
  expect(ownSpelling('/site/c:/Page.ts', posix)).toBe('/site/c:/Page.ts');
});

test('elsewhere a backslash and a colon are part of a name', () => {
  expect(toSpecifier(relativePath('/site', '/site/D:/a\\b.ts', posix), posix)).toBe('./D:/a\\b.ts');
});
