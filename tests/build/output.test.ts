import { readFile, symlink } from 'node:fs/promises';
import { join } from 'node:path';
import { brotliDecompressSync, gunzipSync, gzipSync } from 'node:zlib';
import { expect, onTestFinished, test } from 'vitest';
import { checkout, removeDirectory, temporaryDirectory } from '../support/files.js';
import { component, document, node, project, readTree, routesFile, viewi } from './support.js';

const TWO_PAGES = {
  'app/Other.html': document('<p>other page text</p><Note if="Date.now()" />'),
  'app/Note.html': '<i>note</i>',
  'app/Receipt.html': '<p>receipt text</p>',
  'app/routes.ts': routesFile(
    "router.get('/', Home); router.get('/other', Other); router.post('/pay', Receipt);",
    "import Other from './Other.html'; import Receipt from './Receipt.html';",
  ),
};

const scriptsOf = (html: string) => [...new Set(html.match(/_viewi\/[^"]+\.js/g))];

test('a page loads all its own code at once, and no other page’s', async () => {
  const app = await project(TWO_PAGES);
  const { pages } = await app.build();
  const files = await readTree(join(app.root, 'dist/public'));
  const scripts = scriptsOf(await (await fetch((await app.start()).url)).text());
  const code = scripts.map((script) => files[script]).join('\n');

  expect(code).toContain('Count');
  expect(code).not.toContain('other page text');
  for (const [, imported] of code.matchAll(/(?:from|import)"\.\/([^"]+)"/g)) {
    expect(scripts).toContain(`_viewi/${imported}`);
  }
  expect(Object.values(files).join()).not.toContain('receipt text');
  expect(pages.map(({ name }) => name)).toEqual(['Home', 'Other']);
  expect(pages[0].gzipBytes).toBe(
    scripts.reduce((sum, script) => sum + gzipSync(files[script], { level: 9 }).length, 0),
  );
});

test('files are precompressed, and named by their content alone', async () => {
  const files = { ...TWO_PAGES, 'public/css/site.css': 'p { color: red }\n'.repeat(99) };
  const [first, second] = [await project(files), await project(files)];
  await Promise.all([first.build(), second.build()]);
  const built = await readTree(join(first.root, 'dist/public'));
  const namesIn = async (root: string) =>
    Object.keys(await readTree(join(root, 'dist/public'))).sort();

  const entry = Object.keys(built).find((name) => /entry-\w{8}\.js$/.test(name))!;
  for (const name of [entry, 'css/site.css']) {
    expect(gunzipSync(built[`${name}.gz`])).toEqual(built[name]);
    expect(brotliDecompressSync(built[`${name}.br`])).toEqual(built[name]);
  }
  expect(await namesIn(second.root)).toEqual(Object.keys(built).sort());
  expect(Object.values(built).join()).not.toContain(first.root);

  await second.write({ 'app/Home.html': document('changed') });
  await second.build();
  const homes = [await namesIn(first.root), await namesIn(second.root)].map((names) =>
    names.filter((name) => /Home-\w+\.js$/.test(name)),
  );
  expect(homes[1]).toHaveLength(1);
  expect(homes[1]).not.toEqual(homes[0]);
});

test('HTTP support and route names are bundled only when injected', async () => {
  const app = await project({
    'app/routes.ts': routesFile("router.get('/', Home).name('the-route-name');"),
  });
  const bundle = async () => {
    await app.build();
    const files = Object.entries(await readTree(join(app.root, 'dist/public')));
    return files.flatMap(([name, code]) => (name.endsWith('.js') ? code : [])).join();
  };
  const plain = await bundle();
  await app.write({
    'app/Home.ts': component(
      'Home',
      'count = 0; init(http: HttpClient, route: ClientRoute) {}',
      "import { ClientRoute, HttpClient } from 'viewi';",
    ),
  });
  const injecting = await bundle();
  for (const trace of ['fetch(', 'the-route-name']) {
    expect(plain).not.toContain(trace);
    expect(injecting).toContain(trace);
  }
});

test('source maps lead to the class and the template', async () => {
  const app = await project({
    'app/Home.ts': component('Home', '\nfail(): string { throw new Error("boom"); }'),
    'app/Home.html': '<p>one</p>\n<p>two</p>\n<p>{fail()}</p>',
  });
  await app.build();
  const server = await app.start({ NODE_OPTIONS: '--enable-source-maps' });
  expect((await fetch(server.url)).status).toBe(500);
  await expect.poll(server.output).toMatch(/Home\.ts:3:.*Home\.html:3:/s);

  const maps = Object.entries(await readTree(join(app.root, 'dist/public')));
  const sources = maps.flatMap(([name, map]) =>
    name.endsWith('.map') ? JSON.parse(`${map}`).sources : [],
  );
  expect(sources).toEqual(
    expect.arrayContaining(['../../../app/Home.ts', '../../../app/Home.html']),
  );
});

test('dist/app.js serves on its own, with types, also in a CommonJS project', async () => {
  const app = await project({
    'package.json': '{ "type": "commonjs" }',
    'viewi.config.ts': 'export default { server: false };',
    'app/app.ts': `import { createApp } from 'viewi/server';
import routes from './routes.js';
export { Home } from './Home.js';
export default createApp({ routes });`,
    'host.mts': `import app, { Home } from './dist/app.js';
const response: Response = await app.fetch(new Request('http://localhost/'));
console.log(response.status, await app.renderToString(Home, { count: 3 }));
// @ts-expect-error The application is typed.
void app.unknown;`,
  });
  await app.build();
  const tsc = join(checkout, 'node_modules/typescript/bin/tsc');
  const flags = '--strict --module nodenext --types node --skipLibCheck host.mts'.split(' ');
  expect(await node(app.root, tsc, ...flags)).toMatchObject({ code: 0, stdout: '' });
  expect((await node(app.root, 'host.mjs')).stdout).toMatch(/^200 .*Count 3/s);
  expect(Object.keys(await readTree(join(app.root, 'dist')))).not.toContain('server.js');
});

test('server.ts keeps the order of its imports, and shares modules with the app', async () => {
  const app = await project({
    'tsconfig.json': '{ "compilerOptions": { "paths": { "@/*": ["./app/*"] } } }',
    'environment.ts': "process.env.GREETING = 'hello';",
    'app/state.server.ts': 'export const state = [process.env.GREETING];',
    'app/routes.ts': routesFile(
      "router.get('/', () => [...state, app.router.url('home')]); router.get('/home', Home).name('home');",
      "import { state } from '@/state.server.js'; import app from './app.js';",
    ),
    'server.ts': `import './environment.js';
import { serve } from 'viewi/server';
import app from '@/app.js';
import { state } from './app/state.server.js';
state.push(typeof (await import('koa')).default);
await serve(app);`,
  });
  await app.build();
  const { url } = await app.start();
  expect(await (await fetch(url)).json()).toEqual(['hello', 'function', '/home']);
  expect((await fetch(`${url}/home`)).status).toBe(200);
  expect(await readFile(join(app.root, 'dist/server.js'), 'utf8')).toContain('import("koa")');
});

test('a project builds through a link, and prints its pages and its time', async () => {
  const app = await project({ 'dist/other.txt': 'not ours' });
  const elsewhere = await temporaryDirectory();
  onTestFinished(() => removeDirectory(elsewhere));
  await symlink(app.root, join(elsewhere, 'lien é'), 'junction');

  const { buildProject } = await import('../../dist/cli/src/build/build-project.js');
  await buildProject(join(elsewhere, 'lien é'));
  expect(await (await fetch((await app.start()).url)).text()).toContain('Count');

  const { code, stdout } = await viewi(join(elsewhere, 'lien é'), 'build');
  expect(code).toBe(0);
  expect(stdout).toMatch(/^Home +\d+\.\d kB +\d+\.\d kB$/m);
  expect(stdout).toMatch(/Built 1 page into dist\/ in \d+\.\d\d s/);
  expect(await readFile(join(app.root, 'dist/other.txt'), 'utf8')).toBe('not ours');
});

test("packages whose names are close to Viewi's stay outside the server's bundle", async () => {
  const names = ['v', 'view', 'views', 'viewi-extra', 'vow', '@viewi/extra'];
  const app = await project({
    ...Object.fromEntries(names.map((name) => [`node_modules/${name}/index.js`, 'inlined();'])),
    'server.ts': names.map((name) => `import '${name}';`).join('\n'),
  });
  await app.build();
  const server = String((await readTree(join(app.root, 'dist')))['server.js']);
  for (const name of names) expect(server).toContain(`import "${name}"`);
  expect(server).not.toContain('inlined');
});
