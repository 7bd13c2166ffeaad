import { unwrap } from '../analyse/code-syntax.js';
import { ts, type TS } from '../typescript.js';
import type { Binding, ModuleGraph } from './module-graph.js';
import { baseExpression, type Module } from './module.js';

/** The `Base` of `extends Mixin(Base)`, through any number of the application's own mixins. */
export function mixedBase(
  node: TS.ClassDeclaration,
  home: Module,
  graph: ModuleGraph,
): Binding | undefined {
  const seen = new Set<TS.Node>();
  const follow = (written: TS.Node | undefined, module: Module): Binding | undefined => {
    if (!written || seen.has(written)) return undefined;
    seen.add(written);
    const base = unwrap(written);
    if (ts.isCallExpression(base)) {
      const mixin = graph.lookUpValue(base.expression, module);
      return mixin && follow(base.arguments[extendedParameter(mixin.node)], module);
    }
    const value = graph.lookUpValue(base, module);
    if (value && ts.isVariableDeclaration(value.node))
      return follow(value.node.initializer, value.module);
    return written === baseExpression(node) && base === written
      ? undefined
      : graph.lookUp(base, module);
  };
  return follow(baseExpression(node), home);
}

/** The position of the parameter that a class inside a function extends, or -1. */
function extendedParameter(declaration: TS.Node): number {
  const mixin = ts.isVariableDeclaration(declaration) ? declaration.initializer : declaration;
  if (!mixin || !ts.isFunctionLike(mixin)) return -1;
  return mixin.parameters.findIndex(({ name }) => {
    const extendsIt = (node: TS.Node): boolean => {
      const base = ts.isClassLike(node) ? baseExpression(node) : undefined;
      if (base && unwrap(base).getText() === name.getText()) return true;
      return ts.forEachChild(node, extendsIt) ?? false;
    };
    return extendsIt(mixin);
  });
}
