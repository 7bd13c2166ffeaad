import type { ParameterType } from '../../../core/src/injection/route-parameter.js';
import type { Scope } from '../../../core/src/injection/decorators.js';
import type { ClassIndex, ClassInfo } from '../classes/class-index.js';
import {
  declaredType,
  literalsOf,
  primitiveOf,
  type TypeAlternative,
} from '../classes/declared-type.js';
import { decoratorsOf, type Decorator, type DecoratorName } from '../classes/decorators.js';
import { isKeyOf } from '../classes/listed-values.js';
import { functionOf } from '../classes/members.js';
import { hasModifier } from '../classes/module.js';
import type { Diagnostic } from '../diagnostics/diagnostic.js';
import { isServerOnly } from '../source/server-only.js';
import { ts, type TS } from '../typescript.js';
import { invalidDecorator } from './problems.js';

const BUILT_IN_SERVICES = ['HttpClient', 'HttpRequest', 'ClientRoute', 'ConfigService'] as const;

export type BuiltInService = (typeof BUILT_IN_SERVICES)[number];

export type Need =
  | { kind: 'service'; token: ClassInfo }
  | { kind: 'built-in'; specifier: string; exportName: string }
  /** A package's class, which only the server can bind. */
  | { kind: 'library'; specifier: string; exportName: string; isOptional: boolean }
  | { kind: 'route-parameter'; type: ParameterType; hasDefault: boolean; literals?: string[] }
  /** It cannot be injected and need not be, since it is optional. */
  | { kind: 'omitted' }
  | { kind: 'invalid'; type: string; reason: string };

/** A parameter or a field that is filled by injection. */
export type Dependency = Need & {
  name: string;
  node: TS.Node;
  scope: Scope | undefined;
  isProxy: boolean;
};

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

/** What a class is, which decides what it may ask for. The last two run on the server alone. */
export type Consumer = 'component' | 'service' | 'controller' | 'server';

type Declaration = TS.ParameterDeclaration | TS.PropertyDeclaration;

/** Reads what the parameters and fields of one class ask for. */
export class DependencyReader {
  constructor(
    private readonly info: ClassInfo,
    private readonly consumer: Consumer,
    private readonly classes: ClassIndex,
    private readonly diagnostics: Diagnostic[],
  ) {}

  ofClass(): Dependencies {
    const { members } = this.info.node;
    const read = (declaration: Declaration): Dependency => this.read(declaration);
    const constructor = members.filter(ts.isConstructorDeclaration).find(hasOwnParameters);
    const init = this.info.members
      .flatMap((member) => (member.name === 'init' && functionOf(member)) || [])
      .find(hasOwnParameters);
    const isInjected = (member: TS.ClassElement): member is TS.PropertyDeclaration => {
      const decorator = this.#decorator(member, 'Inject') ?? this.#decorator(member, 'Proxy');
      if (!decorator) return false;
      if (ts.isPropertyDeclaration(member) && !hasModifier(member, ts.SyntaxKind.StaticKeyword))
        return true;
      const reason = 'belongs on a parameter, or on a field that is not static';
      this.diagnostics.push(invalidDecorator(decorator, reason, this.info.module));
      return false;
    };
    return {
      ofConstructor: constructor?.parameters.map(read),
      ofInit: this.consumer === 'component' && init ? this.ofMethod(init) : undefined,
      ofFields: members.filter(isInjected).map(read),
    };
  }

  ofMethod({ parameters }: TS.FunctionLikeDeclaration): Dependency[] {
    // `this: Type` is written like a parameter, but takes no argument.
    const passed = parameters.filter(({ name }) => name.getText() !== 'this');
    return passed.map((parameter) => this.read(parameter));
  }

  read(declaration: Declaration): Dependency {
    const need = this.#needOf(declaration);
    const isOmitted =
      need.kind === 'invalid' && mayBeLeftOut(declaration) && !this.#isMeantForRoute(declaration);
    return {
      ...(isOmitted ? { kind: 'omitted' } : need),
      name: declaration.name.getText(),
      node: declaration,
      scope: this.#scopeOf(declaration),
      isProxy: this.#decorator(declaration, 'Proxy') !== undefined,
    };
  }

