import { descendants, type ComponentNode, type Node } from '../analyse/ir.js';
import type { Template } from '../analyse/template.js';
import type { Component } from '../declarations/components.js';
import type { Declarations } from '../declarations/declarations.js';
import { contentsOf } from './contents.js';

/** The questions about components that take more than one template to answer. */
export class Program {
  readonly hasDynamicTags: boolean;
  /** Some dynamic tag may be given a component's name. */
  readonly hasNamedTags: boolean;
  readonly hasSelects: boolean;
  /** Some component has a stylesheet of its own. */
  readonly hasScopedStyles: boolean;
  readonly hasBundles: boolean;
  /** Components that can be given props whose names the compiler has not seen. */
  readonly #takeSpreads = new Set<Component>();
  readonly #answers = new Map<string, Map<Component, unknown>>();
  #users: Map<Component, Component[]> | undefined;
  #scoped: Set<Component> | undefined;
  #withPortals: Set<Component> | undefined;

  constructor(
    readonly root: string,
    readonly development: boolean,
    readonly declarations: Declarations,
    readonly templates: ReadonlyMap<Component, Template>,
  ) {
    const all = [...templates.values()].map(contentsOf);
    this.hasDynamicTags = all.some(({ hasDynamicTags }) => hasDynamicTags);
    this.hasNamedTags = all.some(({ hasNamedTags }) => hasNamedTags);
    this.hasScopedStyles = [...templates.keys()].some(({ styleScope }) => styleScope);
    this.hasBundles = all.some(({ hasBundles }) => hasBundles);
    this.hasSelects = all.some(({ hasSelects }) => hasSelects);
    for (const { spreadTo } of all) for (const each of spreadTo) this.#takeSpreads.add(each);
  }

  nodesOf(component: Component): Node[] {
    return this.templates.get(component)!.nodes;
  }

  /** Every node of its template, at any depth. */
  allNodesOf(component: Component): Node[] {
    return contentsOf(this.templates.get(component)!).nodes;
  }

  /** The components whose tags its template has. */
  usedBy(component: Component): Component[] {
    return contentsOf(this.templates.get(component)!).used;
  }

  /** Whether the tag of `used` in the template of `user` can lead to `user` again. */
  leadsBack(used: Component, user: Component): boolean {
    return this.remember('reach', used, new Set<Component>(), () => {
      const reached = new Set([used]);
      for (const next of reached) for (const inner of this.usedBy(next)) reached.add(inner);
      return reached;
    }).has(user);
  }

  /** Whether its template, its class or an ancestor names a member such as `_props`. */
  mentions(component: Component, name: string): boolean {
    if (this.templates.get(component)!.used.has(name)) return true;
    const lineage = component.info ? this.declarations.classes.lineage(component.info) : [];
    return lineage.some(({ module }) => module.names.has(name));
  }

  /** Whether it has a hook that could make it wait. */
  mayWait({ members }: Component): boolean {
    return members.has('init') || members.has('mounting') || members.has('mounted');
  }

  /** Whether it needs to know its place in the tree on the server too. */
  isLinked(component: Component): boolean {
    if (
      ['_props', '_slots', '_uid', 'provide', 'inject'].some((name) =>
        this.mentions(component, name),
      )
    )
      return true;
    const edges = component.info ? this.declarations.injection.edgesOf(component.info) : [];
    return edges.some(({ scope }) => scope === 'component' || scope === 'parent');
  }

  takesUncheckedProps(component: Component): boolean {
    return (
      this.hasDynamicTags || this.#takeSpreads.has(component) || this.mentions(component, '_props')
    );
  }

  /** The tag that is its whole template. */
  layoutTagOf(component: Component): ComponentNode | undefined {
    const [only, ...others] = this.nodesOf(component);
    return only?.kind === 'component' && !only.hydrate && others.length === 0 ? only : undefined;
  }

