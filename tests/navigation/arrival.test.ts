import { expect, test } from 'vitest';
import { describeInChromium } from '../support/chromium.js';
import { page, routes, useSite, type Visitor } from './site.js';

const TALL = `<div style="height: 3000px"></div><h2 id="end">End</h2><a id="after" href="/">After</a>
  <div style="height: 3000px"></div><h2 id="café">Café</h2><div style="height: 3000px"></div>`;

const files = {
  ...page(
    'Long',
    `<a id="jump" href="#end" style="position: fixed; top: 50px">Jump</a>
    <a id="more" href="?page=2" style="position: fixed; top: 80px">More</a>
    <input id="filter" style="position: fixed; top: 110px" /><div if="isLoaded">${TALL}</div>`,
    `isLoaded = false;
    constructor(private http: HttpClient) { super(); }
    async init() { this.isLoaded = !!(await this.http.get('/api/long')); }`,
  ),
  ...page('Other', `<a id="long" href="/long">Long</a>${TALL}`),
  ...page('Short'),
  ...page('Form', '<input id="name" autofocus />'),
  ...page(
    'Chat',
    `<input autofocus /><input id="own" />${TALL}`,
    `rendered() { document.getElementById('own')!.focus(); scrollTo(0, 700); }`,
  ),
  ...routes(
    ['Long', 'Other', 'Short', 'Form', 'Chat'],
    `router.get('/long', Long);
    router.get('/other', Other);
    router.get('/', Short);
    router.get('/form', Form);
    router.get('/chat', Chat);`,
  ),
};

const scrollOf = ({ page }: Visitor) => page.evaluate('scrollY');
const focusOf = ({ page }: Visitor) => page.evaluate('document.activeElement.id');
const targetOf = ({ page }: Visitor) =>
  page.evaluate(() => {
    const target = document.querySelector(':target');
    return target && Math.abs(target.getBoundingClientRect().top) < 1 && target.id;
  });

async function scroll({ page }: Visitor, top: number) {
  await page.evaluate(async (top) => {
    scrollTo({ top, behavior: 'instant' });
    await new Promise(requestAnimationFrame);
  }, top);
}

