import { readOptions, USAGE } from './harness/options.js';
import { setUp } from './harness/set-up.js';

try {
  const options = readOptions();
  if (options.help) {
    console.log(USAGE);
  } else {
    setUp();
    process.env.NODE_ENV = 'production';
    if (options.profile) process.env.BENCH_PROFILE = '1';
    // Only now are its dependencies installed.
    const { runRows } = await import('./harness/run-rows.js');
    await runRows(options);
  }
} catch (error) {
  console.error(error.message);
  process.exitCode = 1;
}
