import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join, relative, resolve } from 'node:path';
import { expect, test } from 'vitest';
import { checkout, directoryForTest } from '../support/files.js';

/** Each circle of static imports among the built modules, where imports of types have gone. */
function cyclesIn(directory: string): string[] {
  const cycles: string[] = [];
  const done = new Set<string>();
  const visit = (file: string, path: string[]) => {
    if (path.includes(file)) {
      const circle = [...path.slice(path.indexOf(file)), file];
      cycles.push(circle.map((each) => relative(directory, each)).join(' → '));
    } else if (!done.has(file)) {
      const imports = readFileSync(file, 'utf8').matchAll(
        /^(?:import|export) (?:.* from )?'(\..*)';$/gm,
      );
      for (const [, specifier] of imports)
        visit(resolve(dirname(file), specifier), [...path, file]);
      done.add(file);
    }
  };
  const names = readdirSync(directory, { recursive: true, encoding: 'utf8' }).sort();
  for (const name of names) if (name.endsWith('.js')) visit(join(directory, name), []);
  return cycles;
}

test('no modules import each other in a circle', () => {
  expect(cyclesIn(join(checkout, 'dist'))).toEqual([]);
});

test('a circle would be noticed', async () => {
  const files = { 'a.js': "import { b } from './b.js';", 'b.js': "export * from './a.js';" };
  expect(cyclesIn(await directoryForTest(files))).toEqual(['a.js → b.js → a.js']);
});
