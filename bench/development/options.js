import { parseArgs } from 'node:util';
import { SMALLEST_APP } from './apps/plan.js';

const NUMBERS = {
  components: { initial: 500, least: SMALLEST_APP, help: 'the size of both apps' },
  rounds: { initial: 3, least: 1, help: 'starts and builds of each app' },
  edits: { initial: 4, least: 0, help: 'edits of each kind in a round' },
  large: { initial: 5000, least: SMALLEST_APP, help: 'the size of the large Viewi app' },
  'large-rounds': { initial: 1, least: 0, help: 'builds of the large app, at most one a round' },
};

const USAGE = [
  'Usage: node bench/development/run.js [options]',
  ...Object.entries(NUMBERS).map(
    ([name, { initial, help }]) => `  --${`${name} <n>`.padEnd(18)} ${help} (${initial})`,
  ),
].join('\n');

/** The command line's numbers, by name. Ends the process for `--help` or a wrong option. */
export function readOptions() {
  const flags = Object.keys(NUMBERS).map((name) => [name, { type: 'string' }]);
  try {
    const { values } = parseArgs({
      options: { ...Object.fromEntries(flags), help: { type: 'boolean' } },
    });
    if (!values.help) {
      return Object.fromEntries(Object.keys(NUMBERS).map((name) => [name, numberOf(name, values)]));
    }
    console.log(USAGE);
    process.exit(0);
  } catch (error) {
    console.error(`${error.message}\n${USAGE}`);
    process.exit(2);
  }
}

function numberOf(name, values) {
  const { initial, least } = NUMBERS[name];
  const value = Number(values[name] ?? initial);
  if (Number.isInteger(value) && value >= least) return value;
  throw new Error(`--${name} takes a whole number from ${least}.`);
}
