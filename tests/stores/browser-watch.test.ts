import { expect, onTestFinished, test } from 'vitest';
import { describeInChromium } from '../support/chromium.js';
import {
  component,
  expectText,
  hydrated,
  LAYOUT,
  visit,
  wasReloaded,
  watchScratchApp,
} from '../watch/support/watched-app.js';

const tally = (members: string) => `import { Action, Store } from 'viewi';
import { hostname } from 'node:os';
export class Tally extends Store { count = 0; private SECRET = hostname(); ${members} }`;

describeInChromium('viewi watch with a store', (chromium) => {
  test('follows edits of a template and of the store, whose state stays', async () => {
    const app = await watchScratchApp({
      ...LAYOUT,
      'app/Tally.ts': tally('@Action async add() { this.count += 1; }'),
      'app/Adder.ts': component(
        'Adder',
        'constructor(public tally: Tally) { super(); }',
        "\nimport { Tally } from './Tally.js';",
      ),
      'app/Adder.html': '<button id="add" (click)="tally.add()">{tally.count}</button>',
      'app/Home.html': '<Layout><h1>Home</h1></Layout>',
      'app/routes.ts': `import { defineRoutes } from 'viewi/server';
        import Home from './Home.html';
        export default defineRoutes((router) => void router.get('/', Home));`,
    });
    onTestFinished(app.remove);
    const { page, problems, requests } = await chromium.open();
    await visit(page, app.url);

    await app.save('app/Home.html', '<Layout><h1>Home</h1><Adder /></Layout>');
    await page.click('#add');
    await expectText(page, '#add', '1');
    expect(await wasReloaded(page)).toBe(false);

    await app.save(
      'app/Tally.ts',
      tally('get double() { return this.count * 2; } @Action async add() { this.count += 10; }'),
    );
    await expect.poll(() => wasReloaded(page).catch(() => false), { timeout: 30_000 }).toBe(true);
    await hydrated(page);
    await app.save(
      'app/Adder.html',
      '<button id="add" (click)="tally.add()">{tally.double}</button>',
    );
    await expectText(page, '#add', '2');
    await page.click('#add');
    await expectText(page, '#add', '22');
    expect(problems).toEqual([]);

    const scripts = [...new Set(requests.filter((url) => url.endsWith('.js')))];
    const texts = await Promise.all(
      scripts.flatMap((url) => [url, `${url}.map`]).map(async (url) => (await fetch(url)).text()),
    );
    expect(texts.join('')).toContain('remoteStore');
    expect(texts.join('')).not.toContain('SECRET');
  });
});