describeInChromium('scroll, focus and announcements', (chromium) => {
  const site = useSite(chromium, files);

  test('a new page starts at the top, and back and forward restore the position', async () => {
    const visitor = await site.visit('/long');
    await visitor.page.addStyleTag({ content: 'html { scroll-behavior: smooth }' });
    await scroll(visitor, 1200);
    await visitor.follow('/other');
    await visitor.sees('Other');
    expect(await scrollOf(visitor)).toBe(0);
    await scroll(visitor, 500);

    const data = await visitor.hold('/api/long');
    await visitor.go(-1);
    await data.asked();
    expect(await scrollOf(visitor)).toBe(500);
    await data.release();
    await visitor.sees('Long');
    expect(await scrollOf(visitor)).toBe(1200);
    await visitor.go(1);
    await visitor.sees('Other');
    expect(await scrollOf(visitor)).toBe(500);
  });

  test('back from a hash restores the position, with no new request', async () => {
    const visitor = await site.visit('/long');
    await visitor.page.evaluate(`addEventListener('hashchange', () => (log = ['hashchange']))`);
    await scroll(visitor, 400);
    const before = visitor.requests.length;
    await visitor.page.click('#jump');
    await expect.poll(() => targetOf(visitor)).toBe('end');
    await expect.poll(visitor.log).toEqual(['hashchange']);
    await scroll(visitor, 3500);
    await visitor.go(-1);
    await expect.poll(() => scrollOf(visitor)).toBe(400);
    await visitor.go(1);
    await expect.poll(() => scrollOf(visitor)).toBe(3500);
    await visitor.page.click('#jump');
    await expect.poll(() => targetOf(visitor)).toBe('end');
    expect(visitor.requests.slice(before)).toEqual([]);
  });

  test('a hash on another page is scrolled to, is the :target, and is where Tab starts', async () => {
    const visitor = await site.visit('/');
    await visitor.follow('/long#end');
    await expect.poll(() => targetOf(visitor)).toBe('end');
    await visitor.page.keyboard.press('Tab');
    expect(await focusOf(visitor)).toBe('after');
    await visitor.follow('/other#caf%C3%A9');
    await expect.poll(() => targetOf(visitor)).toBe('café');
    await visitor.follow('/long#nowhere');
    await visitor.sees('Long');
    expect(await scrollOf(visitor)).toBe(0);
    await visitor.go(-3);
    await visitor.sees('Short');
    expect(visitor.loads).toEqual(['/']);
  });

  test('positions outlast a reload and a visit to another document', async () => {
    const visitor = await site.visit('/long');
    await scroll(visitor, 900);
    await visitor.follow('/other');
    await visitor.sees('Other');
    await scroll(visitor, 600);
    await visitor.page.reload();
    await visitor.hydrated();
    await expect.poll(() => scrollOf(visitor)).toBe(600);

    await visitor.page.goto('/api/elsewhere');
    await visitor.go(-2);
    await visitor.sees('Long');
    await visitor.hydrated();
    await expect.poll(() => scrollOf(visitor)).toBe(900);
    await visitor.go(1);
    await visitor.sees('Other');
    await expect.poll(() => scrollOf(visitor)).toBe(600);
  });

  test('a reload restores the position before the script has come', async () => {
    const visitor = await site.visit('/long');
    await scroll(visitor, 900);
    await visitor.page.route(/\.js$/, (route) => route.abort());
    await visitor.page.reload();
    await expect.poll(() => scrollOf(visitor)).toBe(900);
  });

  test('navigation works where storage is blocked, and keeps what others put in history.state', async () => {
    const visitor = await site.open();
    await visitor.page.addInitScript(
      `Object.defineProperty(window, 'sessionStorage', { get() { throw new Error('denied'); } })`,
    );
    await visitor.page.goto('/long');
    await visitor.hydrated();
    await visitor.page.evaluate(`history.replaceState({ mine: 1 }, '')`);
    await scroll(visitor, 300);
    await visitor.follow('/');
    await visitor.sees('Short');
    await visitor.go(-1);
    await visitor.sees('Long');
    expect(await scrollOf(visitor)).toBe(300);
    expect(await visitor.page.evaluate('history.state.mine')).toBe(1);
    expect(visitor.problems).toEqual([]);
  });

  test('a link to another query starts from the top; a field in use keeps the focus', async () => {
    const visitor = await site.visit('/long');
    await scroll(visitor, 800);
    await visitor.page.focus('#filter');
    await visitor.navigate('?q=a', { replace: true });
    await visitor.settle();
    expect([await scrollOf(visitor), await focusOf(visitor)]).toEqual([800, 'filter']);
    await visitor.navigate('?q=b');
    expect([await scrollOf(visitor), await focusOf(visitor)]).toEqual([0, 'filter']);
    await scroll(visitor, 700);
    await visitor.page.click('#more');
    expect([await scrollOf(visitor), await focusOf(visitor)]).toEqual([0, '']);
    await visitor.go(-1);
    await expect.poll(() => scrollOf(visitor)).toBe(700);
  });

  test('Tab starts from the top of a new page, even after a link in the kept layout', async () => {
    const visitor = await site.visit('/other');
    for (const [link, heading] of [
      ['#long', 'Long'],
      ['#first', 'Short'],
    ]) {
      await visitor.page.press(link, 'Enter');
      await visitor.sees(heading);
      await visitor.page.keyboard.press('Tab');
      expect(await focusOf(visitor)).toBe('first');
    }
    expect(await visitor.page.getAttribute('body', 'tabindex')).toBe(null);
  });

  test('autofocus is honoured each time, and what rendered() does stands', async () => {
    const visitor = await site.visit('/form');
    await visitor.follow('/chat');
    await visitor.sees('Chat');
    await visitor.settle();
    expect([await scrollOf(visitor), await focusOf(visitor)]).toEqual([700, 'own']);
    await visitor.follow('/form');
    await visitor.sees('Form');
    expect(await focusOf(visitor)).toBe('name');
  });

  test('the title of a new page is announced, unseen, and that of the first is not', async () => {
    const visitor = await site.visit('/');
    const region = visitor.page.locator('[aria-live=assertive]');
    expect(await region.count()).toBe(0);
    for (const title of ['Other', 'Long']) {
      await visitor.follow(`/${title.toLowerCase()}`);
      await expect.poll(() => region.textContent()).toBe(title);
    }
    expect(await region.boundingBox()).toMatchObject({ width: 1, height: 1 });
  });
});
