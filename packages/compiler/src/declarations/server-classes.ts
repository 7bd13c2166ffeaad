import { RESOURCE_ACTIONS } from '../../../core/src/routing/resource-verbs.js';
import type { ClassIndex, ClassInfo } from '../classes/class-index.js';
import { decoratorsOf, type Decorator } from '../classes/decorators.js';
import type { Module } from '../classes/module.js';
import type { Diagnostic } from '../diagnostics/diagnostic.js';
import { isServerOnly } from '../source/server-only.js';
import { ts, type TS } from '../typescript.js';
import { invalidDecorator } from './problems.js';

const HOOKS = ['init', 'boot', 'shutdown'];

/** Whether a file is written for the server: by its name, or by what it imports, types included. */
export function isServerCode(module: Module): boolean {
  return (
    isServerOnly(module.source.file) ||
    [...module.dependencies].some(isServerOnly) ||
    [...module.imports.values()].some(({ specifier }) => specifier === 'viewi/server')
  );
}

/** Finds the classes that the server's container may be asked for, and the methods that it calls. */
export class ServerClasses {
  /** Those that server code hands to something, as in `bind(Mailer, SmtpMailer)`. */
  readonly passed = new Set<ClassInfo>();
  /** Controllers and bootloaders, with the methods that are sure to be called with injection. */
  readonly called = new Map<ClassInfo, Set<string>>();
  /** Each class's own `@Route`s. */
  readonly routes = new Map<ClassInfo, { action: string; decorator: Decorator }[]>();

  constructor(
    private readonly classes: ClassIndex,
    private readonly diagnostics: Diagnostic[],
  ) {
    for (const module of classes.graph.modules.values()) {
      if (isServerCode(module) || this.#importsServerClass(module)) {
        this.#findPassed(module.syntax, module);
      }
    }
    for (const info of classes.all()) this.#readRoutes(info);
    for (const info of classes.all()) {
      if (this.isBootloader(info)) this.#call(info, HOOKS);
      const routed = classes.lineage(info).flatMap((each) => this.routes.get(each) ?? []);
      if (routed.length > 0)
        this.#call(
          info,
          routed.map(({ action }) => action),
        );
    }
  }

  isBootloader(info: ClassInfo): boolean {
    return ['Bootloader', 'AuthBootloader'].some((base) => this.classes.extendsBuiltIn(info, base));
  }

  /** The methods whose arguments may be injected. A controller can be routed through a variable. */
  injectedMethods(info: ClassInfo): string[] {
    const isController = this.called.has(info) || info.name.endsWith('Controller');
    // A bootloader may extend one from a package, whose own ancestry is not known.
    if (!isController || this.isBootloader(info)) {
      return this.called.has(info) || info.name.endsWith('Bootloader') ? HOOKS : [];
    }
    return this.classes
      .members(info)
      .filter(({ kind, visibility }) => kind === 'method' && visibility === 'public')
      .map(({ name }) => name);
  }

  #call(info: ClassInfo, methods: readonly string[]): void {
    this.called.set(info, new Set([...(this.called.get(info) ?? []), ...methods]));
  }

  /** As a file does that only lists middleware or controllers. */
  #importsServerClass(module: Module): boolean {
    const { classes } = this;
    return [...module.imports.keys()].some((name) => {
      if (!module.valueNames.has(name)) return false;
      const info = classes.classOf(classes.graph.lookUpLocal(name, module));
      return info !== undefined && isServerCode(info.module);
    });
  }

  #findPassed(node: TS.Node, module: Module): void {
    if (ts.isImportDeclaration(node) || ts.isTypeNode(node)) return;
    const info = isHandedOver(node) ? this.classes.lookUp(node, module) : undefined;
    if (!info) return ts.forEachChild(node, (child) => this.#findPassed(child, module));
    this.passed.add(info);

    const { parent } = node;
    if (ts.isCallExpression(parent) && /\.resource$/.test(parent.expression.getText())) {
      this.#call(info, RESOURCE_ACTIONS);
    }
    const action = ts.isArrayLiteralExpression(parent) && parent.elements[1];
    if (action && ts.isStringLiteralLike(action) && this.#hasMethod(info, action.text)) {
      this.#call(info, [action.text]);
    }
  }

  #hasMethod(info: ClassInfo, method: string): boolean {
    return this.classes
      .members(info)
      .some(({ name, kind }) => name === method && kind === 'method');
  }

  #readRoutes(info: ClassInfo): void {
    const { module, members } = info;
    const refuse = (decorator: Decorator, reason: string): void =>
      void this.diagnostics.push(invalidDecorator(decorator, reason, module));
    const misplaced = 'belongs on a public method that is not static';

    for (const node of [info.node, ...info.node.members]) {
      const member = members.find((each) => each.node === node);
      for (const decorator of decoratorsOf(node, module, this.classes.graph)) {
        if (decorator.name !== 'Route') continue;
        if (member?.kind !== 'method' || member.visibility !== 'public')
          refuse(decorator, misplaced);
        else if (!isWrittenOut(decorator)) {
          refuse(decorator, 'takes a method, a pattern and options that are written out');
        } else {
          const route = { action: member.name, decorator };
          this.routes.set(info, [...(this.routes.get(info) ?? []), route]);
        }
      }
    }
  }
}

/** Whether a name is used as a value in its own right, and not for `new`, a member or a test. */
function isHandedOver(node: TS.Node): boolean {
  if (!ts.isIdentifier(node) && !ts.isPropertyAccessExpression(node)) return false;
  const { parent } = node;
  if (ts.isCallExpression(parent) || ts.isNewExpression(parent)) return parent.expression !== node;
  if (ts.isBinaryExpression(parent)) {
    return parent.operatorToken.kind !== ts.SyntaxKind.InstanceOfKeyword;
  }
  if (ts.isShorthandPropertyAssignment(parent)) return true;
  return !ts.isPropertyAccessExpression(parent) && (parent as TS.NamedDeclaration).name !== node;
}

/** The build lists a controller's routes without running its file, so only middleware may be code. */
function isWrittenOut({ arguments: [method, pattern, options] }: Decorator): boolean {
  const isLiteral = (node: TS.Node | undefined): boolean =>
    node !== undefined &&
    (ts.isStringLiteralLike(node) ||
      /^-?[\d_.]+$/.test(node.getText()) ||
      (ts.isArrayLiteralExpression(node) && node.elements.every(isLiteral)));
  const isFit = (option: TS.ObjectLiteralElementLike): boolean =>
    option.name?.getText() === 'middleware' ||
    (ts.isPropertyAssignment(option) && isLiteral(option.initializer));
  return (
    isLiteral(method) &&
    isLiteral(pattern) &&
    (!options || (ts.isObjectLiteralExpression(options) && options.properties.every(isFit)))
  );
}
