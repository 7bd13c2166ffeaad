import { basename, resolve } from 'node:path';
import type { Plugin } from 'esbuild';
import { outlineControllers } from '../../../../compiler/src/emit/controller-outlines.js';
import type { Compilation } from '../../../../compiler/src/index.js';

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
const everyName = new Proxy({}, { get: read });
const standIn = (name) =>
  new Proxy(function () {}, {
    get: (target, key) => (key === 'name' ? name : key === 'prototype' ? target.prototype : read(target, key)),
    apply: () => standIn(name),
    construct: () => standIn(name),
    getPrototypeOf: () => everyName,
  });
`;

/** A module of these classes. Every other name in it is a stand-in. */
function moduleOf(classes: Map<string, string>): string {
  const named = [...classes].map(
    ([name, code]) => `${JSON.stringify(name)}: { value: ${code}, enumerable: true }`,
  );
  // To an ES module, all that a CommonJS module exports is its default.
  return `${STAND_IN}
module.exports = Object.setPrototypeOf(${classes.get('default') ?? 'function () {}'}, everyName);
Object.defineProperties(module.exports, { ${named.join(', ')} });`;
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
      build.onLoad({ filter: /./, namespace: 'stand-in' }, ({ path }) => {
        const classes = outlines.get(path);
        return {
          contents: classes ? moduleOf(classes) : `${STAND_IN}module.exports = standIn('');`,
        };
      });
    },
  };
}

/** Each match costs a round trip from esbuild, so the filter has the files' own names. */
function mayNameOneOf(files: string[]): RegExp {
  const names = files
    .map((file) => basename(file.replace(/([/\\]index)?\.ts$/, '')))
    .map((name) => name.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&'));
  return new RegExp(`(\\.server|(^|/)(${names.join('|')})(/index)?)(\\.[cm]?[jt]s)?$`);
}
