import { expect, onTestFinished, test } from 'vitest';
import { serveScratchApp } from '../support/scratch-app.js';

test('a page that is rendered in pieces arrives whole, and a transform sees it as text', async () => {
  const app = await serveScratchApp({
    'app/Long.html': '<p foreach="Array.from({ length: 9000 }) as n => _">{n} 語😀</p>',
    'app/routes.ts': `import { defineRoutes } from 'viewi/server';
import Long from './Long.html';
export default defineRoutes((router) => {
  router.get('/', Long);
  router.get('/edited', Long).transform((page) => page.withBody((page.body as string).replaceAll('語', 'x')));
});`,
  });
  onTestFinished(app.stop);
  const rows = Array.from({ length: 9000 }, (_, n) => `<p>${n} 語😀</p>`).join('');

  const page = await fetch(app.url);
  expect(page.headers.get('content-type')).toBe('text/html; charset=utf-8');
  expect((await page.text()).includes(`<!--[-->${rows}<!--]-->`)).toBe(true);
  const edited = await (await fetch(`${app.url}/edited`)).text();
  expect(edited.includes(rows.replaceAll('語', 'x'))).toBe(true);
});
