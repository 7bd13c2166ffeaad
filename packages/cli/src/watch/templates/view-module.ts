import { dirname, sep } from 'node:path';
import { pathToFileURL } from 'node:url';
import { transform } from 'esbuild';
import { Loader } from '../../../../compiler/src/bundler/loader.js';
import { TypedModule } from '../../../../compiler/src/bundler/typed-module.js';
import type { Component } from '../../../../compiler/src/declarations/components.js';
import { VIEW_PREFIX, type Target } from '../../../../compiler/src/emit/shared/module-writer.js';
import type { ViewUpdate } from '../../../../core/src/development/protocol.js';
import type { BuildPlan } from '../../build/plan.js';
import { keyOf } from '../building/module-table.js';

export type ViewModule = Omit<ViewUpdate, 'url'> & { code: string };

/** The statements that esbuild turns imports into. */
const REQUIRES = /^(?:var \S+ = (?:__toESM\()?)?require\((".*?")\)/gm;

/** A view as a module that needs no bundling. There is none if its code has an error. */
export async function viewModule(
  { name, templateFile }: Component,
  target: Target,
  { compilation, pageNames, project }: BuildPlan,
): Promise<ViewModule | undefined> {
  const key = VIEW_PREFIX + name;
  const loader = new Loader(compilation, target, { pages: pageNames });
  const module = loader.emit(loader.resolve(key)!);
  if (!(module instanceof TypedModule)) return undefined;

  const { code } = await transform(module.toTypeScript(), {
    loader: 'ts',
    format: 'cjs',
    banner: 'export default function (require, module) {',
    footer: '}',
    sourcemap: 'inline',
    sourceRoot: pathToFileURL(dirname(templateFile) + sep).href,
  }).catch(() => ({ code: undefined }));
  if (!code) return undefined;
  const specifiers = [...code.matchAll(REQUIRES)].map(([, quoted]) => unquote(quoted));
  const imports = Object.fromEntries(specifiers.map((each) => [each, keyOf(each, project.root)]));
  return { key, imports, code };
}

/** esbuild writes escapes that JSON does not have. */
function unquote(quoted: string): string {
  const escapes = /\\(?:x(\w\w)|u(\w{4})|u\{(\w+)\}|(.))/g;
  return quoted
    .slice(1, -1)
    .replace(
      escapes,
      (_, byte?: string, unit?: string, point?: string, plain?: string) =>
        plain ?? String.fromCodePoint(parseInt((byte ?? unit ?? point)!, 16)),
    );
}
