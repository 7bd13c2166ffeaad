import { ts, type TS } from '../typescript.js';
import type { ModuleGraph } from './module-graph.js';
import type { Module } from './module.js';

/** The decorators that the compiler reads and erases, each with an example of its right use. */
export const DECORATOR_EXAMPLES = {
  Singleton: '@Singleton export class Cart {}',
  Scoped: '@Scoped export class Filters {}',
  StartUp: '@Singleton @StartUp export class Locale { setUp() {} }',
  GlobalEntry: '@Singleton export class Locale { @GlobalEntry t(key: string) {} }',
  Inject: '@Inject(Scope.Parent) form: FormState | null = null;',
  Provides: '@Provides(Clock) export class SystemClock extends Clock {}',
  OverrideComponent: '@OverrideComponent(Button) export class BrandButton extends Button {}',
  Guards: '@Guards(MemberGuard) export class MembersPage extends BaseComponent {}',
  Route: "@Route('GET', '/users/{id}', { name: 'user' }) show(id: number) {}",
  Persist: "@Persist('file', { name: 'cart' }) export class CartStore extends Store {}",
  Action: '@Action async add(productId: number) {}',
  Proxy: 'constructor(@Proxy private request: HttpRequest) {}',
};

export type DecoratorName = keyof typeof DECORATOR_EXAMPLES;

export interface Decorator {
  name: DecoratorName;
  node: TS.Decorator;
  arguments: readonly TS.Expression[];
}

/** `undefined` for a decorator that is not one of ours. */
export function readDecorator(
  node: TS.Decorator,
  module: Module,
  graph: ModuleGraph,
): Decorator | undefined {
  const call = ts.isCallExpression(node.expression) ? node.expression : undefined;
  const binding = graph.lookUp(call?.expression ?? node.expression, module);
  if (binding?.kind !== 'external' || !/^viewi(\/server)?$/.test(binding.specifier))
    return undefined;
  if (!Object.hasOwn(DECORATOR_EXAMPLES, binding.name)) return undefined;
  return { name: binding.name as DecoratorName, node, arguments: call?.arguments ?? [] };
}

export function decoratorsOf(node: TS.Node, module: Module, graph: ModuleGraph): Decorator[] {
  const decorators = ts.canHaveDecorators(node) ? (ts.getDecorators(node) ?? []) : [];
  return decorators.flatMap((decorator) => readDecorator(decorator, module, graph) ?? []);
}
