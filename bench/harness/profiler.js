import { mkdirSync, writeFileSync } from 'node:fs';
import { basename, join, relative } from 'node:path';
import { output } from './paths.js';

const SAMPLING_MICROSECONDS = 100;
const FUNCTIONS_SHOWN = 20;

/** Takes CPU profiles of the timed parts, or only runs them if it is off. */
export class Profiler {
  #isOn;
  #profiles = new Map();

  constructor(isOn) {
    this.#isOn = isOn;
  }

  inProcess(name, worker, work) {
    const send = (method, parameters) => worker.ask('inspect', { method, parameters });
    return this.record(name, send, work);
  }

  /** `send` speaks the DevTools protocol. */
  async record(name, send, work) {
    if (!this.#isOn) return work();
    await send('Profiler.enable');
    await send('Profiler.setSamplingInterval', { interval: SAMPLING_MICROSECONDS });
    await send('Profiler.start');
    const result = await work();
    const { profile } = await send('Profiler.stop');
    this.#profiles.set(name, [...(this.#profiles.get(name) ?? []), profile]);
    return result;
  }

  /** Writes each row's last profile, and prints where the time of all its rounds went. */
  report() {
    for (const [name, profiles] of this.#profiles) {
      const file = join(output, 'profiles', `${name}.cpuprofile`);
      mkdirSync(join(output, 'profiles'), { recursive: true });
      writeFileSync(file, JSON.stringify(profiles.at(-1)));

      const hits = [...hitsByFunction(profiles)].sort((a, b) => b[1] - a[1]);
      const total = hits.reduce((sum, [, count]) => sum + count, 0);
      console.log(`\nSelf time in ${name} (${relative('.', file)})`);
      for (const [place, count] of hits.slice(0, FUNCTIONS_SHOWN)) {
        console.log(`${((count / total) * 100).toFixed(1).padStart(6)}%  ${place}`);
      }
    }
  }
}

function hitsByFunction(profiles) {
  const hits = new Map();
  for (const { callFrame, hitCount } of profiles.flatMap(({ nodes }) => nodes)) {
    const { functionName, url, lineNumber } = callFrame;
    if (!hitCount || functionName === '(idle)') continue;
    const line = url && `${basename(url)}:${lineNumber + 1}`;
    const place = `${functionName || '(anonymous)'} ${line}`;
    hits.set(place, (hits.get(place) ?? 0) + hitCount);
  }
  return hits;
}
