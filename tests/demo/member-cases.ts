import type { Page } from 'playwright-core';
import { expect, onTestFinished, test } from 'vitest';
import { send } from '../http/support/client.js';
import { launchChromium, type Chromium } from '../support/chromium.js';

const NOTICE = 'Your cookie holds a random token';

const SPELLINGS = [
  ...['/members/', '/members//', '//members', '/members?', '/members;x', '/members%2F'],
  ...['/Members', '/MEMBERS', '/%6Dembers', '/%6dembers', '/%256Dembers', '/members%20'],
  ...['/./members', '/posts/../members', '/posts/%2e%2e/members', '/\\members', '/members%00'],
  ...['/admin/', '//admin', '/Admin', '/%61dmin', '/api/notices/', '/api//notices', '/API/notices'],
];

export function memberCases(origin: () => string): void {
  const call = (method: string, path: string, cookie = '', body?: unknown) =>
    send(origin(), path, {
      method,
      headers: { cookie, ...(body === undefined ? {} : { 'content-type': 'application/json' }) },
      body: body === undefined ? undefined : JSON.stringify(body),
    });
  const signIn = async (name: string) =>
    (await call('POST', '/api/session', '', { name, password: `${name}-password` })).cookie;

  test('no spelling of its URL shows a protected page to a stranger', async () => {
    for (const path of SPELLINGS) {
      const { status, text } = await call('GET', path);
      expect([302, 400, 401, 404], path).toContain(status);
      expect(text, path).not.toMatch(/Welcome|Manage the notices|random token/);
    }
  });

  test('a member reads the notices, writes none, and is nobody after signing out', async () => {
    const cookie = await signIn('member');
    expect((await call('GET', '/members/', cookie)).text).toMatch(/Welcome.*random token/s);
    expect((await call('GET', '/admin', cookie)).status).toBe(403);
    expect((await call('DELETE', '/api/notices/token', cookie)).status).toBe(403);
    expect((await call('POST', '/sign-out', cookie)).status).toBe(303);
    expect((await call('GET', '/members', cookie)).status).toBe(302);
    expect((await call('GET', '/api/notices', cookie)).status).toBe(401);
  });

  test('an admin creates, replaces and deletes a notice through the controller', async () => {
    const cookie = await signIn('admin');
    const refused = await call('POST', '/api/notices', cookie, { title: ' ', text: 'x' });
    expect(refused.status).toBe(422);
    expect(JSON.parse(refused.text).errors).toEqual({ title: 'Give it a title.' });

    const created = await call('POST', '/api/notices', cookie, { title: 'a', text: 'b' });
    const path = created.headers.location;
    expect(created.status).toBe(201);
    await call('PUT', path, cookie, { title: 'c', text: 'd' });
    expect(JSON.parse((await call('GET', path, cookie)).text)).toMatchObject({ title: 'c' });
    expect((await call('DELETE', path, cookie)).status).toBe(204);
    expect((await call('GET', path, cookie)).status).toBe(404);
  });
}

export function memberCasesInBrowser(origin: () => string, chromium: Chromium): void {
  const heading = (page: Page) => page.locator('h1').textContent();
  const follow = (page: Page, name: string) =>
    page.getByRole('link', { name, exact: true }).click();

  async function submit(page: Page, name: string, password = `${name}-password`) {
    await page.getByLabel('Account').fill(name);
    await page.getByLabel('Password').fill(password);
    const answer = page.waitForResponse((response) => response.request().method() === 'POST');
    await page.getByRole('button', { name: 'Sign in' }).click();
    return (await answer).status();
  }

  test("with scripts off, the form signs in and out, and the name is in the server's HTML", async () => {
    const { page } = await chromium.open({ javaScriptEnabled: false });
    await page.goto(`${origin()}/sign-in?next=//elsewhere.invalid/`);
    expect(await submit(page, '<b>"Café"', 'wrong')).toBe(422);
    expect(await page.getByRole('alert').textContent()).toBe('The name or the password is wrong.');
    expect(await page.getByLabel('Account').inputValue()).toBe('<b>"Café"');

    await submit(page, 'member');
    await page.waitForURL(`${origin()}/`);
    expect(await page.locator('.account').textContent()).toBe('member');
    await follow(page, 'Members');
    expect(await heading(page)).toBe('Welcome, member');
    await follow(page, 'Manage the notices');
    expect(await heading(page)).toBe('Not for this account');

    await page.goBack();
    await page.getByRole('button', { name: 'Sign out' }).click();
    await page.waitForURL(`${origin()}/`);
    await page.goto(`${origin()}/members`);
    expect(await heading(page)).toBe('Sign in');
  });

  test('a click leads a stranger to the form, and so does Back after signing out', async () => {
    const browser = await launchChromium({ keepsPagesForBack: true });
    onTestFinished(() => browser.close());
    const page = await browser.newPage();
    await page.goto(origin(), { waitUntil: 'networkidle' });
    await follow(page, 'Members');
    await page.waitForURL('**/sign-in?next=%2Fmembers');
    await submit(page, 'member');
    await page.getByText(NOTICE).waitFor();
    await page.getByRole('button', { name: 'Sign out' }).click();
    await page.waitForURL(`${origin()}/`);

    await page.evaluate(() => history.back());
    await page.waitForURL('**/sign-in?next=%2Fmembers');
    expect(await heading(page)).toBe('Sign in');
    expect(await page.content()).not.toContain(NOTICE);
  });

  test('an admin comes back to the section, posts a notice, and is kept from the form', async () => {
    const { page, problems, requests } = await chromium.open();
    await page.goto(`${origin()}/admin`);
    await submit(page, 'admin');
    await page.waitForURL('**/admin', { waitUntil: 'networkidle' });
    expect(requests.filter((url) => url.includes('/api/'))).toEqual([]);
    expect(problems).toEqual([]);

    const post = () => page.getByRole('button', { name: 'Post the notice' }).click();
    const alerts = () => page.getByRole('alert').allTextContents();
    const titles = () => page.locator('article h2').allTextContents();
    await post();
    await expect.poll(alerts).toEqual(['Give it a title.', 'Say something.']);
    await page.getByLabel('Title', { exact: true }).fill('<i>New</i>');
    await page.getByLabel('Text', { exact: true }).fill('Hello');
    await post();
    await expect.poll(titles).toContain('<i>New</i>');
    expect(await alerts()).toEqual([]);
    await page.getByRole('button', { name: 'Remove <i>New</i>' }).click();
    await expect.poll(titles).not.toContain('<i>New</i>');

    await page.goto(`${origin()}/sign-in`);
    expect(await heading(page)).toBe('Welcome, admin');
  });
}
