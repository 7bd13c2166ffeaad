import { ESLint } from 'eslint';
import { expect, test } from 'vitest';
import { checkout } from '../support/files.js';

const eslint = new ESLint({ cwd: checkout });

async function rulesBrokenBy(folder: string, code: string) {
  const filePath = folder === 'demo-app' ? 'demo-app/app/x.ts' : `packages/${folder}/src/x.ts`;
  const [{ messages }] = await eslint.lintText(code, { filePath });
  return messages.map(({ ruleId }) => ruleId);
}

const MAY_IMPORT: Record<string, string[]> = {
  core: [],
  compiler: ['core'],
  'runtime-server': ['core'],
  'runtime-client': ['core'],
  cli: ['core', 'compiler', 'runtime-server'],
};

test.each(Object.keys(MAY_IMPORT))('lint limits which packages %s imports', async (from) => {
  for (const to of Object.keys(MAY_IMPORT).filter((name) => name !== from)) {
    const path = `'../../${to}/src/index.js'`;
    const broken = await rulesBrokenBy(from, `export * from ${path}; await import(${path});`);
    const refusals = ['no-restricted-imports', 'no-restricted-syntax'];
    expect(broken, to).toEqual(MAY_IMPORT[from].includes(to) ? [] : refusals);
  }
});

test.each([
  ['core', 'export const x = document.title;', 'no-restricted-globals'],
  ['core', 'export const x = process.env;', 'no-restricted-globals'],
  ['core', "import 'node:fs';", 'no-restricted-imports'],
  ['runtime-server', 'export const x = window.name;', 'no-restricted-globals'],
  ['runtime-server', "import 'esbuild';", 'no-restricted-imports'],
  ['runtime-client', "export const x = Buffer.from('');", 'no-restricted-globals'],
  ['runtime-client', "import 'fs/promises';", 'no-restricted-imports'],
  ['demo-app', "import 'viewi/internal/core';", 'no-restricted-imports'],
  ['demo-app', "import '../../packages/core/src/index.js';", 'no-restricted-imports'],
  ['compiler', 'export function f() {}', '@typescript-eslint/explicit-function-return-type'],
])('lint refuses in %s: %s', async (folder, code, rule) => {
  expect(await rulesBrokenBy(folder, code)).toContain(rule);
});

test('core may use what both sides have', async () => {
  const code = 'export const x = [URL, Headers, FormData, AbortSignal, queueMicrotask];';
  expect(await rulesBrokenBy('core', code)).toEqual([]);
});
