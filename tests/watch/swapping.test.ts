import { afterAll, beforeAll, expect, test } from 'vitest';
import { describeInChromium } from '../support/chromium.js';
import {
  component,
  expectText,
  LAYOUT,
  PATIENCE,
  visit,
  wasReloaded,
  watchScratchApp,
  type WatchedApp,
} from './support/watched-app.js';

const log = (text: string) => `(globalThis as any).hooks?.push(${text})`;

/** Each test has a page of its own, so none depends on another's edits. */
const PAGES: Record<string, [template: string, members?: string]> = {
  Tags: ['<Counter name="a" count="5" />\n<Card><Counter name="b" /></Card>\n<Counter name="c" />'],
  Rows: [
    '<ul><li foreach="{names} as name" key="{name}"><Counter name="{name}" /></li></ul>',
    `names = ['a', 'b', 'c'];`,
  ],
  Slots: ['<Frame><Counter name="a" /></Frame>'],
  Form: [
    `<input id="bound" model="{text}"><input id="free"><input type="checkbox"><p>{text}</p>
<select><option>x</option><option>y</option></select><details><summary>More</summary></details>`,
    `text = '';`,
  ],
  Charts: ['<h1>One</h1><Chart />'],
  Table: ['<table><Line /></table><Counter name="a" />'],
  Guarded: [
    '<ErrorBoundary><Fragile /><slotContent name="error"><p id="state">failed</p></slotContent></ErrorBoundary>',
  ],
  Grows: ['<Counter name="a" />'],
  Start: ['<a href="/End">On</a>'],
  End: ['<h1>End</h1><Counter name="a" /><a href="/Start">Back</a>'],
  Lazy: [
    '<Counter name="a" hydrate="idle" /><div style="height: 9000px"></div><Far hydrate="visible" />',
  ],
  Scripted: ['<h1>Plain</h1>'],
};

const FILES = {
  ...LAYOUT,
  ...Object.fromEntries(
    Object.entries(PAGES).flatMap(([name, [template, members]]) => [
      [`app/${name}.html`, `<Layout>${template}</Layout>`],
      [`app/${name}.ts`, component(name, members)],
    ]),
  ),
  'app/routes.ts': `import { defineRoutes } from 'viewi/server';
${Object.keys(PAGES)
  .map((name) => `import { ${name} } from './${name}.js';`)
  .join('\n')}
export default defineRoutes((router) => {
  for (const page of [${Object.keys(PAGES)}]) router.get('/' + page.name, page);
});
`,
  'app/Counter.ts': component(
    'Counter',
    `name = ''; count: number = 0;
init() { ${log("'init'")}; }
rendered() { ${log("'rendered ' + this.name")}; }
destroy() { ${log("'destroy ' + this.name")}; }`,
  ),
  'app/Counter.html':
    '<button class="counter" id="{name}" (click)="count++">{name}{count}</button>',
  'app/Card.html': '<section><slot /></section>',
  'app/Frame.html': '<div><slot /></div>',
  'app/Chart.ts': component(
    'Chart',
    `canvas: any = null;
rendered() { this.canvas.textContent = 'drawn'; ${log("'draw'")}; }
destroy() { ${log("'stop'")}; }`,
  ),
  'app/Chart.html': '<div id="chart" #canvas></div>',
  'app/Line.html': '<caption>Empty</caption>',
  'app/Fragile.ts': component('Fragile', 'user: any = null;'),
  'app/Fragile.html': '<p id="state">{user.name}</p>',
  'app/Far.html': '<p id="far">Far</p>',
  'app/Unused.html': '<p id="unused">Now in use</p>',
  'app/Secret.ts': component('Secret', 'key = key;', "\nimport { key } from './key.server.js';"),
  'app/Secret.html': '<p>{key}</p>',
  'app/key.server.ts': "export const key = 'only-for-the-server';",
  'public/late.js': "document.title = 'Script ran';",
};

