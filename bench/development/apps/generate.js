import { mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { planPages } from './plan.js';

const locate = (path) => fileURLToPath(new URL(path, import.meta.url));

const PACKAGES = {
  viewi: locate('../../..'),
  vite: locate('../../node_modules/vite'),
  svelte: locate('../../node_modules/svelte'),
  '@sveltejs': locate('../../node_modules/@sveltejs'),
};

/** Writes an app of `components` components into `root`. */
export function generateApp(framework, components, root) {
  for (const [path, text] of Object.entries(framework.files(planPages(components)))) {
    mkdirSync(dirname(join(root, path)), { recursive: true });
    writeFileSync(join(root, path), text);
  }
  mkdirSync(join(root, 'node_modules'));
  for (const [name, target] of Object.entries(PACKAGES)) {
    symlinkSync(target, join(root, 'node_modules', name), 'junction');
  }
  return { framework, root };
}
