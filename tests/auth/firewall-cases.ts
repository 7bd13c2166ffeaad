import { expect, onTestFinished, test } from 'vitest';
import { HOSTS } from '../hosts/hosts.js';
import { describeInChromium } from '../support/chromium.js';
import { bootApp } from './support.js';

export function firewallCases(root: () => string): void {
  test('a redirect keeps where the visitor was going, and a script gets a 401', async () => {
    const { ask, login, errors } = await bootApp(root());
    const target = async (...question: Parameters<typeof ask>) => {
      const { status, headers } = await ask(...question);
      return `${status} ${headers.location}`;
    };
    expect(await target('/redirect/a?b=1&c')).toBe(
      '302 /who?from=wall&next=%2Fredirect%2Fa%3Fb%3D1%26c',
    );
    expect(await target('/redirect/a', { method: 'DELETE' })).toBe('303 /who?from=wall');
    expect(await target('/sso')).toBe('302 https://login.example.test/?next=%2Fsso');
    expect(await target('/data', { headers: { accept: 'text/html' } })).toBe(
      '302 /who?next=%2Fdata',
    );
    expect((await ask('/data')).status).toBe(401);
    expect((await ask('/circle')).status).toBe(500);
    expect(errors[0].message).toContain('itself behind it');

    const page = await ask('/redirect/a', { cookie: (await login('member')).cookie });
    expect([page.heading, page.headers['cache-control']]).toEqual(['Secret', 'private, no-store']);
  });

  test('firewalls and roles answer by who is asking', async () => {
    const { ask, login, errors } = await bootApp(root());
    const paths = ['/throw', '/hidden', '/role', '/office/member', '/inline/1'];
    const statuses = async (name?: string) => {
      const cookie = name && (await login(name)).cookie;
      return Promise.all(paths.map(async (path) => (await ask(path, { cookie })).status));
    };
    expect(await statuses()).toEqual([401, 404, 401, 418, 401]);
    expect(await statuses('member')).toEqual([200, 200, 403, 200, 200]);
    expect(await statuses('admin')).toEqual([200, 200, 200, 418, 200]);
    expect(await statuses('editor')).toEqual([200, 200, 200, 418, 200]);
    expect(errors).toEqual([]);
    expect(await statuses('mistyped')).toEqual([200, 200, 500, 418, 200]);
    expect(errors[0].message).toContain('roles must be an array');
    expect((await ask('/throw')).headers['www-authenticate']).toBe('Bearer');
  });

  test('the page in place of another is not given its form', async () => {
    const { ask } = await bootApp(root());
    expect(await ask('/inline/1')).toMatchObject({ status: 401, heading: 'Door 1' });
    const posted = await ask('/inline/1', { method: 'POST' });
    expect([posted.status, posted.heading]).toEqual([401, '401 Unauthorized']);
  });

  describeInChromium('in the browser', (chromium) => {
    async function visit(path: string) {
      const host = await HOSTS['Fastify 5']((await bootApp(root())).app, { routes: {} } as never);
      onTestFinished(host.close);
      const tab = await chromium.open();
      await tab.page.goto(host.url + path, { waitUntil: 'networkidle' });
      const shows = (name: string) => tab.page.getByRole('heading', { name }).waitFor();
      const press = (text: string) => tab.page.getByText(text, { exact: true }).click();
      return { ...tab, shows, press };
    }

    test('a page that no route leads to hydrates at the same URL, and logs in', async () => {
      const { page, problems, shows, press } = await visit('/inline/7?a=b');
      await shows('Door 7');
      await press('In');
      await shows('Secret');
      expect(page.url()).toMatch(/\/inline\/7\?a=b$/);
      expect(problems).toEqual([expect.stringContaining('status of 401')]);
    });

    test('a login and a logout by script hold for the server, for links and for Back', async () => {
      const { page, problems, shows, press } = await visit('/who');
      await press('In');
      await shows('member');
      expect(await page.evaluate('document.cookie')).toBe('');
      await press('Secret');
      await page.waitForURL('**/redirect/a', { waitUntil: 'networkidle' });
      await press('Who');
      await shows('member');
      await press('Out');
      await shows('nobody');
      await page.evaluate('history.back()');
      await page.waitForURL('**/who?from=wall&next=%2Fredirect%2Fa');
      await shows('nobody');
      expect(problems).toEqual([]);
    });
  });
}