describeInChromium('what a template edit keeps', (chromium) => {
  let app: WatchedApp;
  beforeAll(async () => void (app = await watchScratchApp(FILES)));
  afterAll(() => app?.remove());

  async function open(name: string, ...clicks: string[]) {
    const { page, problems } = await chromium.open();
    await visit(page, `${app.url}/${name}`);
    for (const selector of clicks) await page.click(selector);
    await page.evaluate(() => Object.assign(window, { hooks: [] }));
    return {
      page,
      problems,
      hooks: () => page.evaluate(() => (window as any).hooks.splice(0)),
      expectCounters: (expected: string) =>
        expect
          .poll(async () => (await page.locator('.counter').allTextContents()).join(' '), PATIENCE)
          .toBe(expected),
      rewrite: (template: string) => app.save(`app/${name}.html`, `<Layout>${template}</Layout>`),
    };
  }

  test('child components follow their tags, and only those that come or go run hooks', async () => {
    const tab = await open('Tags', '#menu', '#a', '#b', '#b', '#c', '#c', '#c');
    await tab.rewrite(
      '<Counter name="new" /><Card><Counter name="a" count="5" /></Card><p><Counter name="b" /></p><Counter name="c" />',
    );
    await tab.expectCounters('new0 a6 b2 c3');
    expect(await tab.hooks()).toEqual(['init', 'rendered new']);

    await tab.rewrite('<Counter name="c" /><Counter name="d" count="5" />');
    await tab.expectCounters('c3 d5');
    expect((await tab.hooks()).sort()).toEqual(['destroy a', 'destroy b']);
    await tab.page.click('#c');
    await tab.expectCounters('c4 d5');
    await expectText(tab.page, '#menu', 'Menu 1');
    expect(tab.problems).toEqual([]);
  });

  test('components in a loop follow their keys', async () => {
    const tab = await open('Rows', '#a', '#c', '#c');
    await app.edit('app/Rows.html', '{names}', '{names.toReversed()}');
    await tab.expectCounters('c2 b0 a1');
    expect(await tab.hooks()).toEqual([]);
    expect(tab.problems).toEqual([]);
  });

  test('what a slot shows outlives the template around the slot', async () => {
    const tab = await open('Slots', '#a');
    await app.save('app/Frame.html', '<h2>Framed</h2><Card><slot /></Card>');
    await expectText(tab.page, 'h2', 'Framed');
    await tab.page.click('section #a');
    await tab.expectCounters('a2');
    expect(await tab.hooks()).toEqual([]);
  });

  test('focus, the caret and what was entered stay', async () => {
    const { page } = await open('Form', '[type=checkbox]', 'summary');
    await page.selectOption('select', 'y');
    await page.fill('#bound', 'bound');
    await page.fill('#free', 'free');
    await page.keyboard.press('ArrowLeft');
    await app.edit(
      'app/Form.html',
      '<input id="bound"',
      '<h1>Form</h1><input id="new"><input id="bound"',
    );
    await expectText(page, 'h1', 'Form');
    await page.keyboard.type('-');

    const values = ['#new', '#bound', '#free', 'select'].map((each) => page.inputValue(each));
    expect(await Promise.all(values)).toEqual(['', 'bound', 'fre-e', 'y']);
    expect(await page.isChecked('[type=checkbox]')).toBe(true);
    expect(await page.locator('details[open]').count()).toBe(1);
  });

  test('a hook that drew on an element runs again only if that element is replaced', async () => {
    const { page, hooks } = await open('Charts');
    await app.edit('app/Charts.html', 'One', 'Two');
    await expectText(page, 'h1', 'Two');
    expect([await page.textContent('#chart'), await hooks()]).toEqual(['drawn', []]);

    await app.edit('app/Chart.html', '<div', '<div class="wide"');
    await expectText(page, '.wide', 'drawn');
    expect(await hooks()).toEqual(['stop', 'draw']);
  });

  test('a table gets the <tbody> that its component now implies', async () => {
    const tab = await open('Table', '#a');
    await app.save('app/Line.html', '<tr><td>Cell</td></tr>');
    await expectText(tab.page, 'table > tbody > tr', 'Cell');
    await tab.expectCounters('a1');
    expect(await app.text('/Table')).toMatch(/<table><tbody>/);
  });

  test('a boundary tries a mended component again', async () => {
    const { page } = await open('Guarded');
    await expectText(page, '#state', 'failed');
    await app.edit('app/Fragile.html', '{user.name}', 'mended');
    await expectText(page, '#state', 'mended');
    expect(await wasReloaded(page)).toBe(false);
  });

  test('a component that nothing used can be added, unless it would bring server code', async () => {
    const tab = await open('Grows', '#a');
    await tab.rewrite('<Unused /><Counter name="a" />');
    await expectText(tab.page, '#unused', 'Now in use');
    await tab.expectCounters('a1');

    const bundle = /app-\w+\.js/.exec(await app.text('/_viewi/entry.js'))![0];
    expect(await app.text(`/_viewi/${bundle}`)).toContain('Now in use');
    expect(await app.text(`/_viewi/${bundle}`)).not.toContain('Secret');

    expect(await tab.rewrite('<Secret /><Counter name="a" />')).toMatch(/error/);
    await expectText(tab.page, 'viewi-overlay .label', 'import_server_only');
    await tab.rewrite('<Counter name="a" /><h1>Safe</h1>');
    await expectText(tab.page, 'h1', 'Safe');
    await tab.expectCounters('a1');
  });

  test('the document changes around a page that was navigated to, and navigation goes on', async () => {
    const tab = await open('Start', '#menu', 'a', '#a');
    const { page } = tab;
    await app.edit(
      'app/Layout.html',
      'lang="en">\n<head><title>First',
      'lang="fr">\n<head><title>Second',
    );
    await expect.poll(() => page.title(), PATIENCE).toBe('Second title');
    expect(await page.getAttribute('html', 'lang')).toBe('fr');
    await app.edit('app/End.html', 'End', 'Last');
    await expectText(page, 'h1', 'Last');
    await tab.expectCounters('a1');

    await app.edit('app/Start.html', 'On', 'Onward');
    await page.click('a');
    await expectText(page, 'a', 'Onward');
    await expectText(page, '#menu', 'Menu 1');
    expect(await tab.hooks()).toEqual(['destroy a']);
    expect(await wasReloaded(page)).toBe(false);
    expect(tab.problems).toEqual([]);
  });

  test('components that hydrate later change too, and keep their state', async () => {
    const tab = await open('Lazy', '#a');
    await tab.expectCounters('a1');
    await app.edit('app/Far.html', '>Far', '>Further');
    await expectText(tab.page, '#far', 'Further');
    await app.edit('app/Lazy.html', '<div', '<h1>Lazy</h1><div');
    await expectText(tab.page, 'h1', 'Lazy');
    await tab.expectCounters('a1');
    expect(tab.problems).toEqual([]);
  });

  test('a new script, or a page that leaves its layout, takes a reload', async () => {
    const { page, rewrite } = await open('Scripted');
    expect(await rewrite('<h1>Plain</h1><script src="/late.js"></script>')).toMatch(/reloaded/);
    await expect.poll(() => page.title().catch(() => ''), PATIENCE).toBe('Script ran');

    const other = await open('Rows');
    await app.save('app/Rows.html', '<h1>Alone</h1>');
    await expectText(other.page, 'h1', 'Alone');
    expect(await other.page.locator('#menu').count()).toBe(0);
  });
});
