import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { checkout, type Files } from '../support/files.js';
import { createScratchApp } from '../support/scratch-app.js';
import { MEMORY_CAP, runCapped } from './capped.js';

const nested = (open: string, inner: string, close: string, depth: number) =>
  open.repeat(depth) + inner + close.repeat(depth);
const attributes = (count: number) =>
  Array.from({ length: count }, (_, index) => ` a${index}`).join('');

/** Each makes a template of a given size. Then come its limit, a size far past it, and the error. */
const LIMITS: Record<string, [(size: number) => string, number, number, string]> = {
  Long: [(size) => 'x'.repeat(size), 1_000_000, 40_000_000, 'more than 1,000,000 characters'],
  Deep: [(size) => nested('<b>', 'x', '</b>', size), 200, 100_000, 'more than 200 deep'],
  Busy: [(size) => '{1}'.repeat(size), 10_000, 300_000, 'more than 10,000 expressions'],
  Wide: [(size) => `<p${attributes(size)}>x</p>`, 1000, 100_000, 'more than 1,000 attributes'],
  Wordy: [(size) => `{'${'x'.repeat(size - 2)}'}`, 10_000, 900_000, 'longer than 10,000'],
  Knotty: [(size) => `{${nested('(', '1', ')', size)}}`, 190, 4000, 'nested too deeply'],
};

async function build(templates: Files) {
  const tags = Object.keys(templates).map((name) => `<div><${name} /></div>`);
  const app = await createScratchApp({
    ...Object.fromEntries(
      Object.entries(templates).map(([name, text]) => [`app/${name}.html`, text]),
    ),
    'app/Page.html': tags.join(''),
    'app/routes.ts': `import { defineRoutes } from 'viewi/server';
import Page from './Page.html';
export default defineRoutes((router) => { router.get('/', Page); });`,
  });
  onTestFinished(app.remove);
  return { app, ...(await runCapped([join(checkout, 'bin/viewi.js'), 'build'], app.root)) };
}

test('templates at their limits are built and rendered', async () => {
  const templates = Object.entries(LIMITS).map(([name, [make, limit]]) => [name, make(limit)]);
  const { app, code, stderr } = await build(Object.fromEntries(templates));
  expect(code, stderr).toBe(0);

  const html = await (await fetch((await app.start(MEMORY_CAP)).url)).text();
  for (const part of ['x'.repeat(1e6), '<b>'.repeat(200), '1'.repeat(10_000), ' a999']) {
    expect(html.includes(part), part.slice(0, 9)).toBe(true);
  }
});

test('templates far past their limits are each refused in a few lines', async () => {
  const templates = Object.entries(LIMITS).map(([name, [make, , size]]) => [name, make(size)]);
  const { code, stderr } = await build({
    ...Object.fromEntries(templates),
    Endless: '<p><Endless /></p>',
  });

  expect(code, stderr).toBe(1);
  expect(stderr.length).toBeLessThan(10_000);
  expect(stderr).toContain('Endless → Endless');
  for (const [name, [, , , message]] of Object.entries(LIMITS)) {
    expect(stderr).toContain(`${name}.html:1:`);
    expect(stderr).toContain(message);
  }
});
