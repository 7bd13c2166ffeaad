import { basename, resolve } from 'node:path';
import type { Plugin } from 'esbuild';
import {
  outlineControllers,
  type OutlinedExports,
} from '../../../../compiler/src/emit/controller-outlines.js';
import type { Compilation } from '../../../../compiler/src/index.js';
import { escapeText } from '../../../../runtime-server/src/routing/patterns/compile-path.js';

/** What a stand-in turns into as text, so that the build can tell where one has ended up. */
export const STAND_IN_TEXT = '[server-only value]';

/**
 * A value that can be called, constructed, extended, iterated and read to any depth. esbuild looks
 * a CommonJS module's named exports up through its prototype, so every name is there as well.
 */
const STAND_IN = `
const read = (_, key) => {
  if (key === 'then' || key === '__esModule') return undefined;
  if (key === Symbol.toPrimitive) return () => ${JSON.stringify(STAND_IN_TEXT)};
  if (key === Symbol.iterator) return function* () {};
  return typeof key === 'symbol' ? undefined : standIn(key);
};
const isFixed = (target, key) => Object.getOwnPropertyDescriptor(target, key)?.configurable === false;
const everyName = new Proxy({}, { get: read });
const standIn = (name) =>
  new Proxy(function () {}, {
    get: (target, key) => (isFixed(target, key) ? target[key] : key === 'name' ? name : read(target, key)),
    apply: () => standIn(name),
    construct: () => standIn(name),
    getPrototypeOf: () => everyName,
  });
`;

/** Any name can be read from it, but `export *` passes on only those that it lists. */
function moduleOf(exported: OutlinedExports = new Map()): string {
  const valueOf = (name: string): string => {
    const outline = exported.get(name);
    if (outline) return `Object.setPrototypeOf(${outline}, everyName)`;
    return `standIn(${JSON.stringify(name === 'default' ? '' : name)})`;
  };
  const named = [...exported].map(
    ([name, outline]) =>
      `${JSON.stringify(name)}: { value: ${valueOf(name)}, configurable: false, enumerable: ${Boolean(outline)} }`,
  );
  // To an ES module, all that a CommonJS module exports is its default.
  return `${STAND_IN}
module.exports = Object.defineProperties(${valueOf('default')}, { ${named.join(', ')} });`;
}

/**
 * Replaces controllers and `*.server.ts` modules, so that none of their code runs at build time.
 * `app.ts` goes too: a handler may import it, and it would run before the routes that it imports.
 */
export function standIns(appFile: string, compilation: Compilation): Plugin {
  return {
    name: 'viewi-stand-ins',
    setup(build): void {
      const outlines = outlineControllers(compilation.program.declarations);
      const resolving = Symbol();
      build.onResolve({ filter: mayNameOneOf([appFile, ...outlines.keys()]) }, async (args) => {
        if (args.pluginData === resolving) return;
        const { kind, importer, resolveDir } = args;
        const options = { kind, importer, resolveDir, pluginData: resolving };
        const { path } = await build.resolve(args.path, options);
        if (outlines.has(path)) return { path, namespace: 'stand-in' };
        const isReplaced = /\.server\.[cm]?[jt]s$/.test(path) || resolve(path) === appFile;
        return isReplaced ? { path: 'stand-in', namespace: 'stand-in' } : undefined;
      });
      build.onLoad({ filter: /./, namespace: 'stand-in' }, ({ path }) => ({
        contents: moduleOf(outlines.get(path)),
      }));
    },
  };
}

/** Each match costs a round trip from esbuild, so the filter has the files' own names. */
function mayNameOneOf(files: string[]): RegExp {
  const names = files.map((file) => escapeText(basename(file.replace(/([/\\]index)?\.ts$/, ''))));
  return new RegExp(`(\\.server|(^|/)(${names.join('|')})(/index)?)(\\.[cm]?[jt]s)?$`);
}