  /** The component that gives it `<html>`: itself or a layout. */
  documentOf(component: Component): Component | undefined {
    return this.remember('document', component, undefined, () => {
      const layout = this.layoutTagOf(component)?.component;
      if (layout) return this.documentOf(layout);
      return this.nodesOf(component)[0]?.kind === 'document' ? component : undefined;
    });
  }

  /**
   * The name of the one element that `nodes` always render as, if they do. Such content needs no
   * markers. In development no component counts, so that a template can change under its users.
   */
  soleElementOf(nodes: Node[]): string | undefined {
    const [only] = nodes;
    if (nodes.length !== 1) return undefined;
    if (only.kind === 'element') return only.name;
    return only.kind === 'component' && !only.hydrate ? this.elementOf(only.component) : undefined;
  }

  elementOf(component: Component): string | undefined {
    if (this.development || this.mayWait(component) || this.mentions(component, '_uid'))
      return undefined;
    return this.remember('element', component, undefined, () =>
      this.soleElementOf(this.nodesOf(component)),
    );
  }

  /** Whether it, or a component in its template, holds something that ends with the page. */
  isScoped(component: Component): boolean {
    this.#scoped ??= this.withUsers(({ info }) =>
      Boolean(info && this.declarations.injection.dependsOnPage(info)),
    );
    return this.#scoped.has(component);
  }

  /** Whether either end of a portal is among `nodes`, or in a component that they use. */
  hasPortal(nodes: Node[]): boolean {
    const isPortal = ({ kind }: Node): boolean => kind === 'portal' || kind === 'outlet';
    const users = (this.#withPortals ??= this.withUsers((own) =>
      this.allNodesOf(own).some(isPortal),
    ));
    return descendants(nodes).some(
      (node) => isPortal(node) || (node.kind === 'component' && users.has(node.component)),
    );
  }

  /** The components that a dynamic tag can name: no page, and none that would bring server code. */
  nameable(pages: readonly string[]): [name: string, component: Component][] {
    if (!this.hasNamedTags) return [];
    const { components, graph, injection } = this.declarations;
    const needsServer = ({ info }: Component): boolean => {
      const reached = new Set(info ? [info] : []);
      for (const next of reached) {
        if (graph.reachesServerCode(next.module)) return true;
        for (const edge of injection.edgesOf(next)) {
          if (edge.kind === 'service')
            reached.add(this.declarations.services.implementationOf(edge.token));
        }
      }
      return false;
    };
    const pageNames = new Set(pages);
    const barred = this.withUsers(
      (component) => pageNames.has(component.name) || needsServer(component),
    );
    return [...components.byName]
      .map(([name, component]): [string, Component] => [name, components.resolve(component)])
      .filter(
        ([name, component]) =>
          !pageNames.has(name) && !barred.has(component) && !this.documentOf(component),
      );
  }

  /** Asks once per component. A question that leads back to itself gets `ifCircular`. */
  remember<T>(question: string, component: Component, ifCircular: T, answer: () => T): T {
    let answers = this.#answers.get(question);
    if (!answers) this.#answers.set(question, (answers = new Map<Component, unknown>()));
    if (!answers.has(component)) answers.set(component, ifCircular).set(component, answer());
    return answers.get(component) as T;
  }

  /** The components that pass `test`, and all whose templates use one, at any remove. */
  withUsers(test: (component: Component) => boolean): Set<Component> {
    const found = new Set([...this.templates.keys()].filter(test));
    for (const component of found) for (const user of this.usersOf(component)) found.add(user);
    return found;
  }

  /** The components whose templates have its tag. */
  usersOf(component: Component): Component[] {
    if (!this.#users) {
      const users = (this.#users = new Map<Component, Component[]>());
      for (const user of this.templates.keys()) {
        for (const used of this.usedBy(user)) {
          if (!users.get(used)?.push(user)) users.set(used, [user]);
        }
      }
    }
    return this.#users.get(component) ?? [];
  }
}
