import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { readFiles } from '../support/files.js';
import { createScratchApp } from '../support/scratch-app.js';
import { component } from './support/watched-app.js';

test('nothing of the watcher is in a production build', async () => {
  const app = await createScratchApp({
    'viewi.config.ts': 'export default { minify: false };',
    'app/routes.ts': `import { defineRoutes } from 'viewi/server';
import Home from './Home.html';
export default defineRoutes((router) => void router.get('/', Home));
`,
    'app/Home.html': '<Counter /><Counter hydrate="idle" />',
    'app/Counter.ts': component('Counter', 'count = 0;'),
    'app/Counter.html': '<button (click)="count++">{count}</button>',
  });
  onTestFinished(app.remove);
  const scripts = async () =>
    Object.entries(await readFiles(join(app.root, 'dist')))
      .filter(([path]) => path.endsWith('.js'))
      .map(([, text]) => text)
      .join('\n');
  const traces = [/development\/hooks/, /\bsite: \[/];

  await app.build({ development: true });
  for (const trace of traces) expect(await scripts()).toMatch(trace);
  await app.build();
  for (const trace of [...traces, /viewiWatch|watched-/])
    expect(await scripts()).not.toMatch(trace);
});
