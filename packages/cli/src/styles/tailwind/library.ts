import { createRequire } from 'node:module';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { isInstalled } from '../../build/bundling/externals.js';

export type Library = typeof import('@tailwindcss/node') & typeof import('@tailwindcss/oxide');

/** The project's own copy of Tailwind's compiler and scanner, if it has installed them. */
export async function loadTailwind(root: string): Promise<Library | undefined> {
  const names = ['@tailwindcss/node', '@tailwindcss/oxide'];
  if (!names.every((name) => isInstalled(name, root))) return undefined;
  const { resolve } = createRequire(join(root, 'package.json'));
  const modules = await Promise.all(names.map((name) => import(pathToFileURL(resolve(name)).href)));
  return Object.assign({}, ...modules.map((module) => module.default ?? module));
}
