import { mkdirSync, writeFileSync } from 'node:fs';
import { availableParallelism, cpus, loadavg } from 'node:os';
import { dirname } from 'node:path';
import { HTTP_ROW } from '../measures/http.js';
import { HYDRATION_ROW } from '../measures/hydration.js';
import { LIST_ROW } from '../measures/list.js';
import { SCALING_ROWS } from '../measures/scaling/rows.js';
import { SIZE_ROW } from '../measures/size.js';
import { SSR_ROWS } from '../measures/ssr.js';
import { STORE_ROWS } from '../measures/stores/rows.js';
import { formatRow, formatTargets } from '../report/tables.js';
import { launchChromium } from './chromium.js';
import { CONTENDERS } from './contenders.js';
import { choose } from './options.js';
import { Profiler } from './profiler.js';
import { installedVersion } from './set-up.js';

const ROWS = [
  ...SSR_ROWS,
  HTTP_ROW,
  HYDRATION_ROW,
  LIST_ROW,
  SIZE_ROW,
  ...SCALING_ROWS,
  ...STORE_ROWS,
];

/** Measures and prints the chosen rows. One that fails is reported, and the others still run. */
export async function runRows(options) {
  const ids = choose(
    'row',
    ROWS.map(({ id }) => id),
    options.rows,
  );
  const profiler = new Profiler(options.profile);
  const report = { ...describeRun(options), rows: [] };
  let browser;
  const chromium = async () => {
    browser ??= await launchChromium();
    report.versions.chromium = browser.version();
    return browser;
  };

  for (const { measure, entrants, ...row } of ROWS.filter(({ id }) => ids.includes(id))) {
    const contenders = options.contenders.filter((name) => entrants?.includes(name) ?? true);
    if (contenders.length === 0) continue;
    const start = performance.now();
    const cleanUps = [];
    const defer = (cleanUp) => cleanUps.unshift(cleanUp);
    try {
      Object.assign(row, await measure({ ...options, contenders, profiler, chromium, defer }));
      row.seconds = Math.round((performance.now() - start) / 1000);
      report.rows.push(row);
      console.log(`\n${row.id}, measured in ${row.seconds} s\n\n${formatRow(row)}`);
    } catch (error) {
      console.error(`\n${row.id} failed: ${error.message}`);
      process.exitCode = 1;
    }
    if (!options.profile) save(report, options.out);
    for (const cleanUp of cleanUps) await cleanUp();
  }
  await browser?.close();

  if (options.profile) profiler.report();
  else console.log(`\n${formatTargets(report.rows)}\n\nThe results are in ${options.out}`);
}

function describeRun({ contenders, rounds, pace }) {
  const packages = contenders.flatMap((name) => CONTENDERS[name].packages);
  const versions = packages.map((name) => [name, installedVersion(name)]);
  return {
    date: new Date().toISOString(),
    machine: { cpu: cpus()[0]?.model, cores: availableParallelism(), load: loadavg()[0] },
    settings: { rounds, pace },
    versions: { node: process.versions.node, ...Object.fromEntries(versions) },
  };
}

function save(report, file) {
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, `${JSON.stringify(report, null, 2)}\n`);
}
