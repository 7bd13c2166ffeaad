import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { Visitor } from '../stores/server-visitor.js';
import { checkout } from '../support/files.js';
import { run } from '../support/run.js';
import { serveScratchApp } from '../support/scratch-app.js';
import { ACTION_CASES, ACTIONS_APP } from './action-cases.js';

/** Runs each case under `mount`, and writes down what came of it. */
const STAGING = {
  'vitest.config.ts':
    "import { viewi } from 'viewi/testing'; export default { plugins: [viewi()] };",
  'cases.test.ts': `import { writeFileSync } from 'node:fs';
    import { mount } from 'viewi/testing';
    import { afterAll, test } from 'vitest';
    import { Home } from './app/Home.js';
    const outcomes = {};
    test.each(${JSON.stringify(ACTION_CASES)})('%s', async (rule, [action, ...args]) => {
      const { outer } = (await mount(Home)).instance;
      const status = await outer[action](...args).then(() => 200, (error) => error.status ?? 500);
      outcomes[rule] = { status, ...(await outer.report()) };
    });
    afterAll(() => writeFileSync('outcomes.json', JSON.stringify(outcomes)));`,
};

let app: Awaited<ReturnType<typeof serveScratchApp>>;
let staged: Record<string, object>;

beforeAll(async () => {
  app = await serveScratchApp(ACTIONS_APP);
  await app.write(STAGING);
  const vitest = join(checkout, 'node_modules/vitest/vitest.mjs');
  const { code, stdout, stderr } = await run(process.execPath, [vitest, 'run'], { cwd: app.root });
  expect(code, stdout + stderr).toBe(0);
  staged = JSON.parse(await readFile(join(app.root, 'outcomes.json'), 'utf8'));
}, 180_000);
afterAll(() => app?.stop());

describe.each(ACTION_CASES)('%s', (rule, [action, ...args], expected) => {
  test('on a server', async () => {
    const visitor = new Visitor(app);
    const { status } = await visitor.act(`Outer/${action}`, ...args);
    expect({ status, ...(await visitor.act('Outer/report')).result }).toEqual(expected);
  });

  test('under mount', () => expect(staged[rule]).toEqual(expected));
});
