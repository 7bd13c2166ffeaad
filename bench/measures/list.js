import { assertEqual, normalise } from '../harness/normalise.js';
import { servePage } from '../harness/site.js';
import { geometricMean, summarise, turnOrder } from '../harness/statistics.js';
import { blaming, holdScripts, openTab } from '../harness/tab.js';

const ROUNDS = 4;

/**
 * One turn of a contender. Each step starts from what the one before has left, and is timed under
 * its `id`, if it has one. The short ones are repeated, as a single sample of them is noisy.
 */
const TURN = [
  { id: 'create', step: 'create' },
  { id: 'clear', step: 'clear' },
  { id: 'create', step: 'create' },
  { id: 'replace', step: 'create' },
  { id: 'update', step: 'update', repeats: 3 },
  { id: 'select', step: 'select', repeats: 6 },
  { id: 'swap', step: 'swap', repeats: 3 },
  { id: 'remove', step: 'remove', repeats: 3 },
  { id: 'append', step: 'append' },
  { step: 'clear' },
  { id: 'create-many', step: 'create-many' },
];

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
  for (const step of ['create', 'update', 'select', 'swap', 'remove']) {
    await tab.call('list', 'prepare', step);
  }
  const markup = normalise(await tab.call('list', 'markup'));
  await tab.call('list', 'prepare', 'clear');
  return markup;
}

/** Gives the steps' times, and the rows that each left. */
async function takeTurn({ call, send }, profiler) {
  const times = [];
  let shown = '';
  for (const { id, ...operation } of TURN) {
    const work = () => call('list', 'measure', operation);
    if (id) times.push({ id, samples: await profiler.record(`list-${id}`, send, work) });
    else await work();
    shown += await call('list', 'settle');
  }
  // So that this tab holds nothing during the others' turns.
  await call('list', 'prepare', 'clear');
  return { times, shown };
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

  const turns = Object.fromEntries(contenders.map((name) => [name, []]));
  for (const name of turnOrder(contenders, rounds)) {
    const { times, shown } = await blaming(name, takeTurn(tabs[name], profiler));
    turns[name].push(...times);
    outputs[name] += shown;
  }
  assertEqual('list', outputs);

  const parts = {};
  for (const { id } of TURN.filter(({ id }) => id)) {
    const samplesOf = (name) =>
      turns[name].filter((time) => time.id === id).flatMap(({ samples }) => samples);
    parts[id] = Object.fromEntries(contenders.map((name) => [name, summarise(samplesOf(name))]));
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
