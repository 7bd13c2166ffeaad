import { build, type BuildFailure } from 'esbuild';
import { expect, test } from 'vitest';
import { compile, viewiPlugin } from '../../dist/compiler/src/index.js';
import { directoryForTest, type Files } from '../support/files.js';
import { placeOf } from './support.js';

const tsconfig = (compilerOptions: object) => JSON.stringify({ compilerOptions });
const AGREES = { 'tsconfig.json': tsconfig({ useDefineForClassFields: false }) };
const DEFINES = tsconfig({ useDefineForClassFields: true });

const MODEL = `import { Shape } from './shape.js';
export class Model { size = 1; shape?: Shape; }`;

async function bundle(files: Files) {
  const root = await directoryForTest({
    'app/model.ts': MODEL,
    'app/shape.ts': 'export interface Shape {}\nconsole.log("loaded");',
    'app/other.ts': 'export class Other {}',
    ...files,
  });
  return build({
    absWorkingDir: root,
    entryPoints: ['app/model.ts'],
    bundle: true,
    write: false,
    format: 'esm',
    target: 'es2022',
    logLevel: 'silent',
    external: ['viewi'],
    plugins: [viewiPlugin(compile({ root }), 'server')],
  }).then(
    ({ outputFiles }) => outputFiles[0].text,
    ({ errors: [{ detail, text }] }: BuildFailure) =>
      detail ? `${detail.code} ${placeOf(root, detail)}` : text,
  );
}

test.each<[string, Files]>([
  ['assigns fields', AGREES],
  ['defines fields', { 'tsconfig.json': DEFINES }],
  ['is overruled in a folder', { ...AGREES, 'app/tsconfig.json': DEFINES }],
  [
    'keeps unused imports',
    { 'tsconfig.json': tsconfig({ useDefineForClassFields: false, verbatimModuleSyntax: true }) },
  ],
])('a class compiles the same under a tsconfig.json that %s', async (_, files) => {
  const code = await bundle(files);
  expect(code).toContain('this.size = 1');
  expect(code).toBe(await bundle({}));
});

test.each([
  ['export class A {}\nexport const b = A ?? 2 || 3;', /^class_syntax app\/model.ts:2:25$/],
  ["export class A {}\nexport { Lost } from './other.js';", /No matching export/],
  ["export { Shape } from './shape.js';", /as Shape/],
])('%j ends the same with a tsconfig.json and without', async (text, expected) => {
  const outcome = await bundle({ ...AGREES, 'app/model.ts': text });
  expect(outcome).toMatch(expected);
  expect(outcome).toBe(await bundle({ 'app/model.ts': text }));
});
