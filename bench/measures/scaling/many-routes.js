import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { output } from '../../harness/paths.js';
import { linkViewi } from '../../harness/set-up.js';

const classOf = (name) => `import { BaseComponent } from 'viewi';

export class ${name} extends BaseComponent {
  count = 0;

  constructor(public id: number) {
    super();
  }
}
`;

const templateOf = (name) => `<Layout>
  <h1>${name}, item {id}</h1>
  <button (click)="count++">Clicked {count} times</button>
</Layout>
`;

const APP = `import { createApp } from 'viewi/server';
import routes from './routes.js';

export default createApp({ routes });
`;

const routesOf = (names) => `import { defineRoutes } from 'viewi/server';
${names.map((name) => `import { ${name} } from './${name}.js';`).join('\n')}

export default defineRoutes((router) => {
${names.map((name, index) => `  router.get('/page-${index + 1}/{id}', ${name});`).join('\n')}
});
`;

const LAYOUT = '<!doctype html><html><head></head><body><slot /><ViewiAssets /></body></html>\n';

const SERVER = `import { serve } from 'viewi/server';
import app from './app/app.js';

await serve(app);
`;

/** Writes an application with a component for each of its routes, and gives its folder. */
export function writeApplication(routeCount) {
  const folder = join(output, `routes-${routeCount}`);
  const names = Array.from({ length: routeCount }, (_, index) => `Page${index + 1}`);
  const files = [
    ['package.json', '{ "private": true, "type": "module" }\n'],
    ['server.ts', SERVER],
    ['app/app.ts', APP],
    ['app/routes.ts', routesOf(names)],
    ['app/Layout.html', LAYOUT],
    ...names.map((name) => [`app/${name}.ts`, classOf(name)]),
    ...names.map((name) => [`app/${name}.html`, templateOf(name)]),
  ];
  rmSync(folder, { recursive: true, force: true });
  for (const [path, text] of files) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), text);
  }
  linkViewi(folder);
  return folder;
}
