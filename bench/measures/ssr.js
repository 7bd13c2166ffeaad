import { fileURLToPath } from 'node:url';
import { makeProducts, makeRecords, makeTree } from '../data/pages.js';
import { build } from '../harness/builds.js';
import { assertEqual, normalise } from '../harness/normalise.js';
import { startProcess } from '../harness/processes.js';
import { interleave } from '../harness/statistics.js';

const WORKER = fileURLToPath(new URL('ssr-worker.js', import.meta.url));
const WARM_UP_MILLISECONDS = 500;
const ROUND_MILLISECONDS = 100;
const ROUNDS = 7;

export const cardsPage = (count) => ({ name: 'cards', props: { products: makeProducts(count) } });
export const recordsPage = (count, options) => ({
  name: 'records',
  props: { records: makeRecords(count, options) },
});

export async function startRenderer(contender, page, flags) {
  build(contender, 'workloads');
  const worker = startProcess(WORKER, { parameters: [contender], flags });
  await worker.ready;
  return { ...worker, html: await worker.ask('load', page) };
}

function row(id, title, reach, page) {
  async function measure({ contenders, rounds = ROUNDS, pace, profiler, defer }) {
    const workers = {};
    const outputs = {};
    for (const name of contenders) {
      workers[name] = await startRenderer(name, page);
      defer(workers[name].stop);
      outputs[name] = normalise(workers[name].html);
    }
    assertEqual(id, outputs);

    for (const name of contenders)
      await workers[name].ask('renderFor', WARM_UP_MILLISECONDS * pace);
    const results = await interleave(contenders, rounds, (name) =>
      profiler.inProcess(id, workers[name], () =>
        workers[name].ask('renderFor', ROUND_MILLISECONDS * pace),
      ),
    );
    for (const name of contenders) results[name].bytes = Buffer.byteLength(workers[name].html);
    return { results };
  }
  const target = { against: 'best peer', ratio: reach };
  return { id, title, unit: 'pages/s', better: 'higher', target, measure };
}

export const SSR_ROWS = [
  row('ssr-cards', 'SSR, 100 product cards', 1.5, cardsPage(100)),
  row('ssr-tree', 'SSR, a tree with slots', 1.5, { name: 'tree', props: { root: makeTree(6, 4) } }),
  row('ssr-table-500', 'SSR, 500 rows', 1.2, recordsPage(500)),
  row('ssr-table-1000', 'SSR, 1,000 rows', 1.2, recordsPage(1000)),
  row('ssr-non-latin-500', 'SSR, 500 rows, non-Latin', 1.2, recordsPage(500, { latin: false })),
  row('ssr-non-latin-1000', 'SSR, 1,000 rows, non-Latin', 1.2, recordsPage(1000, { latin: false })),
];
