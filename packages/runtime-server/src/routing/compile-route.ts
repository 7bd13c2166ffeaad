import { BaseComponent, type ComponentClass } from '../../../core/src/component/base-component.js';
import type { UrlPart } from '../../../core/src/routing/route-table.js';
import { compileAction } from '../controllers/action.js';
import { isClass } from '../kernel/injection/bindings.js';
import { checkLayer } from '../kernel/layers.js';
import type { Declaration, Declarations, RouteDeclaration } from './declarations.js';
import { compileHost } from './patterns/compile-host.js';
import { compilePath } from './patterns/compile-path.js';
import { parametersOf, parsePattern } from './patterns/parse-pattern.js';
import { printPattern, resolveConstraints } from './patterns/resolve-constraints.js';
import type { Route, RouteHandler, RouteTarget } from './route.js';

/** Throws a plain sentence about whatever is wrong with the declaration. */
export function compileRoute(
  declaration: RouteDeclaration,
  named: Declarations['constraints'],
): Route {
  const chain = outermostFirst(declaration);
  validate(declaration, chain);

  const hostPattern = chain.findLast(({ host }) => host !== undefined)?.host;
  const labels = hostPattern === undefined ? undefined : parsePattern(hostPattern, '.');
  const parsed = chain.flatMap(({ pattern }) => parsePattern(pattern, '/'));
  const parameters = parametersOf([...(labels ?? []), ...parsed]);
  const constraints = resolveConstraints(parameters, chain, named);
  const path = compilePath(parsed, constraints);
  const host = labels && compileHost(labels, constraints);

  // `/files/{path<.*>}` matches `/files` with an empty path, not with a missing one.
  const empty = parameters
    .filter(({ name, isOptional }) => !isOptional && constraints.get(name)?.acceptsEmpty)
    .map(({ name }) => [name, '']);
  const defaults = { ...Object.fromEntries(empty), ...declaration.defaults };
  const urlDefaults = Object.entries(declaration.defaults).filter(([key]) =>
    parameters.some(({ name }) => name === key),
  );

  return {
    path: path.expression,
    host: host?.expression,
    defaults: Object.keys(defaults).length > 0 ? defaults : undefined,
    methods: declaration.methods,
    pattern: `${printPattern(labels ?? [], '.', constraints)}/${printPattern(parsed, '/', constraints)}`,
    name: nameOf(declaration, chain),
    target: targetOf(declaration.target),
    guards: chain.flatMap(({ guards }) => guards),
    middleware: chain.flatMap(({ middleware }) => middleware),
    hasMiddleware: chain.some((each) => each.hasMiddleware ?? each.middleware.length > 0),
    interceptors: chain.flatMap(({ interceptors }) => interceptors),
    transforms: declaration.transforms,
    crossOrigin: declaration.crossOrigin,
    isFallback: declaration.isFallback,
    hasWildcard: parsed.at(-1)?.at(-1)?.kind === 'wildcard',
    lazyGroup: chain.findLast(({ lazyGroup }) => lazyGroup !== undefined)?.lazyGroup,
    segments: path.segments,
    template: {
      path: joinText(path.segments.flatMap(({ template }) => template)),
      host: host && joinText(host.template),
      defaults: urlDefaults.length > 0 ? Object.fromEntries(urlDefaults) : undefined,
    },
    origin: declaration.origin,
  };
}

function outermostFirst(declaration: Declaration | undefined): Declaration[] {
  return declaration ? [...outermostFirst(declaration.parent), declaration] : [];
}

function validate(declaration: RouteDeclaration, chain: Declaration[]): void {
  for (const { pattern, name = '', host = '', lazyGroup = '', guards, ...layers } of chain) {
    for (const [label, value] of Object.entries({ pattern, name, host, group: lazyGroup })) {
      if (typeof value !== 'string') {
        throw new Error(
          `Its ${label} must be a string, and not come from a *.server.ts file or a controller's.`,
        );
      }
    }
    if (guards.some((guard) => typeof guard !== 'function' || !guard.prototype)) {
      throw new Error('A guard must be a class with a check(to) method.');
    }
    for (const layer of layers.middleware) checkLayer(layer, 'handle');
    for (const layer of layers.interceptors) checkLayer(layer, 'intercept');
  }
  const { methods = ['GET'], priority, transforms } = declaration;
  if (methods.length === 0 || methods.some((method) => !/^[A-Z-]+$/.test(method))) {
    throw new Error(`"${methods.join(', ')}" is not an HTTP method.`);
  }
  if (!Number.isFinite(priority)) throw new Error('Its priority must be a number.');
  if (transforms.some((transform) => typeof transform !== 'function')) {
    throw new Error('A transform must be a function of the response.');
  }
}

function targetOf(target: unknown): RouteTarget {
  if (Array.isArray(target)) return compileAction(target);
  if (typeof target !== 'function') {
    throw new Error(
      `Its target must be a page, a function or [Controller, 'action'], but is ${typeof target}.`,
    );
  }
  if (target.prototype instanceof BaseComponent) {
    return { kind: 'page', page: target as ComponentClass };
  }
  if (isClass(target)) {
    throw new Error(`${target.name} is not a page, as it does not extend BaseComponent.`);
  }
  return { kind: 'function', handler: target as RouteHandler };
}

function nameOf(
  { name, nameInSection, parent }: RouteDeclaration,
  chain: Declaration[],
): string | undefined {
  if (name !== undefined) return fullName(chain);
  return nameInSection && parent?.name ? fullName([...chain, { name: nameInSection }]) : undefined;
}

/** Sections named `admin` and `admin.` both give `admin.users`. */
function fullName(chain: Pick<Declaration, 'name'>[]): string {
  return chain.reduce<string>(
    (prefix, { name }) => (name ? prefix + (/[^.:/_-]$/.test(prefix) ? '.' : '') + name : prefix),
    '',
  );
}

function joinText(parts: UrlPart[]): UrlPart[] {
  const joined: UrlPart[] = [];
  for (const part of parts) {
    const last = joined.at(-1);
    if (typeof part === 'string' && typeof last === 'string') joined.splice(-1, 1, last + part);
    else joined.push(part);
  }
  return joined;
}