  #decorator(declaration: TS.Node, wanted: DecoratorName): Decorator | undefined {
    const decorators = decoratorsOf(declaration, this.info.module, this.classes.graph);
    return decorators.find(({ name }) => name === wanted);
  }

  #scopeOf(declaration: TS.Node): Scope | undefined {
    const decorator = this.#decorator(declaration, 'Inject');
    const argument = decorator?.arguments[0];
    if (!argument) return undefined;
    const refuse = (reason: string): undefined =>
      void this.diagnostics.push(invalidDecorator(decorator, reason, this.info.module));
    const scope = ts.isPropertyAccessExpression(argument) ? SCOPES[argument.name.text] : undefined;
    if (typeof scope !== 'string') return refuse('takes a member of Scope, written out');
    if (this.consumer !== 'component' && (scope === 'component' || scope === 'parent')) {
      return refuse(`with ${argument.getText()} belongs in a component`);
    }
    return scope;
  }

  /** A parameter with no type has that of its default, which may be a constant. */
  #typeOf(declaration: Declaration): TypeAlternative[] {
    const { graph } = this.classes;
    const { type, initializer } = declaration;
    const constant =
      !type && initializer && ts.isParameter(declaration)
        ? graph.lookUpValue(initializer, this.info.module)
        : undefined;
    const ofConstant =
      constant && ts.isVariableDeclaration(constant.node)
        ? declaredType(constant.node, constant.module, graph)
        : [];
    return primitiveOf(ofConstant)
      ? ofConstant
      : declaredType(declaration, this.info.module, graph);
  }

  /** Whether a parameter takes a plain value, so that its default would hide the route's. */
  #isMeantForRoute(declaration: Declaration): boolean {
    const { type, initializer, parent } = declaration;
    const isAction = this.consumer === 'controller' && !ts.isConstructorDeclaration(parent);
    if (!ts.isParameter(declaration) || (this.consumer !== 'component' && !isAction)) return false;
    const ofDefault = declaredType({ initializer }, this.info.module, this.classes.graph);
    return primitiveOf(ofDefault) !== undefined || (type !== undefined && isKeyOf(type));
  }

  #needOf(declaration: Declaration): Need {
    const { info, classes, consumer } = this;
    const type = this.#typeOf(declaration);
    const invalid = (reason: string): Need => ({
      kind: 'invalid',
      type: declaration.type?.getText() ?? declaration.name.getText(),
      reason,
    });
    const primitive = primitiveOf(type);
    if (primitive) {
      const isRouted = consumer === 'component' || consumer === 'controller';
      if (!isRouted || !ts.isParameter(declaration))
        return invalid('only a component or a controller can take a route parameter');
      const hasDefault = Boolean(declaration.initializer);
      return { kind: 'route-parameter', type: primitive, hasDefault, literals: literalsOf(type) };
    }
    if (this.#isMeantForRoute(declaration))
      return invalid(
        'a route parameter is a string, number, boolean or bigint, or lists values of one of these',
      );
    if (!declaration.type) return invalid('it has no declared type');
    const [only] = type;
    if (type.length !== 1 || only.kind !== 'reference') return invalid('it is not one class');

    const isOnServer = consumer === 'controller' || consumer === 'server';
    const token = classes.classOf(only.binding);
    if (token) {
      const isHidden = isOnServer && !token.exportName && token.file !== info.file;
      return isHidden ? invalid('its class is not exported') : { kind: 'service', token };
    }
    if (only.binding?.kind !== 'external') return invalid('it is not a class of the application');
    const { specifier, name } = only.binding;
    const isBuiltIn =
      /^viewi(\/server)?$/.test(specifier) &&
      (BUILT_IN_SERVICES as readonly string[]).includes(name);
    if (isBuiltIn) return { kind: 'built-in', specifier: 'viewi', exportName: name };

    // An optional parameter of a library's type is nearly always an object of options.
    const isOptional =
      ts.isParameter(declaration) && Boolean(declaration.initializer ?? declaration.questionToken);
    const isLibrary = isOnServer && !isOptional && classes.graph.hasCode(specifier, info.module);
    if (isLibrary || specifier === 'viewi/server') {
      return { kind: 'library', specifier, exportName: name, isOptional };
    }
    return invalid(
      isServerOnly(specifier)
        ? `it is server code, from ${specifier}`
        : `it comes from ${specifier}, and is not a service`,
    );
  }
}

/** One that takes only `...args` passes them on, and so needs what its parent does. */
function hasOwnParameters({ body, parameters }: TS.FunctionLikeDeclaration): boolean {
  return body !== undefined && !parameters.at(0)?.dotDotDotToken;
}

function mayBeLeftOut(declaration: Declaration): boolean {
  if (!ts.isParameter(declaration)) return false;
  const { initializer, questionToken, dotDotDotToken, type } = declaration;
  // These stand for the parent's services, which it would then be without.
  if (dotDotDotToken) return !type?.getText().startsWith('ConstructorParameters<');
  return Boolean(initializer ?? questionToken);
}
