import type { Compilation, Diagnostic } from '../../../compiler/src/index.js';
import type { RoutesSummary, RouteSummary } from '../../../runtime-server/src/routing/summary.js';
import type { Project } from '../config/project.js';
import type { Styles } from '../styles/build-styles.js';
import { diagnose, findText } from './diagnose.js';
import { leadsToBundledPage } from './routes/check-routes.js';
import { findErrorPage } from './routes/error-page.js';

/** A page that the browser can load. */
export interface PlannedPage {
  /** The component's name. */
  name: string;
  /** The `router.lazy` group that it shares a chunk with. */
  group: string | undefined;
  routes: RouteSummary[];
}

/** All that the generated modules are made from. */
export interface BuildPlan {
  project: Project;
  compilation: Compilation;
  summary: RoutesSummary;
  pages: PlannedPage[];
  /** With the pages that are not bundled. */
  pageNames: string[];
  development: boolean;
  /** Built before the bundles, which list its files. */
  styles?: Styles;
}

export function planPages(
  project: Project,
  compilation: Compilation,
  routes: readonly RouteSummary[],
): Pick<BuildPlan, 'pages' | 'pageNames'> & { diagnostics: Diagnostic[] } {
  const pages = new Map<string, PlannedPage>();
  const names = new Set<string>();
  const diagnostics: Diagnostic[] = [];
  const bundle = (name: string): PlannedPage => {
    if (!pages.has(name)) pages.set(name, { name, group: undefined, routes: [] });
    return pages.get(name)!;
  };

  for (const route of routes) {
    if (!route.page) continue;
    const name = route.page.id && compilation.componentOfClass(route.page.id)?.name;
    if (!name) {
      const place = findText(project.routesFile, route.page.name);
      diagnostics.push(diagnose('route_page_unknown', { name: route.page.name }, place));
      continue;
    }
    names.add(name);
    if (!leadsToBundledPage(route)) continue;
    const page = bundle(name);
    page.group ??= route.lazyGroup;
    page.routes.push(route);
  }

  for (const { id } of routes.flatMap((route) => route.substitutes)) {
    const name = id && compilation.componentOfClass(id)?.name;
    if (name) names.add(bundle(name).name);
  }

  const errorPage = findErrorPage(project.appFile);
  if (errorPage && compilation.components.some(({ name }) => name === errorPage)) {
    names.add(bundle(errorPage).name);
  }
  return { pages: [...pages.values()], pageNames: [...names], diagnostics };
}

/** A class's file, relative to the root, and the name that it is exported under. */
export function splitClassId(id: string): [file: string, exported: string] {
  const separator = id.lastIndexOf('#');
  return [id.slice(0, separator), id.slice(separator + 1)];
}
