import { resolve } from 'node:path';
import type { Plugin } from 'esbuild';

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
module.exports = standIn('');
`;

/**
 * Replaces `*.server.ts` modules, so that none of their code runs at build time. `app.ts` goes too:
 * a handler may import it, and it would run before the routes that it imports.
 */
export function standIns(appFile: string): Plugin {
  return {
    name: 'viewi-stand-ins',
    setup(build): void {
      const standIn = { path: 'stand-in', namespace: 'stand-in' };
      const resolving = Symbol();
      build.onResolve({ filter: /(\.server|(^|\/)app)(\.[cm]?[jt]s)?$/ }, async (args) => {
        if (args.pluginData === resolving) return;
        const { kind, importer, resolveDir } = args;
        const found = await build.resolve(args.path, {
          kind,
          importer,
          resolveDir,
          pluginData: resolving,
        });
        const isServerModule = /\.server\.[cm]?[jt]s$/.test(found.path);
        return isServerModule || resolve(found.path) === appFile ? standIn : undefined;
      });
      build.onLoad({ filter: /./, namespace: 'stand-in' }, () => ({ contents: STAND_IN }));
    },
  };
}
