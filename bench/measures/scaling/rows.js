// Each probe measures Viewi at one size, and gives its figures by name.
import { join } from 'node:path';
import { runNode, VIEWI_BUILD } from '../../harness/builds.js';
import { startServer } from '../../harness/processes.js';
import { summarise } from '../../harness/statistics.js';
import { requestsPerSecond } from '../http.js';
import { serveItems, visit } from '../hydration.js';
import { openList } from '../list.js';
import { cardsPage, recordsPage, startRenderer } from '../ssr.js';
import { writeApplication } from './many-routes.js';

const ROUNDS = 3;
const MEGABYTE = 1e6;
const ROOMY_HEAP = ['--min-semi-space-size=128', '--max-semi-space-size=128'];
const PEAK_MEMORY = new URL('peak-memory.js', import.meta.url).href;

async function medianOf({ rounds = ROUNDS }, sample) {
  const samples = [];
  while (samples.length < rounds) samples.push(await sample());
  return summarise(samples).median;
}

const rendering = (pageOf) => async (size, run, id) => {
  const timed = await startRenderer('viewi', pageOf(size));
  run.defer(timed.stop);
  const roomy = await startRenderer('viewi', pageOf(size), ROOMY_HEAP);
  run.defer(roomy.stop);
  for (const worker of [timed, roomy]) await worker.ask('renderFor', 300 * run.pace);
  const rate = () =>
    run.profiler.inProcess(id, timed, () => timed.ask('renderFor', 200 * run.pace));
  return {
    'render, ms': 1000 / (await medianOf(run, rate)),
    'allocated, MB': (await medianOf(run, () => roomy.ask('allocation'))) / MEGABYTE,
  };
};

/** Gives the time of `work`, and what it adds to the tab's heap. */
async function withHeap(tab, run, id, work) {
  const before = await tab.heap();
  const time = await run.profiler.record(id, tab.send, work);
  return { time, heap: ((await tab.heap()) - before) / MEGABYTE };
}

async function inBrowser(run, sample) {
  const heaps = [];
  const time = await medianOf(run, async () => {
    const { time, heap } = await sample();
    heaps.push(heap);
    return time;
  });
  return { 'time, ms': time, 'heap, MB': summarise(heaps).median };
}

async function hydrating(size, run, id) {
  const site = await serveItems('viewi', size);
  run.defer(site.stop);
  const browser = await run.chromium();
  return inBrowser(run, () =>
    visit(browser, site.url, (tab, work) => withHeap(tab, run, id, work)),
  );
}

async function creating(size, run, id) {
  const tab = await openList('viewi', run);
  const operation = { step: size === 1000 ? 'create' : 'create-many' };
  return inBrowser(run, async () => {
    const work = async () => (await tab.call('list', 'measure', operation))[0];
    return withHeap(tab, run, id, work).finally(() => tab.call('list', 'prepare', 'clear'));
  });
}

async function routing(size, run, id) {
  const folder = writeApplication(size);
  const buildStart = performance.now();
  const { stderr } = runNode(['--import', PEAK_MEMORY, ...VIEWI_BUILD], folder);
  const serverStart = performance.now();
  const server = await startServer(join(folder, 'dist/server.js'));
  const ready = performance.now();
  run.defer(server.stop);
  const heap = await server.ask('heap');

  const load = (seconds) => requestsPerSecond(`${server.url}/page-${size}/7`, seconds * run.pace);
  await load(1.5);
  const rate = await medianOf(run, () => run.profiler.inProcess(id, server, () => load(0.5)));
  return {
    'build, ms': serverStart - buildStart,
    'build peak memory, MB': (Number(stderr.split('\n').at(-1)) * 1024) / MEGABYTE,
    'server start, ms': ready - serverStart,
    'server heap, MB': heap / MEGABYTE,
    'request for the last route, ms': 1000 / rate,
  };
}

function row(id, title, size, probe) {
  async function measure(run) {
    const sizes = [size, size * 10];
    const small = await probe(sizes[0], run, `${id}-${sizes[0]}`);
    const large = await probe(sizes[1], run, `${id}-${sizes[1]}`);
    const growth = Object.keys(small).map((name) => ({
      name,
      small: small[name],
      large: large[name],
    }));
    return { sizes, growth };
  }
  return { id, title, entrants: ['viewi'], measure };
}

export const SCALING_ROWS = [
  row('scaling-rows', 'SSR, table rows', 1000, rendering(recordsPage)),
  row('scaling-components', 'SSR, cards', 100, rendering(cardsPage)),
  row('scaling-hydration', 'Hydrating rows', 1000, hydrating),
  row('scaling-list', 'Creating rows', 1000, creating),
  row('scaling-routes', 'Routes, each with a component', 100, routing),
];
