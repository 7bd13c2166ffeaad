import { quote, type ModuleWriter } from '../emit/shared/module-writer.js';
import type { Program } from '../link/program.js';
import { StoreReach } from './reach.js';
import type { StoreInfo } from './store-table.js';

/** The `stores` field of the server's `ViewTable`, or nothing for an application without any. */
export function storesField(
  program: Program,
  pages: readonly string[],
  module: ModuleWriter,
): string {
  const { byClass } = program.declarations.stores;
  if (byClass.size === 0) return '';
  const reach = new StoreReach(program, pages);
  const list = (stores: Iterable<StoreInfo>): string =>
    `[${[...stores].map(({ info }) => module.importClass(info)).join(', ')}]`;
  const byPage = pages.map((page) => `${quote(page)}: ${list(reach.ofPage(page))}`);
  return `, stores: { all: ${list(byClass.values())}, byPage: { ${byPage.join(',\n')} } }`;
}
