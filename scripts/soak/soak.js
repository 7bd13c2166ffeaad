import { Crowd } from './crowd.js';
import { startDemo } from './demo-process.js';
import {
  awaitHangingApi,
  awaitSlowApi,
  drawFrom,
  LEAVING,
  signInOrOut,
  STEADY,
} from './scenarios.js';

/** In this share of the rounds, the heap still grows with compiled code. */
const WARM_UP = 0.3;
const ALLOWED_GROWTH = 2 * 2 ** 20;
const REQUESTS_PER_HANG = 2000;

const drawAny = drawFrom([...STEADY, ...LEAVING]);
const drawSteady = drawFrom(STEADY);

/**
 * Puts the built demo under load behind one host, and stops it under load.
 *
 * @param {{ directory: string, host: string, requests: number, visitors: number, rounds?: number, sabotage?: string }} options
 */
export async function soak({ requests, visitors, rounds = 10, ...options }) {
  /** @type {Record<string, string[]>} What each check has found. */
  const failures = {};
  const fail = (check, detail) => void (failures[check] ??= []).push(detail);
  const demo = await startDemo(options);
  const crowd = new Crowd(demo.port, visitors, fail);
  const heap = [];
  const startedAt = performance.now();
  let inFlightAtSignal;

  try {
    await crowd.findAssets();
    await crowd.play(crowd.visitors[0], signInOrOut);
    for (let round = 1; round <= rounds && demo.isRunning(); round++) {
      await playRound(crowd, demo, Math.ceil((requests * round) / rounds));
      heap.push(await demo.measure());
    }
    if (demo.isRunning()) {
      const growth = heap.at(-1) - heap[Math.round(rounds * WARM_UP) - 1];
      if (growth > ALLOWED_GROWTH) fail('memory', `it grew by ${growth} bytes once warm`);
      inFlightAtSignal = await stopUnderLoad(crowd, demo, fail);
    } else {
      fail('crash', `it ended with ${await demo.ended}:\n${demo.lastOutput()}`);
    }
  } finally {
    crowd.disconnect();
    demo.signal('SIGKILL');
    await demo.ended;
  }
  const seconds = (performance.now() - startedAt) / 1000;
  return { ...crowd.counts, seconds, heap, inFlightAtSignal, failures };
}

async function playRound(crowd, demo, total) {
  const hangs = Math.min(
    (total - crowd.counts.requests) / REQUESTS_PER_HANG,
    crowd.visitors.length / 4,
  );
  await Promise.all(
    crowd.visitors.map(async (visitor, index) => {
      if (index + 1 <= hangs) await crowd.play(visitor, awaitHangingApi);
      while (crowd.counts.requests < total && demo.isRunning())
        await crowd.play(visitor, drawAny());
      // The server may close an idle connection just as the next round comes to use it.
      visitor.disconnect();
    }),
  );
}

/** Sends SIGTERM once every visitor is connected and busy. They go on until they are refused. */
async function stopUnderLoad(crowd, demo, fail) {
  let connected = 0;
  let inFlight;
  await Promise.all(
    crowd.visitors.map(async (visitor) => {
      await crowd.play(visitor, awaitSlowApi);
      if (++connected === crowd.visitors.length) {
        inFlight = crowd.inFlight;
        crowd.isStopping = true;
        demo.signal('SIGTERM');
      }
      while (await crowd.play(visitor, Math.random() < 0.5 ? awaitSlowApi : drawSteady()));
    }),
  );
  const code = await demo.ended;
  if (code !== 0) fail('shutdown', `it ended with ${code}:\n${demo.lastOutput()}`);
  if (inFlight === 0) fail('shutdown', 'no request was in flight');
  return inFlight;
}
