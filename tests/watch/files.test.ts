import { readdir, rename, rm, symlink, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { removeDirectory, temporaryDirectory, writeFiles } from '../support/files.js';
import { component, PATIENCE, watchScratchApp, type WatchedApp } from './support/watched-app.js';

const routes = (...lines: string[]) => `import { appendFileSync } from 'node:fs';
import { isMainThread } from 'node:worker_threads';
import { defineRoutes } from 'viewi/server';
import { Home } from './Home.js';
if (!isMainThread) console.log('routes are read');
export default defineRoutes((router) => {
  router.get(Home.path, Home);
  router.get('/log', () => (appendFileSync('log.json', '1'), 'logged'));
  ${lines.join('\n')}
});
`;

describe('the files of a watched app', () => {
  let app: WatchedApp;
  const at = (path: string) => join(app.root, path);
  const status = async (path: string) => (await fetch(app.url + path)).status;
  const routeRuns = () => app.output().split('routes are read').length - 1;

  beforeAll(async () => {
    app = await watchScratchApp({
      'app/routes.ts': routes(),
      'app/Home.ts': component('Home', "static path = '/';\ngreeting = 'Hello';"),
      'app/Home.html': '<h1>{greeting}</h1>',
      'dist/server.js': 'the last production build',
    });
  });
  afterAll(() => app?.remove());

  test('nothing is built while idle, and once for each save', async () => {
    expect(await app.text('/log')).toBe('"logged"');
    await app.write({ 'README.md': 'Notes', 'app/Home.test.ts': '', 'app/.Home.html.swp': '' });
    await app.edit('app/Home.html', '</h1>', '!</h1>');
    await app.edit('app/Home.ts', 'Hello', 'Hi');
    await app.write({ 'app/Home.html': '<h1>{greeting}!</h1>' });
    expect(await app.text()).toContain('Hi!');
    // Long enough for the work that the watcher puts off until it is idle.
    await sleep(3000);
    expect(app.saves().map((line) => line.split(' ').slice(1, 3).join(' '))).toEqual([
      'app/Home.html: updated',
      'app/Home.ts: restarted',
    ]);
  });

  test('the routes are read again only for an edit that can change them', async () => {
    const before = routeRuns();
    await app.edit('app/Home.ts', 'greeting =', 'other = 1;\ngreeting =');
    await app.edit('server.ts', 'await', '// Edited.\nawait');
    expect(routeRuns()).toBe(before);

    await app.edit('app/Home.ts', "'/'", "'/moved'");
    expect(routeRuns()).toBe(before + 1);
    expect([await status('/moved'), await status('/')]).toEqual([200, 404]);
    await app.edit('app/Home.ts', "'/moved'", "'/'");
  });

  test('every save by rename is picked up, in a folder made while watching', async () => {
    await app.save('app/new/deep/Note.html', '<p>note 0</p>');
    await app.save('app/Home.html', '<div><Note /></div>');
    for (const number of [1, 2, 3]) {
      await app.afterSave(async () => {
        await writeFile(at('app/new/deep/Note.html.tmp'), `<p>note ${number}</p>`);
        await rename(at('app/new/deep/Note.html.tmp'), at('app/new/deep/Note.html'));
      });
      expect(await app.text()).toContain(`note ${number}`);
    }
  });

  test('a component is renamed and deleted', async () => {
    await app.save('app/Old.html', '<p>part</p>');
    await app.save('app/Home.html', '<div><Old /></div>');
    const before = app.saves().length;
    await rename(at('app/Old.html'), at('app/Renamed.html'));
    // The two names may get a line each, and the second must not pass for that of the next save.
    await expect
      .poll(() => app.saves().slice(before).join(), PATIENCE)
      .toMatch(/and 1 more|Renamed.*Old|Old.*Renamed/);
    await expect.poll(app.output).toMatch(/Home.html:1:\d+ error.*Old/);
    await app.edit('app/Home.html', 'Old', 'Renamed');
    expect(await app.text()).toContain('part');

    expect(await app.afterSave(() => rm(at('app/Renamed.html')))).toMatch(/1 error/);
    await app.save('app/Home.html', '<h1>{greeting}</h1>');
    expect(await app.text()).toContain('<h1>H');
  });

  test('an edit is checked against the templates that use it, at any remove', async () => {
    await app.save('app/Inner.html', '<b>inner</b>');
    await app.save('app/Outer.html', '<Inner />');
    await app.save('app/Home.html', '<p><Outer /></p>');
    expect(await app.save('app/Inner.html', '<div>inner</div>')).toMatch(/1 error/);
    await expect.poll(app.output).toMatch(/Home.html:1:4 error tag_misplaced/);
    expect(await app.save('app/Outer.html', '<Inner />!')).toMatch(/1 error/);
    expect(await app.save('app/Home.html', '<h1>{greeting}</h1>')).toMatch(/updated/);
  });

  test('public files come and go', async () => {
    expect(await app.save('public/a b.txt', 'text')).toMatch(/reloaded/);
    expect(await app.text('/a%20b.txt')).toBe('text');
    await app.afterSave(() => rm(at('public/a b.txt')));
    expect(await status('/a%20b.txt')).toBe(404);
  });

  test('a missing import is noticed when it comes, and so is a file outside the project', async ({
    onTestFinished,
  }) => {
    const outside = await temporaryDirectory();
    onTestFinished(() => removeDirectory(outside));
    await writeFiles(outside, { 'word.ts': "export const word = 'far';" });
    const text = `import { word } from '../linked/word.js';\n${routes("router.get('/word', () => word);")}`;
    expect(await app.save('app/routes.ts', text)).toMatch(/1 error/);

    await app.afterSave(() => symlink(outside, at('linked'), 'junction'));
    expect(await app.text('/word')).toBe('"far"');
    await app.afterSave(() => writeFiles(outside, { 'word.ts': "export const word = 'away';" }));
    expect(await app.text('/word')).toBe('"away"');
    await app.save('app/routes.ts', routes());
  });

  test('a package that needs a browser is named, in a component that is no page too', async () => {
    await app.write({ 'node_modules/charts/index.js': 'window.isLoaded = true;' });
    await app.save('app/Chart.html', '<canvas></canvas>');
    const chart = component('Chart', '', "\nimport 'charts';");
    expect(await app.save('app/Chart.ts', chart)).toMatch(/1 error/);
    expect(await app.text()).toMatch(/app\/Chart.ts:2:8 import_browser_only: "charts" cannot/);
    await expect.poll(app.output).toContain('app/Chart.ts:2:8 error import_browser_only');

    expect(await app.save('app/Chart.ts', component('Chart'))).toMatch(/restarted/);
    expect(await app.text()).toContain('<h1>H');
  });

  test('the configuration is read again, and a bad one can be mended', async () => {
    expect(await app.save('viewi.config.ts', "export default { basPath: '/shop' };")).toMatch(
      /error/,
    );
    await app.save('viewi.config.ts', "export default { basePath: '/shop' };");
    expect(await app.text('/shop/')).toContain('<h1>H');
    expect(await status('/shop/_viewi/watch/client.js')).toBe(200);
    expect(await status('/shop/_viewi/entry.js')).toBe(200);
    await expect.poll(app.output).toContain(`Watching on ${app.url}/shop `);
  });

  test('it leaves the production build as it was', async () => {
    await app.stop();
    expect(await readdir(at('dist'))).toEqual(['server.js']);
  });
});
