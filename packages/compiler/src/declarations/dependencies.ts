import type { ParameterType } from '../../../core/src/injection/route-parameter.js';
import type { Scope } from '../../../core/src/injection/decorators.js';
import type { ClassIndex, ClassInfo } from '../classes/class-index.js';
import { declaredType, primitiveOf } from '../classes/declared-type.js';
import { decoratorsOf } from '../classes/decorators.js';
import type { Diagnostic } from '../diagnostics/diagnostic.js';
import { isServerOnly } from '../source/server-only.js';
import { ts, type TS } from '../typescript.js';
import { invalidDecorator } from './problems.js';

export const BUILT_IN_SERVICES = [
  'HttpClient',
  'HttpRequest',
  'ClientRoute',
  'ConfigService',
] as const;

export type BuiltInService = (typeof BUILT_IN_SERVICES)[number];

export type Need =
  | { kind: 'service'; token: ClassInfo }
  | { kind: 'built-in'; specifier: string; exportName: string }
  | { kind: 'route-parameter'; type: ParameterType; hasDefault: boolean }
  /** It cannot be injected and need not be, since it is optional. */
  | { kind: 'omitted' }
  | { kind: 'invalid'; type: string; reason: string };

/** A parameter or a field that is filled by injection. */
export type Dependency = Need & { name: string; node: TS.Node; scope: Scope | undefined };

/** What a class itself asks for. A list is missing where it has no such member of its own. */
export interface Dependencies {
  ofConstructor: Dependency[] | undefined;
  ofInit: Dependency[] | undefined;
  ofFields: Dependency[];
}

const SCOPES: Record<string, Scope | undefined> = {
  Singleton: 'singleton',
  Scoped: 'scoped',
  Component: 'component',
  Parent: 'parent',
};

export function readDependencies(
  info: ClassInfo,
  isComponent: boolean,
  classes: ClassIndex,
  diagnostics: Diagnostic[],
): Dependencies {
  const { module, node } = info;
  const injectOf = (declaration: TS.Node): ReturnType<typeof decoratorsOf>[number] | undefined =>
    decoratorsOf(declaration, module, classes.graph).find(({ name }) => name === 'Inject');

  const scopeOf = (declaration: TS.Node): Scope | undefined => {
    const decorator = injectOf(declaration);
    const argument = decorator?.arguments[0];
    if (!argument) return undefined;
    const scope = ts.isPropertyAccessExpression(argument) ? SCOPES[argument.name.text] : undefined;
    if (typeof scope !== 'string') {
      diagnostics.push(invalidDecorator(decorator, 'takes a member of Scope, written out', module));
    } else if (!isComponent && (scope === 'component' || scope === 'parent')) {
      diagnostics.push(
        invalidDecorator(decorator, `with ${argument.getText()} belongs in a component`, module),
      );
    } else return scope;
  };

  const read = (declaration: TS.ParameterDeclaration | TS.PropertyDeclaration): Dependency => {
    const need = needOf(declaration, info, isComponent, classes);
    const isOptional =
      ts.isParameter(declaration) &&
      (declaration.initializer ?? declaration.questionToken ?? declaration.dotDotDotToken);
    return {
      ...(need.kind === 'invalid' && isOptional ? { kind: 'omitted' } : need),
      name: declaration.name.getText(),
      node: declaration,
      scope: scopeOf(declaration),
    };
  };

  const constructor = node.members.filter(ts.isConstructorDeclaration).find(({ body }) => body);
  const init = node.members
    .filter(ts.isMethodDeclaration)
    .find(({ name, body }) => body && name.getText() === 'init');
  return {
    ofConstructor: constructor?.parameters.map(read),
    ofInit: isComponent ? init?.parameters.map(read) : undefined,
    ofFields: node.members.filter(ts.isPropertyDeclaration).filter(injectOf).map(read),
  };
}

function needOf(
  declaration: TS.ParameterDeclaration | TS.PropertyDeclaration,
  { module }: ClassInfo,
  isComponent: boolean,
  classes: ClassIndex,
): Need {
  const type = declaredType(declaration, module, classes.graph);
  const invalid = (reason: string): Need => ({
    kind: 'invalid',
    type: declaration.type?.getText() ?? declaration.name.getText(),
    reason,
  });
  const primitive = primitiveOf(type);
  if (primitive) {
    if (!isComponent || !ts.isParameter(declaration))
      return invalid('only a component can take a route parameter');
    return {
      kind: 'route-parameter',
      type: primitive,
      hasDefault: Boolean(declaration.initializer),
    };
  }
  if (!declaration.type) return invalid('it has no declared type');
  const [only] = type;
  if (type.length !== 1 || only.kind !== 'reference') return invalid('it is not one class');

  const token = classes.classOf(only.binding);
  if (token) return { kind: 'service', token };
  if (only.binding?.kind !== 'external') return invalid('it is not a class of the application');
  const { specifier, name } = only.binding;
  const isBuiltIn =
    specifier === 'viewi' && (BUILT_IN_SERVICES as readonly string[]).includes(name);
  if (isBuiltIn) return { kind: 'built-in', specifier, exportName: name };
  return invalid(
    isServerOnly(specifier)
      ? `it is server code, from ${specifier}`
      : `it comes from ${specifier}, and is not a service`,
  );
}
