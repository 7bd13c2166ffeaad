import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { checkout, directoryForTest, type Files } from '../support/files.js';
import { run, typeErrors, viewi } from '../support/run.js';
import { createScratchApp, linkPackages } from '../support/scratch-app.js';
import { APP } from './app.js';

const VITEST = join(checkout, 'node_modules/vitest/vitest.mjs');
const env = { NO_COLOR: '1' };

async function appWith(files: Files) {
  const app = await createScratchApp({ ...APP, ...files });
  onTestFinished(app.remove);
  return app;
}

async function vitest(cwd: string) {
  const { code, stdout, stderr } = await run(process.execPath, [VITEST, 'run'], { cwd, env });
  return { code, output: stdout + stderr };
}

const testOf = (name: string, body: string) => `
  import { mount, renderToString } from 'viewi/testing';
  import { expect, test } from 'vitest';
  import Shown from './app/${name}.html';
  test('${name}', async () => { ${body} });`;

test("a user's suite passes with no warning, and type-checks", async () => {
  const suite = readFileSync(join(import.meta.dirname, 'suite.ts'), 'utf8');
  const { root } = await appWith({ 'components.test.ts': suite });
  const { code, output } = await vitest(root);
  expect(code, output).toBe(0);
  expect(output).not.toMatch(/hydrat|warning|ECONNREFUSED/i);
  expect(await typeErrors(root)).toBe('');
});

test('faults show at their place, and fail only the tests that meet them', async () => {
  const { root } = await appWith({
    'viewi.config.ts': "export default { use: ['kit'] };",
    'node_modules/kit/package.json': '{ "name": "kit", "type": "module" }',
    'node_modules/kit/Chip.ts': `import { BaseComponent } from 'viewi';
      export class Chip extends BaseComponent { word: string = 'chip'; }`,
    'node_modules/kit/Chip.html': '<b>{word}</b>',
    'app/Typo.html': '<p>\n  <Counter cuont="1" />\n</p>',
    'app/Throws.html': '<p>\n\n  {JSON.parse("{}").a.b}</p>',
    'app/Dynamic.html': "<{'Chip'} />",
    'app/Calls.ts': `import { BaseComponent, HttpClient } from 'viewi';
      export default class Calls extends BaseComponent {
        constructor(public http: HttpClient) { super(); }
      }`,
    'app/Calls.html': '<p></p>',
    'faults.test.ts': `import { mount, renderToString } from 'viewi/testing';
      import { expect, test } from 'vitest';
      import Calls from './app/Calls.js';
      import Dynamic from './app/Dynamic.html';
      import Throws from './app/Throws.html';
      import Typo from './app/Typo.html';
      test('typo', () => mount(Typo));
      test('throws', () => renderToString(Throws));
      test('late call', async () => { await (await mount(Calls)).instance.http.get('/late').catch(() => {}); });
      test('dynamic', async () => expect((await mount(Dynamic)).text()).toBe('chip'));`,
  });
  const { output } = await vitest(root);
  expect(output).toMatch(/Typo\.html:2:12 error prop_unknown.*\n(.*\n)*.*<Counter cuont.*\n.*\^/);
  expect(output).toMatch(/app\/Throws\.html:3:\d+/);
  expect(output).toContain('The test has no answer for GET /late');
  expect(output).toContain('3 failed | 1 passed');
});

test('watch mode reruns the tests of a template that is edited, broken or mended', async () => {
  const app = await appWith({
    'app/Outer.html': '<p><Inner /></p>',
    'app/Inner.html': 'one',
    'outer.test.ts': testOf(
      'Outer',
      "console.log('SAW', (await mount(Shown)).text(), await renderToString(Shown));",
    ),
  });
  const child = spawn(process.execPath, [VITEST, 'watch'], {
    cwd: app.root,
    env: { ...process.env, ...env, NODE_ENV: undefined },
  });
  onTestFinished(async () => void (child.kill() && (await once(child, 'exit'))));
  let output = '';
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (text) => (output += text));

  for (const [files, expected] of [
    [{}, 'SAW one <p>one</p>'],
    [{ 'app/Inner.html': 'two' }, 'SAW two <p>two</p>'],
    [{ 'app/Inner.html': '<Added />' }, 'Inner.html:1:'],
    [{ 'app/Added.html': 'three', 'app/Inner.html': '<Added /> ' }, 'SAW three <p>three'],
  ] as const) {
    output = '';
    await app.write(files);
    await expect.poll(() => output, { timeout: 60_000 }).toContain(expected);
    await expect.poll(() => output, { timeout: 60_000 }).toMatch(/(Wait|Watch)ing for file/);
  }
});

test("a new app's test passes", async () => {
  const cwd = await directoryForTest();
  await viewi(['new', 'app', '--no-install'], { cwd });
  await linkPackages(join(cwd, 'app'));
  const { code, output } = await vitest(join(cwd, 'app'));
  expect(code, output).toBe(0);
  expect(output).toContain('2 passed');
});
