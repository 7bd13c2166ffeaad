import type { PartialMessage, Plugin } from 'esbuild';
import type { Compilation } from '../compilation.js';
import type { Diagnostic } from '../diagnostics/diagnostic.js';
import type { Target } from '../emit/shared/module-writer.js';
import { Loader, type LoaderOptions } from './loader.js';

/** Compiles an application for one side. An error's `detail` is its `Diagnostic`. */
export function viewiPlugin(
  compilation: Compilation,
  target: Target,
  options?: LoaderOptions,
): Plugin {
  const loader = new Loader(compilation, target, options);
  return {
    name: 'viewi',
    setup(build) {
      build.onResolve({ filter: /^viewi:/ }, ({ path }) => loader.resolve(path));
      build.onLoad({ filter: /\.(ts|html|viewi)$/, namespace: 'file' }, async (id) => {
        const loaded = await loader.load(id);
        return (
          loaded &&
          (loaded.errors
            ? { errors: loaded.errors.map(toMessage) }
            : { contents: loaded.code, loader: 'js' })
        );
      });
    },
  };
}

function toMessage(diagnostic: Diagnostic): PartialMessage {
  const { message, file, line, column } = diagnostic;
  return { text: message, location: { file, line, column: column - 1 }, detail: diagnostic };
}
