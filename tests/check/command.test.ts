import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { rm } from 'node:fs/promises';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { component, project } from '../build/support.js';
import { checkout, readFiles, type Files } from '../support/files.js';
import { viewi } from '../support/run.js';
import { tsconfig } from './support.js';

test('viewi check prints each error and fails, and writes nothing', async () => {
  const app = await project({
    'tsconfig.json': tsconfig(),
    'app/Home.html': '<p>{count.length}</p>',
  });
  const before = await readFiles(app.root);
  expect(await viewi(['check'], { cwd: app.root })).toEqual({
    code: 1,
    stdout: '',
    stderr: `${join('app', 'Home.html')}:1:11 error type_expression: Property 'length' does not exist on type 'number'.
> 1 | <p>{count.length}</p>
    |           ^
Fix: Correct the expression, or the types in the class. This is error TS2339 of TypeScript.

Checked 1 component and found 1 error.
`,
  });
  expect(await readFiles(app.root)).toEqual(before);
});

test('viewi check --watch follows templates, classes, new files and settings', async () => {
  const app = await project({
    'tsconfig.json': tsconfig(),
    'app/Home.html': '<Row><slotContent data="value">{value.toFixed()}</slotContent></Row>',
    'app/Row.ts': component('Row', 'value = 0;'),
    'app/Row.html': '<slot data="{value}" />',
  });
  const child = spawn(process.execPath, [join(checkout, 'bin/viewi.js'), 'check', '--watch'], {
    cwd: app.root,
    env: { ...process.env, FORCE_COLOR: undefined },
  });
  onTestFinished(() => void child.kill());
  let output = '';
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (text) => (output += text));
  const shows = (pattern: RegExp) =>
    expect.poll(() => output, { timeout: 60_000 }).toMatch(pattern);
  const after = async (change: Files | string, pattern: RegExp) => {
    await shows(/Waiting for changes/);
    output = '';
    await (typeof change === 'string' ? rm(join(app.root, change)) : app.write(change));
    await shows(pattern);
  };

  await shows(/Checked 2 components and found no errors/);
  await after(
    { 'app/Row.html': '<slot data="{String(value)}" />' },
    /Home\.html:1:39 error type_expression/,
  );
  await after({ 'app/Row.html': '<slot data="{value}" />' }, /no errors/);
  await after(
    { 'app/Row.ts': component('Row', 'value?: number;') },
    /Home\.html:1:33 error type_nullable/,
  );
  await after({ 'tsconfig.json': tsconfig({ strict: false }) }, /no errors/);
  await after({ 'app/new/Extra.html': '{Math.nothing}' }, /Extra\.html:1:7/);
  await after('app/new/Extra.html', /2 components and found no errors/);
  await after({ 'viewi.config.ts': 'export default { minify: 1 };' }, /config_invalid/);
  await after('viewi.config.ts', /no errors/);

  child.kill('SIGINT');
  await once(child, 'exit');
}, 180_000);
