import type { ClassInfo } from '../classes/class-index.js';
import type { ModuleGraph } from '../classes/module-graph.js';
import type { Module } from '../classes/module.js';
import type { Declarations } from '../declarations/declarations.js';
import { isServerCode } from '../declarations/server-classes.js';
import { quote } from '../emit/shared/module-writer.js';
import type { StoreInfo } from './store-table.js';

/** What the browser gets in place of a store's file: public names, and nothing of its text. */
export function emitBrowserStores(
  module: Module,
  { classes, graph, stores }: Declarations,
): string {
  const lines = ["import { remoteStore } from 'viewi/internal/browser-stores';"];
  for (const [index, info] of classes.inModule(module).entries()) {
    if (!stores.declared.has(info)) continue;
    const store = stores.byClass.get(info);
    const outline = store &&
      stores.shipped.has(store) && {
        name: store.name,
        state: [...store.publicFields, ...store.getters],
        actions: [...store.actions].map(([name, { parameters }]) => [name, parameters.length]),
        methods: otherMethods(store),
      };
    if (!outline && !isNamedOutsideServer(info, graph)) continue;
    // One that is abstract, or that no browser code injects, is never made.
    const type = outline ? `/* @__PURE__ */ remoteStore(${JSON.stringify(outline)})` : 'class {}';
    lines.push(`const $store${index} = ${type};`);
    for (const [exported, local] of module.exports) {
      if (local === info.name) lines.push(`export { $store${index} as ${quote(exported)} };`);
    }
  }
  return lines.join('\n');
}

/** As by a file that exports it again, which would not link without it. */
function isNamedOutsideServer({ exportName }: ClassInfo, graph: ModuleGraph): boolean {
  return (
    exportName === 'default' ||
    [...graph.modules].some(
      ([file, module]) =>
        module.names.has(exportName ?? '') && !graph.storeFiles.has(file) && !isServerCode(module),
    )
  );
}

/** They are named so that a call of one can be told what is wrong. */
function otherMethods({ members, actions }: StoreInfo): string[] {
  return [...members.values()]
    .filter(({ kind, visibility }) => kind === 'method' && visibility === 'public')
    .map(({ name }) => name)
    .filter((name) => !actions.has(name) && !['middlewares', 'onUpdate', 'dispose'].includes(name));
}
