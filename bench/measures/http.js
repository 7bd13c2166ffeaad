import autocannon from 'autocannon';
import { build } from '../harness/builds.js';
import { assertEqual, normalise } from '../harness/normalise.js';
import { fetchText, serverFileOf, startServer } from '../harness/processes.js';
import { interleave } from '../harness/statistics.js';

const APPS = { viewi: 'workloads', svelte: 'kit' };
const CONNECTIONS = 16;
const WARM_UP_SECONDS = 4;
const ROUND_SECONDS = 1.5;
const ROUNDS = 5;

export async function requestsPerSecond(url, duration) {
  const result = await autocannon({ url, duration, connections: CONNECTIONS, sampleInt: 50 });
  const failures = result.errors + result.non2xx;
  if (failures > 0) throw new Error(`${failures} requests for ${url} failed.`);
  if (result['2xx'] === 0) throw new Error(`${url} gave no answer in ${duration} s.`);
  return (result['2xx'] / (result.finish - result.start)) * 1000;
}

async function measure({ contenders, rounds = ROUNDS, pace, profiler, defer }) {
  const servers = {};
  const outputs = {};
  for (const name of contenders) {
    build(name, APPS[name]);
    servers[name] = await startServer(serverFileOf(name, APPS[name]));
    defer(servers[name].stop);
    outputs[name] = normalise(await fetchText(`${servers[name].url}/dashboard`));
  }
  assertEqual('http', outputs);

  const load = (name, seconds) =>
    requestsPerSecond(`${servers[name].url}/dashboard`, seconds * pace);
  for (const name of contenders) await load(name, WARM_UP_SECONDS);
  const results = await interleave(contenders, rounds, (name) =>
    profiler.inProcess('http', servers[name], () => load(name, ROUND_SECONDS)),
  );
  return { results };
}

export const HTTP_ROW = {
  id: 'http',
  title: 'HTTP, a page with 3 API calls',
  unit: 'requests/s',
  better: 'higher',
  target: { against: 'best peer', ratio: 2 },
  entrants: Object.keys(APPS),
  titles: { svelte: 'SvelteKit' },
  measure,
};
