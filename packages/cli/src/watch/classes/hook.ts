// In a watched bundle, a file of classes ends with a hook. It runs the file's newer version, if one
// was loaded before the bundle, and takes that one's classes before any importer has seen its own.
import type { OnLoadResult, Plugin } from 'esbuild';
import { baseExpression, type Module } from '../../../../compiler/src/classes/module.js';
import type { BuildPlan } from '../../build/plan.js';
import { keyOf } from '../building/module-table.js';
import { isReplaceable } from './replaceable.js';

const HOOK_START = '\n// The hook for ';
const VERSIONS = 'globalThis.$viewiVersions';

/** As esbuild prints them. */
const IMPORTS = /^import (?:([^"]+?) from )?(".*");$/gm;

const quote = JSON.stringify;

/** Adds the hooks to what a plugin loads. */
export function withHooks(plugin: Plugin, { compilation, project }: BuildPlan): Plugin {
  const { graph } = compilation.program.declarations;
  const addHook = (path: string, loaded: OnLoadResult): OnLoadResult => {
    const module = graph.modules.get(path);
    if (!module || loaded.loader !== 'js' || !isReplaceable(module, graph)) return loaded;
    const code = String(loaded.contents);
    return { ...loaded, contents: code + hookOf(keyOf(path, project.root), module, code) };
  };
  return {
    name: plugin.name,
    setup: (build) =>
      plugin.setup({
        ...build,
        // Without a target the plugin strips the types itself, which shows the imports that remain.
        initialOptions: { ...build.initialOptions, target: undefined },
        onLoad: (options, load) =>
          build.onLoad(options, async (module) => {
            const loaded = await load(module);
            return loaded && addHook(module.path, loaded);
          }),
      }),
  };
}

/** Versions with the same hook import, extend and export the same, so one can replace the other. */
export function splitHook(contents: string): { code: string; hook?: string } {
  const start = contents.lastIndexOf(HOOK_START);
  return start < 0
    ? { code: contents }
    : { code: contents.slice(0, start), hook: contents.slice(start) };
}

/** What goes around a newer version, in the form of CommonJS, for the hook to find and run it. */
export function versionWrapper(key: string): { banner: string; footer: string } {
  return {
    // Without the mark, CommonJS would take a whole module for its default export.
    banner: `(${VERSIONS} ??= {})[${quote(key)}] = ($imports) => ((require, module) => {`,
    footer: `return module.exports;
})((specifier) => new Proxy($imports[specifier], { get: (names, name) => name === '__esModule' || names[name] }), {});`,
  };
}

function hookOf(key: string, { classes, exports }: Module, code: string): string {
  const bases = [...classes].map(([name, node]) => [name, baseExpression(node)?.getText()]);
  const taken = [...exports]
    .filter(([, local]) => classes.has(local as string))
    .map(([name, local]) => `${name}: ${local as string}`);
  return `${HOOK_START}${quote(bases)}
if (${VERSIONS}?.[${quote(key)}]) ({ ${taken.join(', ')} } = ${VERSIONS}[${quote(key)}](${importsOf(code)}));`;
}

/** By getters, so that cycles work and a library's unused parts stay out of the bundle. */
function importsOf(code: string): string {
  const getters = new Map<string, string[]>();
  const namespaces = new Map<string, string>();
  for (const [, clause = '', specifier] of code.matchAll(IMPORTS)) {
    const [outside, inside = ''] = clause.split(/[{}]/);
    const bindings = [
      ...listOf(outside).map((each) => (each.startsWith('*') ? each : `default as ${each}`)),
      ...listOf(inside),
    ];
    if (!getters.has(specifier)) getters.set(specifier, []);
    for (const [name, local = name] of bindings.map((each) => each.split(' as '))) {
      if (name === '*') namespaces.set(specifier, local);
      else getters.get(specifier)!.push(`get ${name}() { return ${local}; }`);
    }
  }
  const fields = [...getters].map(
    ([specifier, list]) => `${specifier}: ${namespaces.get(specifier) ?? `{ ${list.join(', ')} }`}`,
  );
  return `{ ${fields.join(', ')} }`;
}

function listOf(text: string): string[] {
  return text
    .split(',')
    .map((each) => each.trim())
    .filter(Boolean);
}
