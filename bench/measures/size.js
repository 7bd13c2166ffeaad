import { gzipSync } from 'node:zlib';
import { assertEqual, normalise } from '../harness/normalise.js';
import { fetchText } from '../harness/processes.js';
import { servePage } from '../harness/site.js';
import { summarise } from '../harness/statistics.js';
import { blaming, openTab } from '../harness/tab.js';

/** Marko has no router for the browser: its links load a new document. */
const WITHOUT_ROUTER = ['marko'];

/** Each script that the browser fetches for the page, and the inline ones as one more. */
async function weigh(contender, browser, url) {
  const scripts = new Set();
  const tab = await openTab(browser, url, (page) =>
    page.on('response', (response) => {
      if (response.url().endsWith('.js')) scripts.add(response.url());
    }),
  );
  await tab.page.waitForLoadState('networkidle');
  const files = await Promise.all([...scripts].map(fetchText));
  const inline = await tab.page.locator('script:not([src], [type*=json])').allTextContents();

  await tab.call('counter', 'count');
  if (!WITHOUT_ROUTER.includes(contender)) await tab.call('counter', 'navigate');
  await tab.close();
  return [...files, inline.join('')]
    .filter(({ length }) => length > 0)
    .reduce((sum, script) => sum + gzipSync(script, { level: 9 }).length, 0);
}

async function measure({ contenders, defer, chromium }) {
  const results = {};
  const outputs = {};
  for (const name of contenders) {
    const app = name === 'svelte' ? 'kit' : 'counter';
    const site = await servePage(name, app, { name: 'counter', path: '/' });
    defer(site.stop);
    outputs[name] = normalise(site.html);
    results[name] = summarise([await blaming(name, weigh(name, await chromium(), site.url))]);
  }
  assertEqual('size', outputs);
  return { results };
}

export const SIZE_ROW = {
  id: 'size',
  title: 'JavaScript of a counter with routing',
  unit: 'bytes gzipped',
  better: 'lower',
  target: { value: 10_000 },
  entrants: ['viewi', 'svelte', 'solid', 'marko', 'vue', 'react', 'preact'],
  titles: { svelte: 'SvelteKit', marko: 'Marko, no router' },
  unranked: WITHOUT_ROUTER,
  measure,
};
