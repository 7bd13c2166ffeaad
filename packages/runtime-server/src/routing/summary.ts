import { isDeepStrictEqual } from 'node:util';
import { guardsOf } from '../../../core/src/routing/guards.js';
import type { RouteParams } from '../../../core/src/routing/route-table.js';
import { layerName } from '../kernel/layers.js';
import { compileRoutes } from './compile-routes.js';
import { classId, describePageRoutes } from './page-routes.js';
import type { Route, RouteTarget } from './route.js';
import type { Routes } from './router.js';

type Named = { name: string };

export interface ClassReference {
  name: string;
  /** `<file>#<export>`, for a class that the compiler has seen. */
  id: string | undefined;
}

/** A route as plain data, which can leave the thread that ran `routes.ts`. */
export interface RouteSummary extends Omit<
  Route,
  'target' | 'guards' | 'middleware' | 'interceptors' | 'transforms' | 'origin'
> {
  page: ClassReference | undefined;
  handlerName: string | undefined;
  guards: ClassReference[];
  pageGuards: ClassReference[];
  /** Their names. */
  middleware: string[];
  /** The pages that its middleware may show in its place. */
  substitutes: ClassReference[];
  isTransformed: boolean;
  /** Defaults that JSON cannot carry. They are left out of `defaults`. */
  opaqueDefaults: string[];
  stack: string;
}

export interface RoutesSummary {
  routes: RouteSummary[];
  errors: { message: string; stack: string }[];
  /** What a starting server compares its own routes with. */
  pageRoutes: string[];
}

/** What the build needs to know of an application's routes. */
export function summariseRoutes(declare: Routes): RoutesSummary {
  const { routes, errors } = compileRoutes(declare);
  return {
    routes: routes.map(summarise),
    errors: errors.map(({ message, stack = '' }) => ({ message, stack })),
    pageRoutes: describePageRoutes(routes),
  };
}

function summarise({
  target,
  guards,
  middleware,
  interceptors,
  transforms,
  origin,
  ...route
}: Route): RouteSummary {
  const page = target.kind === 'page' ? target.page : null;
  const opaqueDefaults = Object.entries(route.defaults ?? {})
    .filter(([, value]) => !survivesJson(value))
    .map(([key]) => key);
  const plain = (defaults: RouteParams | undefined): RouteParams | undefined =>
    defaults &&
    Object.fromEntries(Object.entries(defaults).filter(([key]) => !opaqueDefaults.includes(key)));

  return {
    ...route,
    defaults: plain(route.defaults),
    template: { ...route.template, defaults: plain(route.template.defaults) },
    page: page ? refer(page) : undefined,
    handlerName: handlerNameOf(target),
    guards: guards.map(refer),
    pageGuards: guardsOf(page).map(refer),
    middleware: middleware.map(layerName),
    substitutes: middleware.flatMap((layer) =>
      '$page' in layer ? refer(layer.$page as Named) : [],
    ),
    isTransformed: transforms.length > 0,
    opaqueDefaults,
    stack: origin.stack ?? '',
  };
}

function handlerNameOf(target: RouteTarget): string | undefined {
  if (target.kind === 'page') return undefined;
  return target.kind === 'action'
    ? `${target.controller.name}.${target.action}`
    : target.handler.name;
}

function refer(type: Named): ClassReference {
  return { name: type.name, id: classId(type) };
}

function survivesJson(value: unknown): boolean {
  try {
    return value === undefined || isDeepStrictEqual(JSON.parse(JSON.stringify(value)), value);
  } catch {
    return false;
  }
}
