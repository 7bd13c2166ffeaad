import type {
  ClassReference,
  RouteSummary,
} from '../../../../runtime-server/src/routing/summary.js';
import { GENERATED } from '../bundling/generated-modules.js';
import { toSpecifier } from '../../../../compiler/src/source/paths.js';
import { splitClassId, type PlannedPage } from '../plan.js';
import { hiddenClasses } from '../routes/check-routes.js';
import { isGuarded, isNavigable } from './route-table.js';

/**
 * What every visit needs. As the entry and all pages import it, it becomes one chunk, which
 * compresses better than several and outlives the entry in caches.
 */
export const RUNTIME = `${GENERATED}:runtime`;

/** The specifier of the chunk that holds a page. Its last part names the file. */
export function chunkOf({ name, group }: PlannedPage): string {
  return group === undefined
    ? `${GENERATED}:page/${name}`
    : `${GENERATED}:group/${encodeURIComponent(group).replaceAll('%', '_')}`;
}

/** The export of a page's chunk that runs the guards of one of its routes. */
export function checkName(page: PlannedPage, route: RouteSummary): string {
  return `check${page.name}$${page.routes.indexOf(route)}`;
}

/** The code of each chunk, by specifier. Guards travel with the page, and cost no request. */
export function pageChunks(pages: readonly PlannedPage[]): Map<string, string> {
  const chunks = new Map<string, string>();
  for (const page of pages) {
    const view = JSON.stringify(`viewi:view/${page.name}`);
    const lines = [
      `import '${RUNTIME}';`,
      page.group === undefined
        ? `export { view } from ${view};`
        : `export { view as view${page.name} } from ${view};`,
      ...page.routes
        .filter(
          (route) => isNavigable(route) && isGuarded(route) && hiddenClasses(route).length === 0,
        )
        .map((route) => guardCheck(checkName(page, route), route)),
    ];
    chunks.set(chunkOf(page), `${chunks.get(chunkOf(page)) ?? ''}${lines.join('\n')}\n`);
  }
  return chunks;
}

function guardCheck(name: string, { page, guards, pageGuards }: RouteSummary): string {
  const lines = [
    `import { guardsOf as ${name}$of, runGuards as ${name}$run } from 'viewi/internal/core';`,
  ];
  const use = ({ id }: ClassReference): string => {
    const [file, exported] = splitClassId(id!);
    const local = `${name}$${lines.length}`;
    lines.push(`import { ${exported} as ${local} } from ${JSON.stringify(toSpecifier(file))};`);
    return local;
  };
  const list = guards.map(use);
  if (pageGuards.length > 0) list.push(`...${name}$of(${use(page!)})`);
  lines.push(`export const ${name} = (...given) => ${name}$run([${list.join(', ')}], ...given);`);
  return lines.join('\n');
}
