import { setTimeout } from 'node:timers/promises';
import { makeItems } from '../data/pages.js';
import { assertEqual, normalise } from '../harness/normalise.js';
import { servePage } from '../harness/site.js';
import { interleave } from '../harness/statistics.js';
import { blaming, holdScripts, openTab } from '../harness/tab.js';

const ROUNDS = 7;
const SETTLING_MILLISECONDS = 700;

export function serveItems(contender, count) {
  const page = { name: 'items', path: `/items/${count}`, props: { items: makeItems(count) } };
  return servePage(contender, 'workloads', page, holdScripts);
}

/** A first visit: no code is warm. `measure` gets the tab and the step that hydrates it. */
export async function visit(browser, url, measure) {
  const tab = await openTab(browser, url);
  // Opening a context keeps the browser's other processes busy for a while.
  await setTimeout(SETTLING_MILLISECONDS);
  await tab.call('hydration', 'prepare');
  const result = await measure(tab, () => tab.call('hydration', 'hydrate'));
  await tab.call('hydration', 'verify');
  await tab.close();
  return result;
}

async function measure({ contenders, rounds = ROUNDS, profiler, defer, chromium }) {
  const sites = {};
  const outputs = {};
  for (const name of contenders) {
    sites[name] = await serveItems(name, 1000);
    defer(sites[name].stop);
    outputs[name] = normalise(sites[name].html);
  }
  assertEqual('hydration', outputs);

  const browser = await chromium();
  const timed = (tab, hydrate) => profiler.record('hydration', tab.send, hydrate);
  const results = await interleave(contenders, rounds, (name) =>
    blaming(name, visit(browser, sites[name].url, timed)),
  );
  return { results };
}

export const HYDRATION_ROW = {
  id: 'hydration',
  title: 'Hydrating 1,000 rows',
  unit: 'ms',
  better: 'lower',
  target: { against: 'best peer', ratio: 0.6 },
  titles: { limit: 'Bare DOM walk' },
  measure,
};
