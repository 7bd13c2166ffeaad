import { namedRoutes } from '../../../../runtime-server/src/routing/app-router.js';
import type { RouteSummary } from '../../../../runtime-server/src/routing/summary.js';
import { defineStylesCode, withStylesCode } from '../../styles/browser-table.js';
import { GENERATED } from '../bundling/generated-modules.js';
import type { BuildPlan, PlannedPage } from '../plan.js';
import { checkName, chunkOf, pageChunks, RUNTIME } from './page-chunks.js';
import { isGuarded, isNavigable, shippedRoutes } from './route-table.js';
import { shipsStores, storesOfRoutes, type StoresOfRoute } from './stores.js';

export const BROWSER_ENTRY = `${GENERATED}:entry`;

/** Each built-in service joins the bundle only if something injects it. */
const PROVIDERS = [
  ['HttpClient', 'provideHttp'],
  ['HttpRequest', 'provideHttpRequest'],
  ['ConfigService', 'provideConfig'],
  ['ClientRoute', 'provideClientRoute'],
] as const;

/** The browser's entry and its page chunks, by specifier. */
export function browserModules(plan: BuildPlan): Map<string, string> {
  const providers: string[] = PROVIDERS.filter(([service]) =>
    plan.compilation.injects(service),
  ).map(([, provider]) => provider);
  if (shipsStores(plan)) providers.push('provideStores');
  return pageChunks(plan.pages)
    .set(RUNTIME, runtime(importsOf(plan, providers)))
    .set(BROWSER_ENTRY, browserEntry(plan, providers));
}

function importsOf(plan: BuildPlan, providers: string[]): string[] {
  return [
    'start',
    ...providers,
    ...(hasGuards(plan) ? ['rerunGuards'] : []),
    ...(shipsStores(plan) ? ['loadStoresFor'] : []),
  ];
}

function hasGuards({ pages }: BuildPlan): boolean {
  return pages.some(({ routes }) => routes.some((route) => isNavigable(route) && isGuarded(route)));
}

function runtime(imports: string[]): string {
  // A module of its own, so that an application without stores does not even resolve their code.
  const home = imports.includes('provideStores') ? 'browser-stores' : 'browser-app';
  return `export { startUp } from 'viewi:setup';
export { ${imports.join(', ')} } from 'viewi/internal/${home}';
export { BaseComponent } from 'viewi';
`;
}

function browserEntry(plan: BuildPlan, providers: string[]): string {
  const { project, compilation, summary, pages } = plan;
  const pagesByRoute = new Map(pages.flatMap((page) => page.routes.map((route) => [route, page])));
  const storesOf = storesOfRoutes(plan);
  const rows = shippedRoutes(summary.routes).map((route) =>
    row(route, pagesByRoute.get(route), storesOf),
  );
  const names = compilation.injects('ClientRoute') && JSON.stringify(namedRoutes(summary.routes));

  return `import { ${['startUp', ...importsOf(plan, providers)].join(', ')} } from '${RUNTIME}';
${defineStylesCode(plan)}const basePath = ${JSON.stringify(project.basePath)};
start({
  routes: [\n${rows.join(',\n')}\n],
  pages: {\n${pages.map((page) => loader(page, plan)).join(',\n')}\n},
  basePath,
  startUp,
  providers: [${providers.join(', ')}],
  ${names ? `names: ${names},` : ''}
  ${hasGuards(plan) ? 'guard: rerunGuards,' : ''}
});
`;
}

function row(route: RouteSummary, page: PlannedPage | undefined, storesOf: StoresOfRoute): string {
  const fields = [`path: ${route.path}`];
  if (route.host) fields.push(`host: ${route.host}`);
  if (page && isNavigable(route)) {
    fields.push(`page: ${JSON.stringify(page.name)}`);
    if (route.defaults) fields.push(`defaults: ${JSON.stringify(route.defaults)}`);
    const stores = storesOf(page, route);
    const steps = stores.length > 0 ? [`loadStoresFor(to, ${JSON.stringify(stores)})`] : [];
    if (isGuarded(route)) {
      const check = `chunk.${checkName(page, route)}(container, to, basePath)`;
      steps.push(`${load(page)}.then((chunk) => ${check})`);
    }
    const check = steps.length > 1 ? `${steps[0]}.then(() => ${steps[1]})` : steps[0];
    if (check) fields.push(`check: (container, to) => ${check}`);
  }
  return `{ ${fields.join(', ')} }`;
}

function loader(page: PlannedPage, plan: BuildPlan): string {
  const pick =
    page.group === undefined ? '' : `.then((chunk) => ({ view: chunk.view${page.name} }))`;
  return `${JSON.stringify(page.name)}: () => ${withStylesCode(page.name, load(page) + pick, plan)}`;
}

function load(page: PlannedPage): string {
  return `import(${JSON.stringify(chunkOf(page))})`;
}
