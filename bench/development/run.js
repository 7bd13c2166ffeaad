// The development loop of Viewi beside that of Vite with Svelte, on the same generated app.
import { mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { availableParallelism, cpus, loadavg, tmpdir } from 'node:os';
import { join } from 'node:path';
import { generateApp } from './apps/generate.js';
import { svelte } from './apps/svelte.js';
import { viewi } from './apps/viewi.js';
import { launchChromium } from '../harness/chromium.js';
import { measureBuild } from './measure-build.js';
import { measureSession } from './measure-session.js';
import { readOptions } from './options.js';
import { stopAll } from './processes.js';
import { formatReport } from './report.js';

const { components, rounds, edits, large: largeSize, 'large-rounds': largeRounds } = readOptions();
console.log(
  `${availableParallelism()} cores of ${cpus()[0].model}, Node ${process.version}, load ${loadavg()[0].toFixed(1)}\n`,
);

const workspace = realpathSync(mkdtempSync(join(tmpdir(), 'viewi-bench-')));
const browser = await launchChromium();
// The browser then closes by itself, the measurement in hand fails, and all is cleaned up.
process.on('SIGINT', stopAll).on('SIGTERM', stopAll);
try {
  console.log(formatReport(await measure()));
} finally {
  await Promise.all([stopAll(), browser.close()]);
  rmSync(workspace, { recursive: true, force: true });
}

async function measure() {
  const [ours, theirs] = [viewi, svelte].map((framework, index) => ({
    ...generateApp(framework, components, join(workspace, `app-${index}`)),
    times: { start: [], template: [], class: [], build: [] },
  }));
  const large = largeRounds > 0 && {
    ...generateApp(viewi, largeSize, join(workspace, 'large')),
    components: largeSize,
    times: [],
  };

  // A first start fills the caches, Vite's prebundled dependencies among them, and is not counted.
  console.error('Warming up');
  const { text: ourText } = await measureSession(browser, ours, 0);
  const { text: theirText } = await measureSession(browser, theirs, 0);
  if (ourText !== theirText) throw new Error(`The pages differ:\n${ourText}\n${theirText}`);

  for (let round = 0; round < rounds; round++) {
    console.error(`Round ${round + 1} of ${rounds}`);
    const order = round % 2 === 0 ? [ours, theirs] : [theirs, ours];
    for (const app of order) {
      const { times } = await measureSession(browser, app, edits);
      for (const [name, values] of Object.entries(times)) app.times[name].push(...values);
    }
    for (const app of order) app.times.build.push(await measureBuild(app));
    if (round < largeRounds) large.times.push(await measureBuild(large));
  }
  return { ours, theirs, components, large };
}
