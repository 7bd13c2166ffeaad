import { expect, onTestFinished, test } from 'vitest';
import { gzipSync } from 'node:zlib';
import { serveScratchApp } from '../support/scratch-app.js';

const BUDGET = 10_000;

test(`all the JavaScript of a counter page with routing is at most ${BUDGET} bytes gzipped`, async () => {
  const app = await serveScratchApp({
    'app/Layout.html': `<!doctype html><html lang="en"><head><meta charset="utf-8"></head>
<body><slot /><ViewiAssets /></body></html>`,
    'app/Counter.html': `<Layout>
  <button (click)="count++">Clicked {count} times</button> <a href="/about">About</a>
</Layout>`,
    'app/Counter.ts': `import { BaseComponent } from 'viewi';
export class Counter extends BaseComponent { count = 0; }`,
    'app/About.html': '<Layout><h1>About</h1></Layout>',
    'app/routes.ts': `import { defineRoutes } from 'viewi/server';
import About from './About.html';
import { Counter } from './Counter.js';
export default defineRoutes((router) => {
  router.get('/', Counter);
  router.get('/about', About);
});`,
  });
  onTestFinished(app.stop);

  // What the page names, and whatever those files import in turn.
  const html = await (await fetch(app.url)).text();
  const urls = new Set(
    [...html.matchAll(/"([^"]+\.js)"/g)].map(([, path]) => new URL(path, app.url).href),
  );
  const scripts: string[] = [];
  for (const url of urls) {
    scripts.push(await (await fetch(url)).text());
    for (const [, path] of scripts.at(-1)!.matchAll(/(?:from|import)"([^"]+)"/g))
      urls.add(new URL(path, url).href);
  }

  expect(scripts.join('')).toContain('Clicked ');
  expect(scripts.join('')).toContain('popstate');
  expect(
    scripts.reduce((sum, script) => sum + gzipSync(script, { level: 9 }).length, 0),
  ).toBeLessThanOrEqual(BUDGET);
});
