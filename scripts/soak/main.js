// npm run soak -- [fastify] [express] [koa] [--requests 200000] [--visitors 100] [--break <check>]
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { root, run } from '../run.js';
import { SABOTAGE } from './server/sabotage.js';
import { soak } from './soak.js';

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    requests: { type: 'string', default: '200000' },
    visitors: { type: 'string', default: '100' },
    break: { type: 'string' },
  },
});
const [requests, visitors] = [Number(values.requests), Number(values.visitors)];
if (!Number.isInteger(requests) || !Number.isInteger(visitors) || requests < 10 || visitors < 2) {
  refuse('--requests takes a whole number from 10, and --visitors one from 2.');
}
if (values.break !== undefined && !Object.hasOwn(SABOTAGE, values.break)) {
  refuse(`--break takes one of ${Object.keys(SABOTAGE).join(', ')}.`);
}

const directory = join(root, 'demo-app');
run('node ../bin/viewi.js build', directory);

for (const host of positionals.length > 0 ? positionals : ['fastify', 'express', 'koa']) {
  const result = await soak({ directory, host, requests, visitors, sabotage: values.break });
  const mebibytes = result.heap.map((bytes) => (bytes / 2 ** 20).toFixed(1));
  console.log(`\n${host}: ${result.requests} requests in ${result.seconds.toFixed(0)} s`);
  console.log(`  ${result.pages} pages checked, ${result.abandoned} requests abandoned`);
  console.log(`  MiB in use after each round: ${mebibytes.join(' ')}`);
  console.log(`  ${result.inFlightAtSignal ?? 'no'} requests in flight at SIGTERM`);

  const failures = Object.entries(result.failures);
  for (const [check, details] of failures) {
    console.log(`  FAILED ${check}, ${details.length} times`);
    for (const detail of [...new Set(details)].slice(0, 8)) console.log(`    ${detail}`);
  }
  if (failures.length === 0) console.log('  passed');
  else process.exitCode = 1;
}

function refuse(message) {
  console.error(message);
  process.exit(2);
}
