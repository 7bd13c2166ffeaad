import { join } from 'node:path';
import { Checker } from '../../dist/compiler/src/check/checker.js';
import { compile } from '../../dist/compiler/src/index.js';
import { placeOf } from '../compiler/support.js';
import { directoryForTest, type Files } from '../support/files.js';
import { linkPackages } from '../support/scratch-app.js';

export const tsconfig = (options = {}, rest = {}) =>
  JSON.stringify(
    {
      compilerOptions: {
        target: 'ES2022',
        lib: ['ES2023', 'DOM'],
        module: 'Preserve',
        experimentalDecorators: true,
        skipLibCheck: true,
        ...options,
      },
      ...rest,
    },
    null,
    2,
  );

/** Each diagnostic of a project, also as `code file:line:column`. */
export function checkFolder(root: string, options = {}) {
  const diagnostics = new Checker().check(compile({ root, ...options }), join(root, 'app'));
  return {
    root,
    diagnostics,
    found: diagnostics.map((each) => `${each.code} ${placeOf(root, each)}`),
  };
}

export async function checkFiles(files: Files, options = {}) {
  const root = await directoryForTest({ 'package.json': '{ "type": "module" }', ...files });
  await linkPackages(root);
  return checkFolder(root, options);
}
