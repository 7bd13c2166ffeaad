import { rename } from 'node:fs/promises';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { component, document, failure, project, readTree } from './support.js';

const config = (settings: string) => ({
  'viewi.config.ts': `import { defineConfig } from 'viewi/server';\nexport default defineConfig({\n${settings}\n});`,
});

test('every wrong setting is named, at its line', async () => {
  const app = await project(
    config(
      "basepath: '/a',\nminify: 'yes',\nfolders: { app: 5 },\npublicUrl: 'cdn.test',\nuse: 'kit',",
    ),
  );
  const { found, message } = await failure(app);
  expect(found).toEqual([3, 4, 5, 6, 7].map((line) => `config_invalid viewi.config.ts:${line}`));
  expect(message).toMatch(/"basepath" is not known[^]*Write "basePath"/);
  expect(message).toContain(`"minify" cannot be 'yes'`);
  expect(message).toContain('"folders.app" cannot be 5');
});

test.each([
  ["folders: { dist: '.' }", '"folders.dist" overlaps'],
  ["folders: { dist: 'public/built' }", '"folders.dist" overlaps'],
  ["server: 'dist/server.js'", '"folders.dist" overlaps'],
  ["folders: { public: 'app' }", '"folders.public" holds source code'],
  ["server: 'main.ts'", '"server" names main.ts'],
  ["use: ['absent-kit']", '"absent-kit", which is not installed'],
  ["basePath: 'https://example.test/a'", '"basePath" cannot be'],
  ['minify: missing', 'missing is not defined'],
])('%s is refused', async (settings, expected) => {
  expect((await failure(await project(config(settings)))).message).toContain(expected);
});

test('a configuration in UTF-16 is read', async () => {
  const text = "\uFEFFexport default { folders: { dist: 'café' } };\r\n";
  const app = await project({ 'viewi.config.ts': Buffer.from(text, 'utf16le') });
  expect((await app.build()).outDirectory).toBe(join(app.root, 'café'));
});

test('folders, server, basePath, publicUrl, minify and sourceMaps take effect', async () => {
  const app = await project({
    ...config(`folders: { app: 'source', public: 'static', dist: 'out/site' }, server: 'main.ts',
      basePath: 'café/', publicUrl: 'https://cdn.example.test/v1/', minify: false, sourceMaps: false`),
    'static/robots.txt': 'robots',
    'main.ts':
      "import { serve } from 'viewi/server'; import app from './source/app.js'; await serve(app);",
    'dist/server.js': "import '../out/site/server.js';",
  });
  await rename(join(app.root, 'app'), join(app.root, 'source'));
  await app.build();
  const { url } = await app.start();

  expect(await (await fetch(`${url}/café`)).text()).toContain(
    'src="https://cdn.example.test/v1/_viewi/entry-',
  );
  expect(await (await fetch(`${url}/café/robots.txt`)).text()).toBe('robots');
  expect((await fetch(url)).status).toBe(404);
  const files = await readTree(join(app.root, 'out/site/public'));
  expect(Object.keys(files).filter((name) => name.endsWith('.map'))).toEqual([]);
  expect(Object.values(files).join()).toContain('function findRoute(');
});

test('a package under "use" is compiled in', async () => {
  const app = await project({
    ...config("use: ['kit']"),
    'node_modules/kit/package.json': '{ "name": "kit", "type": "module", "exports": "./index.ts" }',
    'node_modules/kit/index.ts': "export { Badge } from './Badge.js';",
    'node_modules/kit/Badge.ts': component(
      'Badge',
      "static label = 'from kit'; text = Badge.label;",
    ),
    'node_modules/kit/Badge.html': '<b>{text}</b>',
    'app/Home.ts': component('Home', 'label = Badge.label;', "import { Badge } from 'kit';"),
    'app/Home.html': document('<Badge /><i>{label}</i>'),
  });
  await app.build();
  const html = await (await fetch((await app.start()).url)).text();
  expect(html.match(/from kit/g)).toHaveLength(2);
});
