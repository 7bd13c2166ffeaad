import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { catalogue } from '../../dist/compiler/src/diagnostics/catalogue/index.js';
import { errorReference } from '../../scripts/error-reference.js';
import { checkout } from '../support/files.js';

test('docs/errors.md is what `npm run docs:errors` writes', async () => {
  const committed = readFileSync(join(checkout, 'docs/errors.md'), 'utf8');
  expect(committed.replaceAll('\r\n', '\n')).toBe(await errorReference());
});

test('an entry whose message or fix is all filled in has an explanation for the reference', () => {
  const unexplained = Object.entries<{ message: string; fix: string; explanation?: string }>(
    catalogue,
  ).filter(
    ([, { message, fix, explanation }]) =>
      !explanation && [message, fix].some((text) => /^%\w+%$/.test(text)),
  );
  expect(unexplained).toEqual([]);
});
