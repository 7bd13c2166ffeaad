// Builds the demo and serves it from this process, so that one signal stops everything.
import './set-up.js';
import { join } from 'node:path';
import { root, run } from './run.js';

const demo = join(root, 'demo-app');
run('node ../bin/viewi.js build', demo);
process.chdir(demo);
process.setSourceMapsEnabled(true);
await import('../demo-app/dist/server.js');
