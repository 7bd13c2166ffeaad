import { assertEqual, normalise } from '../harness/normalise.js';
import { servePage } from '../harness/site.js';
import { geometricMean, interleave } from '../harness/statistics.js';
import { blaming, holdScripts, openTab } from '../harness/tab.js';

const ROUNDS = 5;

/** `from` is the step before. The short operations are repeated, as one sample of them is noisy. */
const OPERATIONS = {
  create: { step: 'create', repeats: 1 },
  replace: { from: 'create', step: 'create', repeats: 1 },
  update: { from: 'create', step: 'update', repeats: 3 },
  select: { from: 'create', step: 'select', repeats: 6 },
  swap: { from: 'create', step: 'swap', repeats: 3 },
  remove: { from: 'create', step: 'remove', repeats: 3 },
  append: { from: 'create', step: 'append', repeats: 1 },
  clear: { from: 'create', step: 'clear', repeats: 1 },
  'create-many': { step: 'create-many', repeats: 1 },
};

export async function openList(contender, { defer, chromium }) {
  const site = await servePage(
    contender,
    'workloads',
    { name: 'list', path: '/list' },
    holdScripts,
  );
  defer(site.stop);
  const tab = await openTab(await chromium(), site.url);
  defer(tab.close);
  await tab.call('hydration', 'hydrate');
  await tab.call('list', 'prepare', 'clear');
  return tab;
}

/** Runs each step but the longest once, and gives the markup that they leave. */
async function warmUp(tab) {
  for (const step of ['create', 'create', 'update', 'select', 'swap', 'remove']) {
    await tab.call('list', 'prepare', step);
  }
  const markup = normalise(await tab.call('list', 'markup'));
  await tab.call('list', 'finish');
  return markup;
}

async function measure(run) {
  const { contenders, rounds = ROUNDS, profiler } = run;
  const tabs = {};
  const outputs = {};
  for (const name of contenders) {
    tabs[name] = await blaming(name, openList(name, run));
    outputs[name] = await blaming(name, warmUp(tabs[name]));
  }
  assertEqual('list', outputs);

  const parts = {};
  for (const [id, operation] of Object.entries(OPERATIONS)) {
    const sample = async (name) => {
      const { call, send } = tabs[name];
      if (operation.from) await call('list', 'prepare', operation.from);
      const times = await profiler.record(`list-${id}`, send, () =>
        call('list', 'measure', operation),
      );
      outputs[name] = await call('list', 'finish');
      return times;
    };
    parts[id] = await interleave(contenders, rounds, (name) => blaming(name, sample(name)));
    assertEqual(`list, ${id}`, outputs);
  }

  const meansOf = (name) => {
    const mean = (key) => geometricMean(Object.values(parts).map((part) => part[name][key]));
    return { median: mean('median'), low: mean('low'), high: mean('high') };
  };
  return { results: Object.fromEntries(contenders.map((name) => [name, meansOf(name)])), parts };
}

export const LIST_ROW = {
  id: 'list',
  title: 'Nine list operations, geometric mean',
  unit: 'ms',
  better: 'lower',
  target: { against: 'solid', ratio: 1 },
  measure,
};
