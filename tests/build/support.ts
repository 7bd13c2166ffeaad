import { execFile } from 'node:child_process';
import { readdir, readFile } from 'node:fs/promises';
import { join, relative } from 'node:path';
import { onTestFinished } from 'vitest';
import { checkout, type Files } from '../support/files.js';
import { createScratchApp, type ScratchApp } from '../support/scratch-app.js';

export const routesFile = (
  body: string,
  imports = '',
) => `import { defineRoutes } from 'viewi/server';
import { Home } from './Home.js';${imports}
export default defineRoutes((router) => {
${body}
});
`;

export const component = (name: string, members = '', imports = '') =>
  `import { BaseComponent } from 'viewi';${imports}
export class ${name} extends BaseComponent { ${members} }
`;

export const document = (body: string) =>
  `<!doctype html><html><head><title>t</title><ViewiAssets /></head><body>${body}</body></html>`;

export const MINIMAL: Files = {
  'app/Home.ts': component('Home', 'count = 0;'),
  'app/Home.html': document('<button (click)="count++">Count {count}</button>'),
  'app/routes.ts': routesFile("router.get('/', Home);"),
};

/** A one-page project with `files` over it, which is removed when the test ends. */
export async function project(files: Files = {}): Promise<ScratchApp> {
  const app = await createScratchApp({ ...MINIMAL, ...files });
  onTestFinished(() => app.remove());
  return app;
}

export function node(cwd: string, ...args: string[]) {
  const env = { ...process.env, NO_COLOR: '1' };
  return new Promise<{ code: unknown; stdout: string; stderr: string }>((resolve) => {
    execFile(process.execPath, args, { cwd, env }, (error, stdout, stderr) =>
      resolve({ code: error?.code ?? 0, stdout, stderr }),
    );
  });
}

export const viewi = (cwd: string, ...args: string[]) =>
  node(cwd, join(checkout, 'bin/viewi.js'), ...args);

/** Every file under a folder, by its relative path. */
export async function readTree(directory: string): Promise<Record<string, Buffer>> {
  const entries = await readdir(directory, { recursive: true, withFileTypes: true });
  const files = entries
    .filter((entry) => entry.isFile())
    .map((entry) => join(entry.parentPath, entry.name));
  const read = async (file: string) => [
    relative(directory, file).replaceAll('\\', '/'),
    await readFile(file),
  ];
  return Object.fromEntries(await Promise.all(files.map(read)));
}

/** A diagnostic as `code file:line`. */
export const brief = (app: ScratchApp) => (each: { code: string; file: string; line: number }) =>
  `${each.code} ${relative(app.root, each.file).replaceAll('\\', '/')}:${each.line}`;

/** The error of a build that must fail. */
export async function failure(app: ScratchApp): Promise<{ message: string; found: string[] }> {
  const error = await app.build().then(
    () => Promise.reject(new Error('The build succeeded.')),
    (error) => (error.diagnostics ? error : Promise.reject(error)),
  );
  return { message: error.message, found: error.diagnostics.map(brief(app)) };
}
