import { cp, readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { decodeHTML } from 'entities';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { describeInChromium } from '../support/chromium.js';
import { checkout, readFiles } from '../support/files.js';
import { describeWithRedis } from '../support/redis.js';
import { typeErrors } from '../support/run.js';
import { createScratchApp, type ScratchApp } from '../support/scratch-app.js';

const here = join(checkout, 'tests/compatibility');
const readRecord = async (name: string) =>
  JSON.parse(await readFile(join(here, 'records', name), 'utf8'));
const { cookies, jwt, secret, password, passwordHash } = await readRecord('credentials.json');
const cookie = Object.entries(cookies)
  .map((pair) => pair.join('='))
  .join('; ');

let app: ScratchApp;
let warnings: unknown[];
/** A server whose storage began empty. */
let url: string;

async function start(storage: string): Promise<string> {
  const env = { VIEWI_STORAGE: storage, VIEWI_SECRET: secret, PASSWORD_HASH: passwordHash };
  return (await app.start(env)).url;
}

const textOf = async (response: Response) =>
  decodeHTML((await response.text()).replace(/<script[^]*?<\/script>|<[^>]*>/g, '')).replace(
    /\s+/g,
    ' ',
  );

beforeAll(async () => {
  app = await createScratchApp(await readFiles(join(here, 'project')));
  warnings = (await app.build()).diagnostics;
  url = await start('memory');
});
afterAll(() => app?.remove());

describe('the app', () => {
  test('builds without a warning, and its types check', async () => {
    expect(warnings).toEqual([]);
    expect(await typeErrors(app.root)).toBe('');
  });

  test('renders its pages', async () => {
    const home = await fetch(url);
    expect(home.headers.get('x-library')).toBe('open');
    expect((await textOf(home)).trim()).toBe(
      'Books | Library Books Shelf Open late 2 books All. Tides & Moons (1961) Café <Noir> (2004) Clear',
    );
    const missing = await fetch(`${url}/nowhere`);
    expect([missing.status, await textOf(missing)]).toEqual([
      404,
      expect.stringContaining('no such page'),
    ]);
  });

  test.each([
    ['/shelf', '/?next=%2Fshelf'],
    ['/desk', '/?next=%2Fdesk'],
  ])('keeps a stranger from %s', async (path, location) => {
    const { status, headers } = await fetch(url + path, { redirect: 'manual' });
    expect([status, headers.get('location')]).toEqual([302, location]);
  });

  test('answers an error as problem details', async () => {
    const response = await fetch(`${url}/api/books/3`);
    expect(await response.json()).toMatchObject({ status: 404, detail: 'We have no such book.' });
  });

  test('checks a password against the stored hash', async () => {
    const logIn = async (password: unknown) => {
      const headers = { 'content-type': 'application/json' };
      const body = JSON.stringify({ password });
      return (await fetch(`${url}/api/session`, { method: 'POST', headers, body })).status;
    };
    expect([await logIn(password), await logIn('wrong'), await logIn(1)]).toEqual([200, 401, 422]);
  });

  test('accepts the JWT', async () => {
    const headers = { authorization: `Bearer ${jwt}` };
    const response = await fetch(`${url}/signed/api/session`, { headers });
    expect(await response.json()).toEqual({ name: 'reader' });
  });
});

describeInChromium('the app in a browser', (chromium) => {
  test('hydrates, navigates and runs an action', async () => {
    const { page, problems } = await chromium.open();
    await page.goto(url);
    await page.fill('input', 'Tides');
    await expect.poll(() => page.innerText('h1')).toBe('1 books');
    expect(await page.$eval('.panel', (panel) => getComputedStyle(panel).borderTopWidth)).toBe(
      '3px',
    );
    await page.click('text=Clear');
    await page.click('text=Café');
    await page.click('text=Borrow');
    await expect.poll(() => page.innerText('output')).toBe('Owed: 25');
    expect(await page.isDisabled('button')).toBe(true);
    expect(await page.evaluate(() => performance.getEntriesByType('navigation')[0].name)).toBe(
      `${url}/`,
    );
    expect(problems).toEqual([]);
  });
});

async function expectTheVisitor(url: string): Promise<void> {
  const visit = (path: string, method = 'GET') =>
    fetch(url + path, { method, headers: { cookie }, redirect: 'manual' });
  expect((await visit('/desk')).status).toBe(200);
  expect(await textOf(await visit('/shelf'))).toContain(
    'Book 1 is due on 2030-01-01T00:00:00.000Z.Book 2 is due on 2030-01-02T00:00:00.000Z. ' +
      'science mystère Owed: 50. Last search: Café.',
  );
  // The private fields carry on from where they were.
  expect(await (await visit('/api/books/1', 'PUT')).json()).toEqual({ loans: 3 });
  expect(await textOf(await visit('/shelf'))).toContain('Owed: 75.');
}

test('the records open as files', async () => {
  const folder = join(app.root, 'kept');
  await cp(join(here, 'records/files'), folder, { recursive: true });
  await expectTheVisitor(await start(folder));
});

describeWithRedis('the records', (redis) => {
  test('open in Redis', async () => {
    for (const { key, fields, expiresAt } of await readRecord('redis.json')) {
      await redis.command('HSET', key, ...Object.entries<string>(fields).flat());
      await redis.command('PEXPIREAT', key, expiresAt);
    }
    await expectTheVisitor(await start(redis.url));
  });
});
