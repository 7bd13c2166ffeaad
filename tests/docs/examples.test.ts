import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { readTree } from '../build/support.js';
import { checkout, type Files } from '../support/files.js';
import { typeErrors } from '../support/run.js';
import { createScratchApp } from '../support/scratch-app.js';
import { appsIn, readPages } from './examples.js';

const template = (path: string) =>
  readFileSync(join(checkout, 'packages/cli/templates', path), 'utf8');
const scaffold = JSON.parse(template('project/tsconfig.json'));

const DEFAULT_FILES = {
  // A new app's settings, over every file that a page shows.
  'tsconfig.json': JSON.stringify({ ...scaffold, include: ['**/*.ts'], exclude: ['node_modules'] }),
  'app/html.d.ts': template('starter/app/html.d.ts'),
  'app/routes.ts': `import { defineRoutes } from 'viewi/server';
    export default defineRoutes(() => {});`,
};

/** The build's warnings and the type errors. A build's errors throw. */
async function problemsOf(files: Files): Promise<string[]> {
  const app = await createScratchApp({ ...DEFAULT_FILES, ...files });
  onTestFinished(app.remove);
  const { diagnostics } = await app.build();
  const warnings = diagnostics.map(({ file, line, message }) => `${file}:${line} ${message}`);
  return [...warnings, await typeErrors(app.root)].filter(Boolean);
}

/** The tutorial begins with `viewi new`. */
const STARTER = await readTree(join(checkout, 'packages/cli/templates/starter'));

const examples = readPages().flatMap(({ path, text }) =>
  appsIn(text).map((files, index) => [index ? `${path} (${index + 1})` : path, files] as const),
);

test.each(examples)('the examples of %s build and type-check', async (page, files) => {
  const start = page.startsWith('docs/tutorial.md') ? STARTER : {};
  expect(await problemsOf({ ...start, ...files })).toEqual([]);
});

test("the README's component is among them", () => {
  expect(new Map(examples).get('README.md')).toHaveProperty(['app/Counter.html']);
});

test('a wrong example would be noticed', async () => {
  const [wrongType] = appsIn('```ts file=app/wrong.ts\nexport const n: number = "1";\n```\n');
  expect(await problemsOf(wrongType)).toEqual([expect.stringContaining('wrong.ts:1:14')]);

  const [wrongInTemplate] = appsIn('```html file=app/Wrong.html\n{Math.PI.length}\n```\n');
  expect(await problemsOf(wrongInTemplate)).toEqual([expect.stringContaining('Wrong.html:1:10')]);

  const [wrongName] = appsIn('```html file=app/Wrong.html\n<p>{missing}</p>\n```\n');
  await expect(problemsOf(wrongName)).rejects.toThrow('Wrong.html');
});
