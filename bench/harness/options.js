import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { CONTENDERS } from './contenders.js';
import { output } from './paths.js';

export const USAGE = `npm run bench -- [options]

  --rows a,b        rows, by name or its beginning: ssr, http, hydration, list, size, scaling, stores
  --contenders a,b  ${Object.keys(CONTENDERS).join(', ')}
  --rounds n        samples of each contender in each row
  --pace x          multiplies the length of warm-ups and rounds on the server
  --visitors n      the larger number of stored visitors in the stores rows (100000)
  --profile         runs Viewi alone and unminified under the CPU profiler
  --out file        where the JSON goes (bench/dist/results.json)`;

export function readOptions() {
  const text = { type: 'string' };
  const flag = { type: 'boolean' };
  const { values } = parseArgs({
    options: {
      rows: text,
      contenders: text,
      rounds: text,
      pace: text,
      visitors: text,
      out: text,
      profile: flag,
      help: flag,
    },
  });
  const contenders = choose('contender', Object.keys(CONTENDERS), values.contenders);
  return {
    ...values,
    contenders: values.profile ? ['viewi'] : contenders,
    rounds: values.rounds && positive('rounds', values.rounds),
    pace: positive('pace', values.pace ?? '1'),
    visitors: values.visitors && positive('visitors', values.visitors),
    out: values.out ?? join(output, 'results.json'),
  };
}

/** The names that a list such as `ssr,http` stands for; all of them, if there is no list. */
export function choose(kind, names, list) {
  if (list === undefined) return names;
  const chosen = list.split(',').flatMap((word) => {
    const matches = names.filter((name) => name === word || name.startsWith(`${word}-`));
    if (matches.length > 0) return matches;
    throw new Error(`There is no ${kind} "${word}". Choose from ${names.join(', ')}.`);
  });
  return names.filter((name) => chosen.includes(name));
}

function positive(option, text) {
  if (Number(text) > 0 && Number.isFinite(Number(text))) return Number(text);
  throw new Error(`--${option} takes a number above 0, not "${text}".`);
}
