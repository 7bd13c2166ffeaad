// A call that reaches the server more than once.
import { createHash, randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { createServer, request } from 'node:http';
import type { AddressInfo, Socket } from 'node:net';
import { join } from 'node:path';
import { parse, stringify } from 'devalue';
import { afterAll, beforeAll, beforeEach, expect, onTestFinished, test } from 'vitest';
import { FileStorage } from '../../dist/runtime-server/src/index.js';
import { describeInChromium } from '../support/chromium.js';
import { createScratchApp, type ScratchApp } from '../support/scratch-app.js';
import type { RunningServer } from '../support/server-process.js';
import { REPEATS_APP } from './repeats-app.js';
import { Visitor } from './server-visitor.js';

const ONE_RUN = ['before', 'middleware', 'body', 'onUpdate', 'after'];
const MINUTE = 60_000;

let app: ScratchApp;
let servers: RunningServer[];
let storage: FileStorage;
let visitor: Visitor;
let label: string;

beforeAll(async () => {
  app = await createScratchApp(REPEATS_APP);
  await app.build();
  const VIEWI_STORAGE = join(app.root, 'records');
  servers = await Promise.all([app.start({ VIEWI_STORAGE }), app.start({ VIEWI_STORAGE })]);
  storage = new FileStorage(VIEWI_STORAGE);
}, 180_000);
afterAll(async () => {
  await storage?.close();
  await app?.remove();
});
beforeEach(async () => {
  label = randomUUID();
  visitor = new Visitor(servers[0]);
  await visitor.act('Draft/edit');
});

const control = (server: RunningServer, path: string) =>
  fetch(server.url + path, { method: 'POST' });
const output = () => servers.map((server) => server.output()).join('');
const printed = (text: string) => expect.poll(() => output().split(text).length - 1);

/** Gives a function that sends one and the same call. */
function callOf(action: string, args: unknown[] = [], id: unknown = randomUUID()) {
  return async (from = visitor) => {
    const body = { arguments: stringify(args), id };
    const answer = await from.send('POST', `/_viewi/stores/${action}`, body);
    const { result, stores = [] } = answer.body;
    const state = Object.assign({}, ...stores.map((store: any) => parse(store.state)));
    return { ...answer, state, result: result ? parse(result) : 'not kept' };
  };
}

/** What has run for this test's label, once all that the servers have printed is here. */
async function runs() {
  const mark = randomUUID();
  await Promise.all(servers.map((server) => control(server, `/print/${mark}`)));
  await printed(mark).toBe(2);
  return Array.from(output().matchAll(new RegExp(`ran ${label} (\\w+)`, 'g')), ([, step]) => step);
}

async function record() {
  const id = visitor.cookies.get('viewi-visitor')!;
  return (await storage.get(`stores/${createHash('sha256').update(id).digest('base64url')}`))!;
}

async function setClockAhead(time: number) {
  await control(servers[0], `/ahead/${time}`);
  onTestFinished(async () => void (await control(servers[0], '/ahead/0')));
}

test('a repeat runs and writes nothing, and gets the first result with the present state', async () => {
  const bump = callOf('Tally/bump', [label]);
  expect((await bump()).result).toBe(1);
  await visitor.act('Tally/bump', 'a call with no id');
  const before = await record();
  for (const server of servers) {
    const { result, state } = await bump(visitor.at(server));
    expect([result, state]).toEqual([1, { count: 2, points: 2 }]);
  }
  expect([await runs(), await record()]).toEqual([ONE_RUN, before]);
});

test.each([
  ['the same', 0],
  ['another', 1],
])('a repeat that reaches %s process during the first run waits for it', async (_, index) => {
  const held = callOf('Tally/held', [label, 0]);
  const first = held();
  await printed(`waiting ${label}`).toBe(1);
  const second = held(visitor.at(servers[index]));
  await printed(`checked ${label}`).toBe(2);
  await control(servers[0], '/open');
  expect([(await first).result, (await second).result]).toEqual([1, 1]);
  expect(await runs()).toEqual(['middleware', ...ONE_RUN]);
});

test("a repeat has the stores that were changed through Stores, and the cookie's new lifetime", async () => {
  const publish = callOf('Draft/publish');
  const { setCookies } = await publish();
  expect(setCookies).toEqual([expect.stringContaining('Max-Age')]);
  expect(await publish()).toMatchObject({ setCookies, state: { points: 1 }, result: undefined });
});

test('a store that refuses the visitor fails neither the call of another, nor its repeat', async () => {
  expect((await visitor.send('GET', '/_viewi/stores?name=Staff')).status).toBe(403);
  for (const call of [callOf('Points/earn'), callOf('Draft/edit')])
    expect([(await call()).status, (await call()).status]).toEqual([200, 200]);
});

test('a repeat is given the session that its first run began, and no other call is', async () => {
  const withoutSession = (call: ReturnType<typeof callOf>) => {
    visitor.cookies.delete('viewi-visitor-session');
    return call();
  };
  const edit = callOf('Draft/edit');
  await withoutSession(edit);
  expect((await withoutSession(edit)).state.edits).toBe(1);
  expect((await visitor.state('Draft')).edits).toBe(1);
  expect((await withoutSession(callOf('Draft/edit'))).state.edits).toBe(1);
});

test('a schema does not refuse a repeat for what the first run did', async () => {
  const take = callOf('Tally/take', [label]);
  expect([(await take()).result, (await take()).result]).toEqual([1, 1]);
  expect((await callOf('Tally/take', [label])()).status).toBe(422);
});

test('a call that failed has no receipt', async () => {
  const above = callOf('Tally/above', [1]);
  expect((await above()).status).toBe(409);
  await visitor.act('Tally/touch');
  expect((await above()).state.count).toBe(2);
});

test('a call that changes nothing writes nothing, and makes no visitor', async () => {
  const before = await record();
  const look = callOf('Tally/look');
  expect([(await look()).setCookies, await record()]).toEqual([[], before]);
  expect(await look(new Visitor(servers[0]))).toMatchObject({ result: 0, setCookies: [] });
});

test('an id stands for one call of one visitor', async () => {
  const id = randomUUID();
  await visitor.act('Tally/touch');
  const bump = callOf('Tally/bump', ['a'], id);
  expect((await bump()).result).toBe(2);
  expect((await callOf('Tally/bump', ['b'], id)()).result).toBe(3);
  expect((await callOf('Tally/give', ['a'], id)()).result).toBe('a');

  const strangers = [new Visitor(servers[0]), new Visitor(servers[0])];
  for (const stranger of strangers) expect((await bump(stranger)).result).toBe(1);
  const ids = [visitor, ...strangers].map(({ cookies }) => cookies.get('viewi-visitor'));
  expect(new Set(ids).size).toBe(3);
});

test("a repeat of a logout is a new visitor's, and leaves nothing", async () => {
  const leave = callOf('Draft/leave');
  const cookies = new Map(visitor.cookies);
  await leave();
  visitor.cookies = cookies;
  expect((await leave()).state.edits).toBe(0);
  expect(JSON.parse(await record())).toMatchObject({ entries: [] });
});

test.each(
  [null, 7, '', 'short', 'x'.repeat(65), 'sixteen or more, spaced', [randomUUID()]].map((id) => [
    id,
  ]),
)('a malformed id is refused (%#)', async (id) => {
  const { status, body } = await callOf('Tally/touch', [], id)();
  expect([status, body.detail]).toEqual([400, expect.stringContaining("The call's id must be")]);
  expect((await visitor.state('Tally')).count).toBe(0);
});

test('the record shows neither a result nor the id that opens it', async () => {
  const id = randomUUID();
  const give = callOf('Tally/give', ['pässword 🔑'], id);
  await give();
  const text = await record();
  const sealed = Buffer.from(JSON.parse(text).receipts[0].result, 'base64url');
  expect(text + sealed).not.toMatch(new RegExp(`ssword|${id}`));
  expect(await give()).toMatchObject({ result: 'pässword 🔑', state: { count: 1 } });
});

test('a result of over 4 KiB is not kept, though its receipt is', async () => {
  const fitting = 'x'.repeat(4096 - stringify('').length);
  const calls = [callOf('Tally/give', [fitting]), callOf('Tally/give', [`${fitting}x`])];
  for (const call of calls) await call();
  expect((await calls[0]()).result).toBe(fitting);
  expect(await calls[1]()).toMatchObject({ result: 'not kept', state: { count: 2 } });
});

test('the latest 100 calls have receipts, in under 16 KiB, and older results make room', async () => {
  const text = 'x'.repeat(200);
  const gives = Array.from({ length: 99 }, () => callOf('Tally/give', [text]));
  const touches = [callOf('Tally/touch'), callOf('Tally/touch')];
  for (const call of [...touches, ...gives]) await call();
  expect(JSON.stringify(JSON.parse(await record()).receipts).length).toBeLessThan(16 * 1024);
  expect((await gives[98]()).result).toBe(text);
  expect((await gives[0]()).result).toBe('not kept');
  expect(await touches[1]()).toMatchObject({ result: undefined, state: { count: 101 } });
  expect((await touches[0]()).state.count).toBe(102);
});

test('a receipt lasts 10 minutes, and goes with the next write after that', async () => {
  const touch = callOf('Tally/touch');
  await touch();
  await setClockAhead(9 * MINUTE);
  expect((await touch()).state.count).toBe(1);
  await setClockAhead(10 * MINUTE);
  await visitor.act('Tally/touch');
  expect(JSON.parse(await record())).not.toHaveProperty('receipts');
  expect((await touch()).state.count).toBe(3);
});

test("a receipt outlasts the record's daily renewal", async () => {
  await visitor.act('Tally/touch');
  const { renewedAt } = JSON.parse(await record());
  const touch = callOf('Tally/touch');
  await setClockAhead((24 * 60 - 2) * MINUTE);
  await touch();
  await setClockAhead((24 * 60 + 2) * MINUTE);
  await visitor.state('Tally');
  await expect.poll(async () => JSON.parse(await record()).renewedAt).toBeGreaterThan(renewedAt);
  expect((await touch()).state.count).toBe(2);
});

describeInChromium('a connection that closes ahead of the answer', (chromium) => {
  /** Runs `tally.held` behind a balancer, which drops the browser and turns to the other process. */
  async function cutShort(size: number) {
    let target = servers[0];
    let latestAction: Socket;
    const balancer = createServer((incoming, outgoing) => {
      const { method, headers, url, socket } = incoming;
      if (method === 'POST') latestAction = socket;
      const onward = request(target.url + url, { method, headers }, (answer) =>
        answer.pipe(outgoing.writeHead(answer.statusCode!, answer.headers)),
      );
      incoming.pipe(onward.on('error', () => socket.destroy()));
    });
    // Only a connection that was used before is tried again, so none may time out.
    balancer.keepAliveTimeout = 0;
    await once(balancer.listen(0, '127.0.0.1'), 'listening');
    onTestFinished(() => balancer.close().closeAllConnections());

    const { page } = await chromium.open();
    await page.goto(`http://127.0.0.1:${(balancer.address() as AddressInfo).port}`);
    await page.waitForFunction('window.tally');
    await page.evaluate('tally.touch().then(() => tally.touch())');
    const outcome = page.evaluate(
      `tally.held('${label}', ${size}).catch(({ status, message }) => ({ status, message }))`,
    );
    await printed(`waiting ${label}`).toBe(1);
    target = servers[1];
    latestAction!.destroy();
    await printed(`checked ${label}`).toBe(2);
    await control(servers[0], '/open');
    return { outcome: await outcome, shown: await page.textContent('p'), runs: await runs() };
  }

  test('makes Chromium send the call again, which resolves from its one run', async () => {
    expect(await cutShort(0)).toEqual({
      outcome: 3,
      shown: '3 1',
      runs: ['middleware', ...ONE_RUN],
    });
  });

  test('is a 410, with the new state in place, if the result was too large to keep', async () => {
    expect(await cutShort(5000)).toMatchObject({
      outcome: { status: 410, message: 'The change was made, but its result was lost.' },
      shown: '3 1',
    });
  });
});
