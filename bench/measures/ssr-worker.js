// Renders one contender's page, in a process of its own.
import { existsSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { commands } from '../harness/agent.js';
import { folderOf } from '../harness/paths.js';

const contender = process.argv[2];
const ownEntry = folderOf(contender, 'pages.js');
const entry = existsSync(ownEntry)
  ? ownEntry
  : folderOf(contender, 'workloads/dist/server/server.js');
const { pages } = await import(pathToFileURL(entry));

let render;

/** Encoding is timed too, since a string that is only concatenated has put off most of its cost. */
async function renderFor(milliseconds) {
  const start = performance.now();
  let renders = 0;
  let elapsed;
  do {
    const html = render();
    const result = typeof html === 'string' ? html : await html;
    if (typeof result === 'string') Buffer.from(result);
    renders++;
    elapsed = performance.now() - start;
  } while (elapsed < milliseconds);
  return (renders / elapsed) * 1000;
}

Object.assign(commands, {
  async load({ name, props }) {
    render = () => pages[name](props);
    return String(await render());
  },
  renderFor,
  /** Exact only if the young generation is too large to be collected during a render. */
  async allocation() {
    const before = commands.heap();
    await renderFor(0);
    return process.memoryUsage().heapUsed - before;
  },
});
console.log('Ready');
