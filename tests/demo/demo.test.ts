import { cp } from 'node:fs/promises';
import { basename, join } from 'node:path';
import type { Page } from 'playwright-core';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { describeInChromium } from '../support/chromium.js';
import { checkout, removeDirectory, temporaryDirectory } from '../support/files.js';
import { succeed, viewi } from '../support/run.js';
import { linkPackages } from '../support/scratch-app.js';
import { startServer, type RunningServer } from '../support/server-process.js';
import { memberCases, memberCasesInBrowser } from './member-cases.js';
import { storeCasesInBrowser } from './store-cases.js';

const env = { NODE_OPTIONS: `--import=${new URL('report-sockets.js', import.meta.url)}` };
const PAGES = ['/', '/counter', '/todos', '/posts', '/posts/1', '/shop', '/sign-in'];

const headingIn = (html: string) => /<h1 data-v-\w+>(.*?)<\/h1>/.exec(html)?.[1];

let cwd: string;

// A copy is built, so that a demo which is running from the checkout is not disturbed.
beforeAll(async () => {
  cwd = await temporaryDirectory();
  const filter = (path: string) => !['node_modules', 'dist', 'storage'].includes(basename(path));
  await cp(join(checkout, 'demo-app'), cwd, { recursive: true, filter });
  await linkPackages(cwd);
  expect(await viewi(['build'], { cwd })).toMatchObject({ code: 0, stderr: '' });
});
afterAll(() => removeDirectory(cwd));

describe.each(['Fastify', 'Express', 'Koa'])('the demo behind %s', (host) => {
  let server: RunningServer;
  const start = async () => {
    const args = host === 'Fastify' ? [] : [host.toLowerCase()];
    server = await startServer(process.execPath, ['dist/server.js', ...args], { cwd, env });
  };
  beforeAll(start);
  afterAll(() => server?.stop());

  const get = (path: string) => fetch(server.url + path, { redirect: 'manual' });

  test("the post page holds the API's data, for which no socket was opened", async () => {
    const post = await (await get('/api/posts/2')).json();
    const html = await (await get('/posts/2')).text();
    expect(headingIn(html)).toBe(post.title);
    expect(html).toContain(`The server got this from ${host}`);

    // The same report does see a socket when one is opened.
    const control = ['--eval', `fetch('${server.url}/api/posts')`];
    expect((await succeed(process.execPath, control, { cwd, env })).stdout).toContain('Opened');
    expect(server.output()).not.toContain('Opened');
  });

  test.each([
    ['/blog', 301, '/posts'],
    ['/members', 302, '/sign-in?next=%2Fmembers'],
    ['/admin', 302, '/sign-in?next=%2Fadmin'],
  ])('%s redirects', async (path, status, location) => {
    const response = await get(path);
    expect([response.status, response.headers.get('location')]).toEqual([status, location]);
  });

  test.each(['/nowhere', '/posts/99', '/posts/first'])('%s is a 404 page', async (path) => {
    const response = await get(path);
    expect(response.status).toBe(404);
    expect(headingIn(await response.text())).toBe('Page not found');
  });

  memberCases(() => server.url);

  describeInChromium('in the browser', (chromium) => {
    memberCasesInBrowser(() => server.url, chromium);

    async function visit(path: string) {
      const tab = await chromium.open();
      await tab.page.goto(server.url + path, { waitUntil: 'networkidle' });
      return tab;
    }

    test('with scripts off, a post shows', async () => {
      const { page } = await chromium.open({ javaScriptEnabled: false });
      await page.goto(`${server.url}/posts/1`);
      expect(await heading(page)).toBe('One class, two places to run');
    });

    test('the post page hydrates in place, with no API request and a clean console', async () => {
      const { page, problems, requests } = await chromium.open();
      await page.addInitScript(recordRemovals);
      await page.goto(`${server.url}/posts/1`, { waitUntil: 'networkidle' });
      expect(await page.evaluate('removed')).toEqual([]);
      expect(requests.filter((url) => url.includes('/api/'))).toEqual([]);

      // It is live: the next post comes through the interceptor, into the same document.
      await page.getByRole('link', { name: 'Read next' }).click();
      await page.getByText(`Your browser got this from ${host}`).waitFor();
      expect(await page.evaluate('removed')).toContain('ARTICLE');
      expect(await page.evaluate('removed')).not.toContain('HEADER');
      expect(requests.filter((url) => url.includes('/api/'))).toEqual([
        `${server.url}/api/posts/2`,
      ]);
      expect(problems).toEqual([]);
    });

    storeCasesInBrowser(chromium, {
      url: () => server.url,
      restart: () => server.stop().then(start),
    });

    test('the counters count', async () => {
      const { page, problems } = await visit('/counter');
      for (const name of ['Add 1', 'Add 1', 'Subtract 10']) {
        await page.getByRole('button', { name, exact: true }).click();
      }
      await expect.poll(() => page.locator('output').allTextContents()).toEqual(['2', '-10']);
      expect(await page.locator('.note').textContent()).toBe('Together they make -8.');
      expect(problems).toEqual([]);
    });

    test('todos are added, ticked, filtered and removed, and outlive the page', async () => {
      const { page, problems } = await visit('/todos');
      const press = (name: string) => page.getByRole('button', { name, exact: true }).click();
      const shown = () => page.locator('.todos li span').allTextContents();

      await page.getByLabel('New todo').fill('Buy <milk>');
      await press('Add');
      await page.getByRole('checkbox', { name: 'Tick something off' }).check();
      await expect.poll(() => page.locator('.todos [role=status]').textContent()).toBe('2 left');
      await press('Done');
      await expect.poll(shown).toEqual(['Start the demo', 'Tick something off']);
      await press('Clear done');
      await press('All');
      await press('Remove Write a component of your own');

      await page.getByRole('link', { name: 'Counter' }).click();
      await expect.poll(() => heading(page)).toBe('Counter');
      await page.goBack();
      await expect.poll(shown).toEqual(['Buy <milk>']);
      expect(await page.locator('nav [aria-current]').allTextContents()).toEqual(['Todos']);
      expect(problems).toEqual([]);
    });

    test.each(host === 'Fastify' ? PAGES : ['/'])('%s is clean, and fits a phone', async (path) => {
      const { page, problems } = await chromium.open({ viewport: { width: 340, height: 700 } });
      await page.addInitScript(recordRemovals);
      await page.goto(server.url + path, { waitUntil: 'networkidle' });
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThan(341);
      expect(await page.evaluate('removed')).toEqual([]);
      expect(problems).toEqual([]);
    });
  });
});

function heading(page: Page) {
  return page.locator('h1').textContent();
}

/** Runs in the page before its own scripts. Comments are markers, which hydration may drop. */
function recordRemovals() {
  const removed: string[] = [];
  Object.assign(window, { removed });
  new MutationObserver((records) => {
    const nodes = records.flatMap((record) => [...record.removedNodes]);
    removed.push(
      ...nodes.filter((node) => !(node instanceof Comment)).map((node) => node.nodeName),
    );
  }).observe(document, { childList: true, subtree: true });
}
