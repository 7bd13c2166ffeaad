import { compileRoute } from './compile-route.js';
import type { Declarations, RouteDeclaration } from './declarations.js';
import type { Route } from './route.js';
import { declareRoutes, Router, type Routes } from './router.js';

/** A mistake in one route. Its stack leads to the route's declaration. */
export class RouteError extends Error {
  override readonly name: string = 'RouteError';

  constructor(declaration: RouteDeclaration, problem: string) {
    const pattern = typeof declaration.pattern === 'string' ? ` "${declaration.pattern}"` : '';
    super(`The route${pattern} is not valid. ${problem}`);
    const frames = declaration.origin.stack?.replace(/^.*/, '');
    this.stack = `${this.name}: ${this.message}${frames}`;
  }
}

/** The valid routes in the order that they are tried, and an error for each of the others. */
interface CompiledRoutes {
  routes: Route[];
  errors: RouteError[];
}

export function compileRoutes(declare: Routes): CompiledRoutes {
  const declarations: Declarations = { routes: [], constraints: new Map() };
  declareRoutes(declare, new Router(declarations));
  return compileDeclarations(declarations);
}

export function compileDeclarations(declarations: Declarations): CompiledRoutes {
  const priorities = new Map<Route, number>();
  const patternsByName = new Map<string | undefined, string>();
  const errors: RouteError[] = [];
  for (const declaration of declarations.routes) {
    try {
      const route = compileRoute(declaration, declarations.constraints);
      // A form's GET and POST may share a name, as they share a URL.
      const taken = patternsByName.get(route.name) ?? route.pattern;
      if (taken !== route.pattern) throw new Error(`"${taken}" is named "${route.name}" already.`);
      if (route.name !== undefined) patternsByName.set(route.name, route.pattern);
      priorities.set(route, declaration.priority);
    } catch (error) {
      errors.push(new RouteError(declaration, (error as Error).message));
    }
  }

  const routes = [...priorities.keys()].sort(
    (a, b) =>
      Number(a.isFallback) - Number(b.isFallback) ||
      (a.isFallback ? specificity(b) - specificity(a) : 0) ||
      priorities.get(b)! - priorities.get(a)!,
  );
  return { routes, errors };
}

/** A section's fallback comes before that of whatever encloses it. */
function specificity(fallback: Route): number {
  return fallback.segments.length * 2 + (fallback.host ? 1 : 0);
}
