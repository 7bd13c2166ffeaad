import { once } from 'node:events';
import { request } from 'node:http';
import { gzipSync } from 'node:zlib';
import { afterAll, afterEach, beforeAll, describe, expect, test } from 'vitest';
import { pageState, printed, send, type Sent } from '../http/support/client.js';
import { describeInChromium } from '../support/chromium.js';
import { createScratchApp, type ScratchApp } from '../support/scratch-app.js';
import type { RunningServer } from '../support/server-process.js';
import { LIMITS_APP, TREES } from './app.js';
import { MEMORY_CAP } from './capped.js';

const MEBIBYTE = 2 ** 20;
const ENDLESS = 1e9;
const TOO_DEEP = 'is nested more than 128 deep. Does its data contain itself?';

let app: ScratchApp;
let server: RunningServer;

const ask = (path: string, options?: Sent) => send(server.url, path, options);
const reported = async (from = server) => JSON.parse((await send(from.url, '/errors')).text);
const call = async (url: string, times = 1) =>
  printed(await ask(`/calls?url=${url}&times=${times}`));

beforeAll(async () => {
  app = await createScratchApp(LIMITS_APP);
  await app.build();
  server = await app.start(MEMORY_CAP);
});
// It also shows that the server has lived through the test.
afterEach(() => reported());
afterAll(() => app?.remove());

describe.each(TREES)('recursion on the server: %s', (kind) => {
  test('128 levels below the first are rendered', async () => {
    const { text } = await ask(`/tree/${kind}/129/1`);
    expect(text.match(/class="node"/g)).toHaveLength(129);
    expect(await reported()).toEqual([]);
  });

  test('an endless chain is refused, which a boundary can contain', async () => {
    const { status } = await ask(`/tree/${kind}/${ENDLESS}/1`);
    expect(status).toBe(kind === 'Guarded' ? 200 : 500);
    expect(await reported()).toEqual([`<${kind}> ${TOO_DEEP}`]);
  });

  test('an endless tree is refused', async () => {
    expect((await ask(`/tree/${kind}/${ENDLESS}/3`)).status).toBe(500);
    expect((await reported()).at(-1)).toMatch(/more than 128 deep|100000 (recursive )?components/);
  });
});

describeInChromium('recursion in the browser', (chromium) => {
  async function show(path: string, timeout?: number) {
    const tab = await chromium.open();
    await tab.page.goto(`${server.url}${path}?later=1`, { waitUntil: 'networkidle' });
    await tab.page.getByText('Show').click({ timeout });
    await tab.page.getByText('Hide').waitFor();
    return tab;
  }

  test.each(TREES)('%s: 128 levels below the first are hydrated, and made afresh', async (kind) => {
    const { page, problems } = await chromium.open();
    await page.goto(`${server.url}/tree/${kind}/129/1`, { waitUntil: 'networkidle' });
    await page.getByText('Hide').click();
    await page.getByText('Show').click();
    await expect.poll(() => page.locator('.node').count()).toBe(129);
    expect(problems.filter((text) => !text.includes('404'))).toEqual([]);
  });

  test.each(TREES)('%s: an endless tree gives one error, and the page lives on', async (kind) => {
    const { page, problems } = await show(`/tree/${kind}/${ENDLESS}/3`);
    await page.getByText('Hide').click();
    await page.getByText('Show').waitFor();
    const errors = problems.filter((text) => !text.includes('404'));
    expect(errors).toEqual([expect.stringContaining(TOO_DEEP)]);
  });

  test('a template that would use up the stack is stopped before it does', async () => {
    const { problems } = await show(`/tree/Heavy/${ENDLESS}/3`);
    const errors = problems.filter((text) => !text.includes('404'));
    expect(errors).toEqual([expect.stringMatching(/<Heavy> is nested more than \d\d deep/)]);
  });

  test('a tree that is too wide stops growing', async () => {
    const { problems } = await show('/tree/Plain/5/100', 200_000);
    expect(problems.join()).toContain('past the 100000 recursive components');
  }, 240_000);
});

