#!/usr/bin/env node
// npm links a package's commands before it builds the package, so this file is not compiled.
import { existsSync } from 'node:fs';
import module from 'node:module';

const OLDEST_NODE = '20.19';
const entry = new URL('../dist/cli/src/main.js', import.meta.url);

if (process.versions.node.localeCompare(OLDEST_NODE, 'en', { numeric: true }) < 0) {
  console.error(`Viewi needs Node ${OLDEST_NODE} or later, and this is ${process.version}.`);
  process.exitCode = 1;
} else if (!existsSync(entry)) {
  console.error('This copy of Viewi has not been built. Run `npm install` in its folder.');
  process.exitCode = 1;
} else {
  // From Node 22.8, later runs skip compiling TypeScript's nine megabytes and the command's own code.
  module.enableCompileCache?.();
  const { main } = await import(entry.href);
  process.exitCode = await main(process.argv.slice(2));
}
