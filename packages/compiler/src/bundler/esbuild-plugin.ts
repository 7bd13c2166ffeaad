import { resolve } from 'node:path';
import type { Message, OnLoadResult, PartialMessage, Plugin } from 'esbuild';
import type { Compilation } from '../compilation.js';
import type { Diagnostic } from '../diagnostics/diagnostic.js';
import type { Target } from '../emit/shared/module-writer.js';
import { Loader, type LoaderOptions } from './loader.js';
import { mayLeaveTypes } from './leave-types.js';
import { TypedModule } from './typed-module.js';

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
      const { absWorkingDir = '.' } = build.initialOptions;
      const typed = new Map<string, TypedModule>();
      const mayLeaveTypesIn = mayLeaveTypes(compilation.program, build.initialOptions);

      build.onResolve({ filter: /^viewi:/ }, ({ path }) => loader.resolve(path));
      build.onLoad({ filter: /\.(ts|html|viewi)$/, namespace: 'file' }, (id) => {
        const module = loader.emit(id);
        if (!(module instanceof TypedModule && mayLeaveTypesIn(module))) return toResult(module);
        typed.set(id.path + id.suffix, module);
        return { contents: module.toTypeScript(), loader: 'ts' };
      });
      build.onEnd(async ({ errors }) => {
        for (const error of errors) {
          const module = error.location && typed.get(resolve(absWorkingDir, error.location.file));
          if (module) await placeInSource(error, module);
        }
      });
    },
  };
}

async function toResult(module: ReturnType<Loader['emit']>): Promise<OnLoadResult | undefined> {
  const loaded = module instanceof TypedModule ? await module.toJavaScript() : module;
  if (!loaded) return undefined;
  return loaded.errors
    ? { errors: loaded.errors.map(toMessage) }
    : { contents: loaded.code, loader: 'js' };
}

/** The bundler places a syntax error in the generated code, which nobody wrote. */
async function placeInSource(error: Message, module: TypedModule): Promise<void> {
  const { errors: [diagnostic] = [] } = await module.toJavaScript();
  if (diagnostic) Object.assign(error, toMessage(diagnostic));
}

function toMessage(diagnostic: Diagnostic): PartialMessage {
  const { message, file, line, column } = diagnostic;
  return { text: message, location: { file, line, column: column - 1 }, detail: diagnostic };
}
