import { readdir } from 'node:fs/promises';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { describeInChromium } from '../support/chromium.js';
import {
  component,
  expectText,
  LAYOUT,
  visit,
  watchScratchApp,
  type WatchedApp,
} from './support/watched-app.js';

const FILES = {
  ...LAYOUT,
  'app/routes.ts': `import { defineRoutes } from 'viewi/server';
import { Home } from './Home.js';
export default defineRoutes((router) => {
  router.get('/', Home);
});
`,
  'app/Home.ts': component('Home', "title = 'Home';"),
  'app/Home.html': '<Layout><h1>{title}</h1><Price amount="2" /><Noisy /></Layout>',
  'app/Base.ts': `import { BaseComponent } from 'viewi';
const UNITS = ['kg'];
export default abstract class Base extends BaseComponent {
  unit = UNITS[0];
}
`,
  'app/Rates.ts': `import { Singleton } from 'viewi';
@Singleton export class Rates { factor = 10; }
`,
  'app/Price.ts': `import Base from './Base.js';
import type { Rates } from './Rates.js';
import wrap, { calls, count as note } from './helpers.js';
export class Price extends Base {
  amount = 0;
  constructor(private rates: Rates) { super(); }
  get total() {
    const before = calls;
    note();
    return wrap((this.amount + calls - before) * this.rates.factor);
  }
  more() { this.amount += 1; }
}
`,
  'app/Price.html': '<button id="price" (click)="more">{total} {unit}</button>',
  'app/helpers.ts': `export let calls = 0;
export const count = () => void calls++;
export default (value: number) => '[' + value + ']';
`,
  'app/Noisy.ts': component(
    'Noisy',
    "text = 'one' + (globalThis as any).runs;",
    '\n(globalThis as any).runs = ((globalThis as any).runs ?? 0) + 1;',
  ),
  'app/Noisy.html': '<p id="noisy">{text}</p>',
};

describeInChromium('editing the classes of a watched app', (chromium) => {
  let app: WatchedApp;
  beforeAll(async () => void (app = await watchScratchApp(FILES)));
  afterAll(() => app?.remove());

  /** How many files each side loads ahead of its bundle. */
  async function replaced() {
    const onServer = (await readdir(join(app.root, 'dist'))).join();
    const inBrowser = await app.text('/_viewi/entry.js');
    return [onServer, inBrowser].map((names) => names.split('class-').length - 1);
  }

  async function expectPrice(rendered: string, clicked: string) {
    expect(await app.text()).toContain(rendered);
    const { page, problems } = await chromium.open();
    await visit(page, app.url);
    await page.click('#price');
    await expectText(page, '#price', clicked);
    expect(problems).toEqual([]);
    await page.close();
  }

  test('a component, a page, a base class and a service are replaced without bundling', async () => {
    await app.edit('app/Price.ts', 'this.amount += 1; }', 'this.amount += this.step; } step = 2;');
    await app.edit('app/Home.ts', "'Home'", "'Start'");
    await app.edit('app/Base.ts', "'kg'", "'lb'");
    await app.edit('app/Rates.ts', '10', '100');
    expect(await replaced()).toEqual([4, 4]);
    expect(await app.text()).toContain('Start');
    await expectPrice('[300] lb', '[500] lb');

    await app.edit('app/Base.ts', "'lb'", "'kg'");
    expect(await replaced()).toEqual([3, 3]);
    await expectPrice('[300] kg', '[500] kg');
  });

  test("an error on the server is placed in the replaced class's own file", async () => {
    await app.edit('app/Price.ts', '    note();', '\n\n    note(); (null as any).boom;');
    expect(await replaced()).toEqual([3, 3]);
    await app.text();
    await expect.poll(app.output).toMatch(/app\/Price\.ts:11:\d+/);
    await app.edit('app/Price.ts', ' (null as any).boom;', '');
  });

  test('an edit that changes a view in the browser is bundled, with the edits before it', async () => {
    await app.edit('app/Price.ts', 'amount = 0', "amount: any = ''");
    expect((await replaced())[1]).toBe(0);
    await expectPrice('[2100] kg', '[22100] kg');
    await app.edit('app/Price.ts', "amount: any = ''", 'amount = 0');
  });

  test('a new import is checked', async () => {
    const [before, after] = ["import { Singleton } from 'viewi';", 'factor = 100'];
    const wrong = `${before} import { lost } from './helpers.js';`;
    const text = FILES['app/Rates.ts'].replace('factor = 10', after);
    const line = await app.save('app/Rates.ts', text.replace(before, wrong).replace('100', 'lost'));
    expect(line).toMatch(/1 error/);
    await app.save('app/Rates.ts', text);
    await expectPrice('[300] kg', '[500] kg');
  });

  test('a file that does something as it loads still does it once', async () => {
    await app.edit('app/Noisy.ts', "'one'", "'two'");
    expect(await replaced()).toEqual([0, 0]);
    expect(await app.text()).toContain('two1');
  });

  test('a class edit keeps the template edit just before it', async () => {
    await app.edit('app/Price.html', '{unit}', 'per {unit}');
    await app.edit('app/Rates.ts', '100', '1');
    await expectPrice('[3] per kg', '[5] per kg');
  });
});
