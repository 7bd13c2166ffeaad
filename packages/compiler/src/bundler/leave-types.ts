import { existsSync } from 'node:fs';
import { dirname, join, sep } from 'node:path';
import type { BuildOptions } from 'esbuild';
import type { Program } from '../link/program.js';
import type { TypedModule } from './typed-module.js';

/** These lower decorators, as `TypedModule` does. */
const TARGETS = /^(es2022|node20[.\d]*)$/;

/**
 * Tells the modules whose types esbuild can strip in the pass that it makes anyway, which saves a
 * call to it for each. It compiles a class as the nearest tsconfig.json says, so that must agree
 * with `TypedModule`.
 */
export function mayLeaveTypes(
  { root, declarations }: Program,
  { target, tsconfig, tsconfigRaw }: BuildOptions,
): (module: TypedModule) => boolean {
  const options = declarations.graph.compilerOptions;
  const agrees =
    TARGETS.test(String(target)) &&
    !(tsconfig ?? tsconfigRaw) &&
    options.useDefineForClassFields === false &&
    !options.verbatimModuleSyntax &&
    !options['preserveValueImports'] &&
    !options['importsNotUsedAsValues'];

  const known = new Map([[root, true]]);
  const followsRoot = (folder: string): boolean => {
    if (!known.has(folder)) {
      const isOwn = folder.startsWith(root + sep) && !folder.endsWith(`${sep}node_modules`);
      const hasConfig = ['tsconfig.json', 'jsconfig.json'].some((name) =>
        existsSync(join(folder, name)),
      );
      known.set(folder, isOwn && !hasConfig && followsRoot(dirname(folder)));
    }
    return known.get(folder)!;
  };
  return ({ isView, source: { file, text } }) =>
    isView || (agrees && followsRoot(dirname(file)) && linksAlike(text));
}

/** esbuild judges missing names otherwise in TypeScript that lists exports, or has only types. */
function linksAlike(text: string): boolean {
  return /^export (default )?(abstract )?class /m.test(text) && !/\bexport\s*\{/.test(text);
}
