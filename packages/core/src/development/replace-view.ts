import type { ViewUpdate } from './protocol.js';

/** The modules of a running bundle that a view may import. */
export type ModuleTable = Record<string, (() => object | Promise<object>) | undefined>;

/** A view's module, which takes its imports from its caller and so needs no bundling. */
type ViewFactory = (require: (specifier: string) => object, module: { exports?: object }) => void;

/** Whether the bundle has all that an update needs. */
export function canLoad({ key, imports }: ViewUpdate, table: ModuleTable): boolean {
  return [key, ...Object.values(imports)].every((name) => table[name]);
}

/** Loads an update, and gives the function that puts it into effect. */
export async function loadView(update: ViewUpdate, table: ModuleTable): Promise<() => object> {
  const { default: factory } = (await import(update.url)) as { default: ViewFactory };
  const imported = new Map<string, object>();
  for (const [specifier, key] of Object.entries(update.imports)) {
    // Without the mark, CommonJS would take the whole module for its default export.
    imported.set(specifier, { __esModule: true, ...(await table[key]!()) });
  }
  const module: { exports?: { view: object } } = {};
  factory((specifier) => imported.get(specifier)!, module);
  const { view } = (await table[update.key]!()) as { view: Record<string, unknown> };

  // Everything that uses the view holds this one object, so it changes in place.
  return () => {
    for (const field of Object.keys(view)) delete view[field];
    return Object.assign(view, module.exports!.view);
  };
}
