import { changedBy, unwrap } from '../analyse/code-syntax.js';
import type { Context } from '../analyse/context.js';
import type { ClassInfo } from '../classes/class-index.js';
import { declaredType } from '../classes/declared-type.js';
import type { Member } from '../classes/members.js';
import { ts, type TS } from '../typescript.js';

/** State is plain data, on which a method of such a name can only be a change. */
const CHANGES =
  /^(push|pop|shift|unshift|splice|sort|reverse|fill|copyWithin|add|delete|clear|set([A-Z].*)?)$/;

/** What every store has, but only on the server. */
const SERVER_METHODS = ['reset', 'middlewares', 'onUpdate'];

/** What a chain of names leads to: an instance of a class, or into the state of a store. */
type Reached = { info: ClassInfo; state?: undefined } | { state: string; info?: undefined };

/** Checks one expression for what the browser cannot do with a store. */
export class StoreUse {
  constructor(
    private readonly context: Context,
    private readonly startOf: (node: TS.Node) => number,
    private readonly locals: ReadonlySet<string>,
  ) {}

  check(node: TS.Node): void {
    const changed = changedBy(node);
    if (changed) this.checkWrite(changed);
    if (!ts.isPropertyAccessExpression(node)) return;

    const name = node.name.text;
    const { info, state } = this.#reach(node.expression) ?? {};
    const isCalled = ts.isCallExpression(node.parent) && node.parent.expression === node;
    if (state && isCalled && CHANGES.test(name)) this.#refuseWrite(node, state);

    const { classes, stores } = this.context.declarations;
    if (!info || !stores.declared.has(info)) return;
    const member = this.#memberOf(info, name);
    const refuse = (code: 'store_member_private' | 'store_method_not_action'): void =>
      this.context.report(code, this.startOf(node.name), { name, store: info.name });
    if (member && (member.visibility !== 'public' || stores.isInjected(member)))
      return refuse('store_member_private');
    const isAction = classes
      .lineage(info)
      .flatMap((each) => stores.declared.get(each)!.actions)
      .some(
        (action) =>
          action.decorator.node.parent.parent === member?.node.parent && action.name === name,
      );
    const isMethod = member ? member.kind === 'method' : SERVER_METHODS.includes(name);
    // An abstract store's method may be an action in the class that provides it.
    if (isMethod && !isAction && !info.isAbstract) refuse('store_method_not_action');
  }

  checkWrite(target: TS.Node): void {
    const state = ts.isIdentifier(unwrap(target)) ? undefined : this.stateAt(target);
    if (state) this.#refuseWrite(target, state);
  }

  /** The field, as in `CartStore.items`, if `node` is a store's state or a part of it. */
  stateAt(node: TS.Node): string | undefined {
    return this.#reach(node)?.state;
  }

  #refuseWrite(node: TS.Node, state: string): void {
    this.context.report('store_readonly', this.startOf(node), { name: state });
  }

  #reach(wrapped: TS.Node): Reached | undefined {
    const { component, variables, declarations } = this.context;
    const node = unwrap(wrapped);
    if (node.kind === ts.SyntaxKind.ThisKeyword) return component.info && { info: component.info };
    if (ts.isIdentifier(node)) {
      if (this.locals.has(node.text)) return undefined;
      const name = node.text.replace(/^\$(?=.)/, '');
      const variable = variables.get(name);
      if (variable) return variable.storeState ? { state: variable.storeState } : undefined;
      return this.#typeOf(component.members.get(name));
    }
    if (!ts.isPropertyAccessExpression(node) && !ts.isElementAccessExpression(node))
      return undefined;
    const holder = this.#reach(node.expression);
    if (!holder?.info) return holder;
    const name = ts.isPropertyAccessExpression(node) ? node.name.text : undefined;
    if (declarations.stores.declared.has(holder.info))
      return { state: name ? `${holder.info.name}.${name}` : holder.info.name };
    return name ? this.#typeOf(this.#memberOf(holder.info, name)) : undefined;
  }

  #memberOf(info: ClassInfo, name: string): Member | undefined {
    return this.context.declarations.classes.members(info).find((member) => member.name === name);
  }

  #typeOf(member: Member | undefined): Reached | undefined {
    const { classes, graph } = this.context.declarations;
    const [only, other] = member ? declaredType(member.typed, member.module, graph) : [];
    const info = only?.kind === 'reference' && !other ? classes.classOf(only.binding) : undefined;
    return info && { info };
  }
}
