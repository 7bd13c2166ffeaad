import { existsSync } from 'node:fs';
import { rm } from 'node:fs/promises';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { component, failure, project, readTree, routesFile, viewi } from './support.js';

test('every mistake is reported with its place and a fix, and the last build stays', async () => {
  const app = await project();
  await app.build();
  const before = await readTree(join(app.root, 'dist'));
  await app.write({
    'app/Unclosed.html': '<main>\n  <section>\n</main>',
    'app/Greeting.html': '<p>hello</p>',
    'app/Home.html': '<p>\n  <Greting />\n  {cuont}\n</p>',
  });

  const { code, stderr } = await viewi(app.root, 'build');
  expect(code).toBe(1);
  expect(stderr).toMatch(/app\/Unclosed\.html:2:3[^]*?<\/section>/);
  expect(stderr).toMatch(/app\/Home\.html:2:\d[^]*?Greeting/);
  expect(stderr).toMatch(/app\/Home\.html:3:4[^]*?count/);
  expect(stderr).toContain('failed with 3 errors');
  expect(stderr).not.toContain('\u001b');
  expect(await readTree(join(app.root, 'dist'))).toEqual(before);
});

test('errors of every stage come in one report, and a first build leaves nothing', async () => {
  const app = await project({
    'app/Home.html': '{missing}',
    'app/Home.ts': component('Home', 'os = platform();', "\nimport { platform } from 'node:os';"),
    'app/routes.ts': routesFile(
      "router.get('/', Home);\nrouter.get('/{a', Home);\nrouter.get('/:b', Home);",
    ),
    'server.ts': "// é\nimport 'not-installed';",
  });
  const { found } = await failure(app);
  expect(found).toEqual([
    expect.stringContaining('app/Home.html:1'),
    'route_invalid app/routes.ts:5',
    'route_invalid app/routes.ts:6',
    'import_server_only app/Home.ts:2',
    'bundle_failed server.ts:2',
  ]);
  expect(existsSync(join(app.root, 'dist'))).toBe(false);
});

test('an exception while the routes are read points at its own line', async () => {
  const app = await project({
    'app/settings.ts': "export const a = 1;\nthrow new Error('No DATABASE_URL.');",
    'app/routes.ts': routesFile('', "import './settings.js';"),
  });
  const { found, message } = await failure(app);
  expect(found).toEqual(['routes_failed app/settings.ts:2']);
  expect(message).toMatch(/No DATABASE_URL[^]*\*\.server\.ts/);
});

test('routes that exit fail the build, and a timer of theirs does not hold it', async () => {
  const app = await project({ 'app/routes.ts': routesFile('process.exit(0);') });
  expect((await failure(app)).found).toEqual(['routes_failed app/routes.ts:1']);
  await app.write({ 'app/routes.ts': routesFile('setInterval(() => {}, 1000);') });
  expect((await viewi(app.root, 'build')).code).toBe(0);
});

test('a missing file is named', async () => {
  const app = await project();
  await rm(join(app.root, 'app/routes.ts'));
  expect((await failure(app)).message).toContain('There is no app/routes.ts');
});

test('the build does not turn a CommonJS host’s own output into modules', async () => {
  const app = await project({ 'package.json': '{ "type": "commonjs" }', 'dist/index.js': '' });
  expect((await failure(app)).found).toEqual(['output_commonjs package.json:1']);
});

test('a wrong import in a compiled class is shown at its own line', async () => {
  const app = await project({
    'app/values.ts': 'export const one = 1;',
    'app/Home.ts': component(
      'Home',
      'count = two;',
      "\n\ninterface Erased {\n}\nimport { two } from './values.js';",
    ),
  });
  expect((await failure(app)).found).toEqual(['bundle_failed app/Home.ts:5']);
  await app.write({ 'app/values.ts': "// é\n\nexport * from './absent.js';" });
  expect((await failure(app)).found).toEqual(['bundle_failed app/values.ts:3']);
});

test.each(['app/app.ts', 'app/routes.ts', 'viewi.config.ts'])(
  '%s needs a default export',
  async (file) => {
    const app = await project({ [file]: 'export const named = 1;' });
    expect((await failure(app)).found).toEqual([`export_missing ${file}:1`]);
  },
);

test('a syntax error that only the bundler finds is placed in the template, once', async () => {
  const app = await project({ 'app/Home.html': '<p>\n\n  {count ?? 1 || 2}</p>' });
  const { found, message } = await failure(app);
  expect(found).toEqual(['expression_syntax app/Home.html:3']);
  expect(message).toContain('{count ?? 1 || 2}');
});
