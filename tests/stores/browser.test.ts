import { readdir, readFile } from 'node:fs/promises';
import { join } from 'node:path';
import type { Page } from 'playwright-core';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { describeInChromium, launchChromium } from '../support/chromium.js';
import { serveScratchApp } from '../support/scratch-app.js';
import { BROWSER_APP } from './browser-app.js';

let app: Awaited<ReturnType<typeof serveScratchApp>>;
beforeAll(async () => void (app = await serveScratchApp(BROWSER_APP)));
afterAll(() => app?.stop());

const text = (page: Page, selector: string) => expect.poll(() => page.textContent(selector));
const ofStores = (requests: string[]) =>
  requests.flatMap((url) => url.split('/shop/_viewi/stores')[1] ?? []);
const failureOf = (page: Page, code: string) =>
  page.evaluate<any>(`(async () => { ${code} })().then(
    () => 'no failure', ({ name, message, status, body }) => ({ name, message, status, body }))`);

test('nothing private of a store is in a public file, a page or an answer', async () => {
  const directory = join(app.root, 'dist/public');
  const files = (await readdir(directory, { recursive: true })).filter((name) =>
    /\.(js|map)$/.test(name),
  );
  expect(files.some((name) => name.endsWith('.map'))).toBe(true);
  const post = (id: number) => ({
    method: 'POST',
    headers: { 'content-type': 'application/json' },
    body: JSON.stringify({ arguments: `[[1],${id}]` }),
  });
  const answers = await Promise.all([
    fetch(`${app.url}/shop/`),
    fetch(`${app.url}/shop/visited`),
    fetch(`${app.url}/shop/_viewi/stores?name=cart`),
    fetch(`${app.url}/shop/_viewi/stores/cart/add`, post(1)),
    fetch(`${app.url}/shop/_viewi/stores/cart/add`, post(500)),
  ]);
  expect(answers.map(({ status }) => status)).toEqual([200, 200, 200, 200, 500]);
  const all = await Promise.all([
    ...files.map((name) => readFile(join(directory, name), 'utf8')),
    ...answers.map((answer) => answer.text()),
  ]);
  expect(all.join('')).toContain('"drop"');
  expect(all.join('').match(/SECRET\w*|priceOf|prices\.ts|Too short|ZodError/g)).toBeNull();
});

