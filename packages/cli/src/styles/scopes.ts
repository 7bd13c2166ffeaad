import { parse } from 'node:path';
import type { StyleScope } from '../../../compiler/src/styles/scope.js';
import { ownStylesName, styledComponentsOf } from '../../../compiler/src/styles/usage.js';
import type { StylePlan } from './build-styles.js';
import type { PlannedLink } from './sheet.js';
import type { Sheets } from './sheets.js';

interface Usage {
  scope: StyleScope;
  users: Set<string>;
  /** How many of them are pages. */
  pages: number;
}

/**
 * The links to the components' own stylesheets. Those that the same pages use share a file, so a
 * page gets few files, and no rule of a component that it cannot show.
 */
export async function planScopes(plan: StylePlan, sheets: Sheets): Promise<PlannedLink[]> {
  const { project, development } = plan;
  const links = new Map<string, Extract<PlannedLink, { name: string }>>();
  for (const { scope, users } of findUsages(plan)) {
    // Read even if nothing shows it, so that its errors are reported.
    const sheet = await sheets.get(scope.files, scope);
    if (users.size === 0) continue;
    const { name } = parse(scope.files.at(-1)!);
    const [onlyUser] = users.size === 1 ? users : [];
    const key = development ? scope.id : [...users].join();
    if (!links.has(key)) {
      links.set(key, {
        users: [...users],
        name: development ? `${name.slice(0, 60)}-${scope.id}` : (onlyUser ?? name),
        sheets: [],
        minify: project.minify,
        inline: false,
      });
    }
    links.get(key)!.sheets.push(sheet);
  }
  return [...links.values()];
}

/** The most widely used come first, so that a page has the last word over its layout. */
function findUsages({ compilation: { program }, pageNames, development }: StylePlan): Usage[] {
  const { components } = program.declarations;
  const usages = new Map<string, Usage>();
  for (const { styleScope: scope } of components.byName.values())
    if (scope) usages.set(scope.id, { scope, users: new Set(), pages: 0 });
  if (usages.size === 0) return [];

  const pages = new Set(pageNames);
  for (const [name, named] of components.byName) {
    const component = components.resolve(named);
    // Rendering can start at a page, at a document, and at whatever a dynamic tag is given.
    const isRoot = pages.has(name) || program.hasDynamicTags || program.documentOf(component);
    if (development && named.styleScope)
      usages.get(named.styleScope.id)!.users.add(ownStylesName(named));
    for (const { styleScope } of isRoot ? styledComponentsOf(component, program) : []) {
      const usage = usages.get(styleScope!.id)!;
      usage.users.add(name);
      if (pages.has(name)) usage.pages++;
    }
  }
  return [...usages.values()].sort((a, b) => b.pages - a.pages);
}