describe('a render', () => {
  test('may have nearly 100,000 recursive components, and no more', async () => {
    expect((await ask('/tree/Plain/3/315')).status).toBe(200);
    expect((await ask('/tree/Plain/9/315')).status).toBe(500);
    expect(await reported()).toEqual([expect.stringContaining('100000 recursive components')]);
  });

  test('may wait for nearly 100,000 components, and no more', async () => {
    expect((await ask('/grid/waiting/316')).status).toBe(200);
    expect((await ask('/grid/waiting/100000')).status).toBe(500);
    expect(await reported()).toEqual([expect.stringContaining('100000 components that wait')]);
  });

  test('may be nearly 32 Mi characters long, and no more', async () => {
    expect((await ask('/grid/text/480')).bytes.length).toBeGreaterThan(30 * MEBIBYTE);
    expect((await ask('/grid/text/100000')).status).toBe(500);
    expect(await reported()).toEqual([expect.stringContaining('(limits.page)')]);
  });

  test('ends at the deadline, whether it waits or never pauses', async () => {
    const hurried = await app.start({ ...MEMORY_CAP, DEADLINE: '300' });
    for (const path of ['/calls?url=/api/hanging', '/grid/slow/100000']) {
      expect((await send(hurried.url, path)).status).toBe(504);
      expect(await reported(hurried)).toEqual([expect.stringContaining('deadline of 300 ms')]);
    }
    await hurried.stop();
  });
});

describe('a request', () => {
  test.each([
    ['a path', '/echo/', 4096],
    ['a path with its query', '/echo?', 8192],
  ])('%s may be as long as the limit', async (_name, start, limit) => {
    expect((await ask(start.padEnd(limit, 'a'))).status).toBe(200);
    expect((await ask(start.padEnd(limit + 1, 'a'))).status).toBe(414);
    expect((await ask(start.padEnd(20_000, 'a'))).status).toBe(431);
  });

  test('a body may have 1 MiB', async () => {
    const post = (length: number) =>
      ask('/length', {
        method: 'POST',
        body: Buffer.alloc(length),
        headers: { connection: 'keep-alive' },
      });
    expect((await post(MEBIBYTE)).text).toBe(`${MEBIBYTE}`);
    expect((await post(MEBIBYTE + 1)).status).toBe(413);
  });

  test.each([{}, { 'content-length': String(2 ** 40) }])(
    'an endless body with %j is refused',
    async (headers) => {
      const upload = request(`${server.url}/length`, { method: 'POST', headers });
      const write = () => upload.write(Buffer.alloc(65_536));
      upload.on('drain', write).on('error', () => {});
      write();
      const [response] = await once(upload, 'response');
      upload.destroy();
      expect(response.statusCode).toBe(413);
    },
  );

  test("a compressed body is refused, or measured as the host's parser has inflated it", async () => {
    const post = (type: string, length: number) =>
      ask('/length', {
        method: 'POST',
        headers: { 'content-type': type, 'content-encoding': 'gzip' },
        body: gzipSync(JSON.stringify(['x'.repeat(length - 4)])),
      });
    expect((await post('text/plain', 19 * MEBIBYTE)).status).toBe(415);
    expect((await post('application/json', MEBIBYTE)).text).toBe(`${MEBIBYTE}`);
    expect((await post('application/json', 19 * MEBIBYTE)).status).toBe(413);
  });
});

describe("a page's calls", () => {
  test('an answer may have 32 MiB, compressed or not', async () => {
    expect(await call(`/api/text/${32 * MEBIBYTE}`)).toBe('answered');
    expect(await call('/api/endless')).toContain('(limits.answer)');
    expect(await call('/api/bomb')).toContain('(limits.answer)');
  });

  test('4 Mi characters of answers travel with the page', async () => {
    const fitting = await ask(`/calls?url=/api/text/${4 * MEBIBYTE - 200}`);
    expect(pageState(fitting).calls[0].body).toHaveLength(4 * MEBIBYTE - 200);
    expect(await reported()).toEqual([]);

    const { bytes } = await ask(`/calls?url=/api/text/${30 * MEBIBYTE}`);
    expect(bytes.length).toBeLessThan(10_000);
    expect(await reported()).toEqual([expect.stringContaining('limits.transfer')]);
  });

  test('there may be 1,000', async () => {
    expect(await call('/echo', 1000)).toBe('answered');
    expect(await call('/echo', ENDLESS)).toContain('(limits.calls)');
  });

  test('one may follow 20 redirects', async () => {
    expect(await call('/api/hop/20')).toBe('answered');
    expect(await call(`/api/hop/${ENDLESS}`)).toContain('(limits.redirects)');
  });

  test.each([
    ['calls', '/api/chain'],
    ['renders', '/api/render'],
  ])('4 %s may lie inside one another', async (_name, path) => {
    expect(await call(`${path}/4`)).toBe('answered');
    expect(await call(`${path}/${ENDLESS}`)).not.toBe('answered');
    expect((await reported())[0]).toContain('(limits.nesting)');
  });
});