describeInChromium('a store in the browser', (chromium) => {
  async function visit(path = '') {
    const tab = await chromium.open();
    await tab.page.goto(`${app.url}/shop/${path}`);
    await tab.page.waitForSelector('html[data-live]');
    return tab;
  }

  test('hydrates without a request, and an action gives its result and the new state', async () => {
    const { page, requests, problems } = await visit();
    expect(ofStores(requests)).toEqual([]);
    await page.click('button');
    await text(page, 'output').toBe('10');
    expect(await page.evaluate('cart.add(2).then((total) => [total, cart.total])')).toEqual([
      30, 30,
    ]);
    expect(
      await page.evaluate(`cart.echo({ text: 'é<' }).then((map) => map.get('é<').getTime())`),
    ).toBe(0);
    expect(await page.evaluate('[cart.seen.has(2), cart.since.getTime()]')).toEqual([true, 0]);
    expect(ofStores(requests)).toEqual(['/cart/add', '/cart/add', '/cart/echo']);
    expect(problems).toEqual([]);
  });

  test('a failed action rejects with something to show, and changes nothing', async () => {
    const { page } = await visit();
    await page.evaluate('cart.add(1)');
    expect(await failureOf(page, 'await cart.add(13)')).toMatchObject({
      name: 'HttpError',
      status: 409,
      message: 'Sold out.',
    });
    expect(await failureOf(page, 'await cart.add(500)')).toMatchObject({ status: 500 });
    expect(await failureOf(page, "await cart.echo({ text: '' })")).toMatchObject({
      status: 422,
      body: { errors: { 'note.text': 'Too short' } },
    });
    expect((await failureOf(page, 'await cart.add(document.body)')).message).toContain(
      'The arguments of cart.add must be plain data',
    );
    await page.context().setOffline(true);
    expect(await failureOf(page, 'await cart.add(1)')).toMatchObject({
      status: 0,
      message: 'The server could not be reached.',
    });
    await page.context().setOffline(false);
    expect(await page.textContent('output')).toBe('10');
    expect(await page.evaluate('cart.add(1)')).toBe(20);
  });

  test('the state is read-only at any depth, and other methods are refused', async () => {
    const { page } = await visit();
    await page.evaluate('cart.add(1)');
    for (const [code, field] of [
      ['cart.items = []', 'items'],
      ['cart.total++', 'total'],
      ['cart.items.push(1)', 'items'],
      ['cart.items[0].count = 9', 'items'],
      ['delete cart.items[0].tags', 'items'],
      ['cart.seen.clear()', 'seen'],
      ['cart.since.setFullYear(2000)', 'since'],
    ]) {
      expect((await failureOf(page, code)).message).toContain(`cart.${field} is read-only`);
    }
    for (const code of ['cart.has(1)', 'await cart.reset()']) {
      expect((await failureOf(page, code)).message).toContain('is not an @Action');
    }
    await page.evaluate('cart.getState().items.pop()');
    expect(await page.evaluate('JSON.stringify(cart.items)')).toBe(
      '[{"id":1,"count":1,"tags":[]}]',
    );
  });

  test('keyed rows keep their elements, and so do unkeyed ones that have not changed', async () => {
    const { page } = await visit();
    await page.evaluate('cart.add(1), cart.add(2), cart.add(3)');
    await page.evaluate(`document.querySelectorAll('li').forEach((row) => (row.isOld = true))`);
    await page.evaluate('cart.drop(1).then(() => cart.add(2))');
    const rows = (list: string) =>
      page.$$eval(`${list} li`, (all) => all.map((row: any) => [row.textContent, !!row.isOld]));
    expect(await rows('ul')).toEqual([
      ['2x2', true],
      ['3x1', true],
    ]);
    expect(await rows('ol')).toEqual([
      ['2x2', false],
      ['3x1', true],
    ]);
    expect(await page.textContent('.last')).toBe('3x1');
  });

  test('actions go one at a time until the cookie exists, so that all of them count', async () => {
    const { page } = await visit();
    await page.evaluate('Promise.all([cart.add(1), pass.take(), cart.add(1), cart.add(1)])');
    await page.reload();
    expect([await page.textContent('output'), await page.textContent('i')]).toEqual(['30', 'true']);
  });

  test('a late answer does not bring back older state', async () => {
    const { page } = await visit();
    await page.evaluate('cart.add(1)');
    let release: (() => void) | undefined;
    await page.route(
      '**/cart/add',
      async (route) => {
        const response = await route.fetch();
        await new Promise<void>((resolve) => (release = resolve));
        await route.fulfill({ response });
      },
      { times: 1 },
    );
    const late = page.evaluate('cart.add(2)');
    await expect.poll(() => release).toBeDefined();
    expect(await page.evaluate('cart.add(3)')).toBe(60);
    release!();
    expect(await late).toBe(30);
    expect(await page.textContent('output')).toBe('60');
  });

  test('what a hook ran on the server is replayed at hydration, and runs on a navigation', async () => {
    const { page, requests, problems } = await visit('visited');
    expect(await page.textContent('h1')).toBe('Visit 1 of 1, 409');
    expect([ofStores(requests), problems]).toEqual([[], []]);
    await page.click('button');
    await text(page, 'h1').toBe('Visit 1 of 2, 409');
    await page.click('#to-plain');
    await text(page, 'h1').toBe('Plain');
    await page.click('#to-visited');
    await text(page, 'h1').toBe('Visit 3 of 3, 409');
  });

  test('calls that hydrate in another order get their own outcomes, and the page catches up', async () => {
    const { page, requests, problems } = await visit('filled');
    await page.waitForLoadState('networkidle');
    await page.evaluate(
      'new Promise((resolve) => requestIdleCallback(() => setTimeout(resolve, 100)))',
    );
    expect(await page.locator('li, h1, h2, p').allTextContents()).toEqual([
      '1',
      '2',
      '30',
      '1:10 2:30 ',
    ]);
    expect([ofStores(requests), problems]).toEqual([[], []]);
  });

  test('a hook that reads a store and then changes it takes the same path at hydration', async () => {
    const html = await (await fetch(`${app.url}/shop/greeted`)).text();
    expect(html).toMatch(/<h1>0<.*Welcome 0 1<.*<output>0 0</s);
    const { page, requests, problems } = await visit('greeted');
    const shown = () => page.locator('h1, h2, h3, output').allTextContents();
    await expect.poll(shown).toEqual(['1', 'Welcome 0 1', '1 0']);
    await page.reload();
    await page.waitForSelector('html[data-live]');
    await expect.poll(shown).toEqual(['1', 'Back', '1 10']);
    expect([ofStores(requests), problems]).toEqual([[], []]);
  });

  test("an action of the browser's own does not take the outcome of a dormant component's", async () => {
    const { page, requests, problems } = await visit('busy');
    expect(await page.evaluate('added')).toBe(30);
    await page.waitForLoadState('networkidle');
    await page.evaluate(
      'new Promise((resolve) => requestIdleCallback(() => setTimeout(resolve, 100)))',
    );
    expect([await page.textContent('output'), await page.textContent('b')]).toEqual([
      '30',
      '1:10 ',
    ]);
    expect([ofStores(requests), problems]).toEqual([['/cart/add'], []]);
  });

  test('an action can be a handler or a callback, whose further arguments it ignores', async () => {
    const { page, problems } = await visit('busy');
    await text(page, 'output').toBe('30');
    await page.click('button');
    await text(page, 'output').toBe('0');
    await page.click('#to-');
    await text(page, 'h1').toBe('Home');
    await page.evaluate('Promise.all([1, 3].map(cart.add))');
    expect([await page.textContent('output'), problems]).toEqual(['40', []]);
  });

  test("a 'none' store's action is not taken for a change of visitor", async () => {
    const { page, requests } = await visit('busy');
    await page.evaluate('added');
    expect(await page.evaluate('echo.set(4).then(() => echo.n)')).toBe(4);
    expect(ofStores(requests)).toEqual(['/cart/add', '/Echo/set']);
  });

  test('a getter whose value cannot be sent is reported, and does not lock its visitor out', async () => {
    const { page } = await visit();
    expect(await page.evaluate('cart.add(77).then(() => [cart.total, cart.coupon])')).toEqual([
      770,
      undefined,
    ]);
    expect((await page.reload())!.status()).toBe(200);
    await expect.poll(app.output).toContain('Cart.coupon cannot be stored or sent');
  });

  test("the visitor's cookie is for the base path alone", async () => {
    const { page } = await visit();
    await page.evaluate('cart.add(1)');
    expect(await page.context().cookies()).toMatchObject([
      { name: 'viewi-visitor', path: '/shop' },
    ]);
  });

  test('a page that the browser has kept for Back fetches its stores again', async () => {
    const browser = await launchChromium({ keepsPagesForBack: true });
    onTestFinished(() => browser.close());
    const page = await browser.newPage();
    // A document that came with stores is `no-store`, and may not be kept.
    await page.goto(`${app.url}/shop/plain`);
    await page.waitForSelector('html[data-live]');
    await page.click('#to-');
    await text(page, 'output').toBe('0');
    await page.evaluate('window.isKept = true');
    await page.goto(`${app.url}/shop/filled`);
    await page.evaluate('history.back()');
    const shown = `[window.isKept, document.querySelector('output')?.textContent]`;
    await expect.poll(() => page.evaluate(shown).catch(String)).toEqual([true, '30']);
  });

  test('a navigation fetches the stores of its page and its guards, and no others', async () => {
    const { page, requests, problems } = await visit('plain');
    await page.click('#to-');
    await text(page, 'h1').toBe('Home');
    // Not awaited: the guard must see its effect all the same.
    await page.evaluate(`pass.take(), document.querySelector('#to-guarded').click()`);
    await text(page, 'h1').toBe('Guarded');
    await page.click('#to-plain');
    await text(page, 'h1').toBe('Plain');
    expect(ofStores(requests)).toEqual(['?name=cart&name=Pass', '/Pass/take', '?name=Pass']);

    await page.goto(`${app.url}/shop/guarded`);
    await page.waitForSelector('html[data-live]');
    expect([await page.textContent('h1'), problems]).toEqual(['Guarded', []]);
  });

  test.each([
    ['acts', 'cart.visit()'],
    ['is refused an action', 'cart.pay().catch(() => {})'],
    ['moves within the page', "route.navigate('/?again')"],
    ['navigates', "route.navigate('/visited')"],
  ])("the old visitor's state is gone from every store once the page %s", async (_, code) => {
    const { page } = await visit();
    await page.evaluate('cart.add(1), pass.take()');
    await page.evaluate(`fetch('/shop/leave', { method: 'POST' })`);
    await page.evaluate(code);
    await expect.poll(() => page.evaluate('[cart.total, pass.isHeld]')).toEqual([0, false]);
  });

  test('listeners hear of updates and actions, and one before an action can stop it', async () => {
    const { page } = await visit();
    const heard = await page.evaluate(`(async () => {
      const heard = [];
      const listener = (previous, next) => heard.push([previous.total, next.total]);
      cart.on('update', listener);
      cart.before('add', (id) => id !== 7);
      cart.after('add', (result, id) => heard.push(id + ' gave ' + result));
      await cart.add(1);
      await cart.add(7).catch(({ message }) => heard.push(message));
      cart.off('update', listener);
      await cart.add(2);
      return heard;
    })()`);
    expect(heard).toEqual([[0, 10], '1 gave 10', 'The change was refused.', '2 gave 30']);
  });
});
