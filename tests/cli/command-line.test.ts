import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { commands } from '../../dist/cli/src/commands/index.js';
import { checkout, directoryForTest, readFiles } from '../support/files.js';
import { viewi } from '../support/run.js';

const cwd = checkout;
const ESCAPE = '\u001b[';

test.each([[[]], [['--help']], [['-h']], [['help']]])(
  'viewi %j lists the commands',
  async (args) => {
    const { code, stdout } = await viewi(args, { cwd });
    expect(code).toBe(0);
    for (const { name } of commands) expect(stdout).toContain(`\n  ${name} `);
  },
);

test.each(commands.map(({ name }) => name))(
  '%s has help, which the manual covers',
  async (name) => {
    const { code, stdout } = await viewi([name, '--help'], { cwd });
    expect(code).toBe(0);
    expect(stdout).toContain(`Usage: viewi ${name} `);

    const manual = readFileSync(join(checkout, 'docs/commands.md'), 'utf8');
    expect(manual).toContain(`## viewi ${name}\n`);
    for (const [option] of stdout.matchAll(/--[a-z-]+/g)) expect(manual).toContain(option);
  },
);

test('help is given for a command line that is otherwise wrong', async () => {
  const expected = await viewi(['new', '--help'], { cwd });
  expect(await viewi(['new', '--nonsense', '-h'], { cwd })).toEqual(expected);
  expect(await viewi(['help', 'new'], { cwd })).toEqual(expected);
});

test('--version prints the version', async () => {
  const { version } = JSON.parse(readFileSync(join(checkout, 'package.json'), 'utf8'));
  expect((await viewi(['--version'], { cwd })).stdout).toBe(`${version}\n`);
});

test.each([
  ['biuld', 'Unknown command "biuld". Did you mean "build"?'],
  ['frobnicate', 'Unknown command "frobnicate".\n'],
  ['constructor', 'Unknown command "constructor".\n'],
  ['--verison', 'Unknown option "--verison". Did you mean "--version"?'],
  ['new app --exmaple', 'Unknown option "--exmaple". Did you mean "--example"?'],
  ['new app --constructor', 'Unknown option "--constructor".\n'],
  ['new app --example=no', '--example takes no value.'],
  ['new app --host', '--host needs a value: fastify, express or koa.'],
  ['new app --host --example', '--host needs a value'],
  ['new app --host=expres', 'not "expres". Did you mean "express"?'],
  ['new', 'Missing <dir>'],
  ['new my app', 'Unexpected argument "app".'],
  ['make', 'Missing <kind>: component,'],
  ['make comp Card', 'not "comp". Did you mean "component"?'],
])('viewi %s is refused as wrong usage', async (line, message) => {
  const empty = await directoryForTest();
  const { code, stdout, stderr } = await viewi(line.split(' '), { cwd: empty });
  expect(stderr).toContain(message);
  expect({ code, stdout }).toEqual({ code: 2, stdout: '' });
  expect(await readFiles(empty)).toEqual({});
});

test('a failure exits with 1 and shows no stack', async () => {
  const { code, stderr } = await viewi(['build'], { cwd: await directoryForTest() });
  expect(code).toBe(1);
  expect(stderr).toContain('app/routes.ts');
  expect(stderr).not.toMatch(/^\s+at /m);
});

test('colour is off in a pipe, on with FORCE_COLOR, and off again with NO_COLOR', async () => {
  const help = async (env: Record<string, string>) => (await viewi([], { cwd, env })).stdout;
  expect(await help({ NO_COLOR: '' })).not.toContain(ESCAPE);
  expect(await help({ NO_COLOR: '', FORCE_COLOR: '1' })).toContain(ESCAPE);
  expect(await help({ NO_COLOR: '1', FORCE_COLOR: '1' })).not.toContain(ESCAPE);
});

test('only a command that needs the compiler loads it', async () => {
  const directory = await directoryForTest({
    'report.mjs': `import { createRequire } from 'node:module';
      process.on('exit', () => console.error(Object.keys(createRequire(import.meta.url).cache)));`,
  });
  const env = { NODE_OPTIONS: `--import=${pathToFileURL(join(directory, 'report.mjs'))}` };
  const loaded = async (...args: string[]) => (await viewi(args, { cwd: directory, env })).stderr;
  const compiler = /node_modules.+(typescript|esbuild)/;

  expect(await loaded('build')).toMatch(compiler);
  expect(await loaded('--help')).not.toMatch(compiler);
  expect(await loaded('new', '--help')).not.toMatch(compiler);
});

test('a command ends well when the reader of its output has gone', async () => {
  const child = spawn(process.execPath, [join(checkout, 'bin/viewi.js'), '--help']);
  child.stdout.destroy();
  expect(await once(child, 'exit')).toEqual([0, null]);
});
