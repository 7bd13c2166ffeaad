// Loaded first into a build, to print its peak memory as its last line.
import { writeSync } from 'node:fs';
import { isMainThread } from 'node:worker_threads';

if (isMainThread) process.on('exit', () => writeSync(2, `\n${process.resourceUsage().maxRSS}`));
