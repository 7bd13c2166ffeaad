import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { startNode } from './processes.js';

/** The milliseconds of a production build from nothing, with the start of its process. */
export async function measureBuild({ framework, root }) {
  rmSync(join(root, 'dist'), { recursive: true, force: true });
  const started = performance.now();
  await startNode(root, framework.build).ended;
  return performance.now() - started;
}
