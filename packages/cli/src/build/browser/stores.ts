import { classId } from '../../../../compiler/src/emit/classes/module.js';
import { StoreReach } from '../../../../compiler/src/stores/reach.js';
import type { RouteSummary } from '../../../../runtime-server/src/routing/summary.js';
import type { BuildPlan, PlannedPage } from '../plan.js';

/** Gives the names of the stores that the browser must fetch before it shows a route's page. */
export type StoresOfRoute = (page: PlannedPage, route: RouteSummary) => string[];

export function shipsStores({ compilation }: BuildPlan): boolean {
  return compilation.program.declarations.stores.shipped.size > 0;
}

export function storesOfRoutes(plan: BuildPlan): StoresOfRoute {
  if (!shipsStores(plan)) return () => [];
  const { program, classes } = plan.compilation;
  const reach = new StoreReach(program, plan.pageNames);
  const byId = new Map(
    classes.map((info) => [classId(program.root, info.file, info.exportName), info]),
  );
  return (page, { guards }) =>
    reach
      .ofPage(
        page.name,
        guards.flatMap(({ id = '' }) => byId.get(id) ?? []),
      )
      .filter((store) => program.declarations.stores.shipped.has(store))
      .map(({ name }) => name);
}
