import { basename, relative } from 'node:path';
import type { PropType } from '../../../core/src/component/props.js';
import { findDecorator, type ClassIndex, type ClassInfo } from '../classes/class-index.js';
import type { Member } from '../classes/members.js';
import type { Binding } from '../classes/module-graph.js';
import { baseExpression } from '../classes/module.js';
import { createDiagnostic, type Diagnostic } from '../diagnostics/diagnostic.js';
import { createScope, type StyleScope } from '../styles/scope.js';
import { diagnosticAt } from './problems.js';
import { propsAmong } from './props.js';

export const BUILT_IN_COMPONENTS = [
  'ViewiAssets',
  'Portal',
  'DelayRender',
  'ErrorBoundary',
  'CssBundle',
];

export interface Component {
  name: string;
  /** The file of its class, or its template if it has no class. */
  file: string;
  /** Its own, or its nearest ancestor's. */
  templateFile: string;
  info: ClassInfo | undefined;
  /** With inherited ones, the nearest of each name. */
  members: ReadonlyMap<string, Member>;
  props: ReadonlyMap<string, PropType>;
  extendsBase: boolean;
  /** Set if it has a stylesheet, its own or an inherited one. */
  styleScope: StyleScope | undefined;
}

/** Pairs classes with templates, and knows which component each tag stands for. */
export class ComponentTable {
  readonly byName = new Map<string, Component>();
  readonly byClass = new Map<ClassInfo, Component>();
  /** The components that have no class, by their file. */
  readonly byTemplateOnly = new Map<string, Component>();
  readonly #stylesheets: ReadonlySet<string>;
  readonly #overrides = new Map<Component, Component>();
  readonly #byLowerCase = new Map(BUILT_IN_COMPONENTS.map((name) => [name.toLowerCase(), name]));

  constructor(
    files: string[],
    private readonly classes: ClassIndex,
    private readonly root: string,
    private readonly diagnostics: Diagnostic[],
  ) {
    const known = new Set(files);
    this.#stylesheets = new Set(files.filter((path) => path.endsWith('.css')));
    const templates = new Map<ClassInfo, string>();
    for (const file of files.filter((path) => path.endsWith('.html'))) {
      const classFile = file.replace(/\.html$/, '.ts');
      const info = known.has(classFile) ? this.#classBeside(classFile) : undefined;
      if (info) templates.set(info, file);
      else if (!known.has(classFile)) this.#add(nameOfFile(file), undefined, file);
    }
    for (const info of classes.all()) {
      const ancestor = classes.lineage(info).find((member) => templates.has(member));
      if (!ancestor || info.isAbstract || !info.exportName) continue;
      this.#add(
        info.name === 'default' ? nameOfFile(info.file) : info.name,
        info,
        templates.get(ancestor)!,
      );
    }
    for (const info of classes.all()) this.#readOverride(info);
  }

  /** Follows overrides, but not into `user`, which may wrap the component that it replaces. */
  resolve(component: Component, user?: Component): Component {
    const next = this.#overrides.get(component);
    return next && next !== user ? this.resolve(next, user) : component;
  }

  /** The tags that lead to it: those of the components that it overrides, and its own unless one does so. */
  namesOf(component: Component): string[] {
    const candidates = [component, ...this.#overrides.keys()];
    return candidates.filter((named) => this.resolve(named) === component).map(({ name }) => name);
  }

  /** The component that a name in a module stands for: a class, or an imported template. */
  find(binding: Binding | undefined): Component | undefined {
    if (binding?.kind === 'external') return this.byTemplateOnly.get(binding.specifier);
    const info = this.classes.classOf(binding);
    return info && this.byClass.get(info);
  }

  nameInAnyCase(name: string): string | undefined {
    return this.#byLowerCase.get(name.toLowerCase());
  }

  #classBeside(file: string): ClassInfo | undefined {
    const module = this.classes.graph.add(file);
    const exported = this.classes.inModule(module).filter(({ exportName }) => exportName);
    const name = nameOfFile(file);
    const based = exported.filter((info) => baseExpression(info.node));
    const info =
      exported.find((candidate) => candidate.name === name) ??
      (based.length === 1 ? based[0] : undefined);
    if (!info && module.problems.length === 0) {
      this.diagnostics.push(
        createDiagnostic('component_class_missing', { name }, module.source, 0),
      );
    }
    return info;
  }

  #add(name: string, info: ClassInfo | undefined, templateFile: string): void {
    const report = (code: 'component_duplicate' | 'component_name_invalid', other = ''): void => {
      const details = { name, other };
      this.diagnostics.push(
        info
          ? diagnosticAt(code, details, info.node, info.module)
          : createDiagnostic(code, details, { file: templateFile, text: '' }, 0),
      );
    };
    const rival = this.byName.get(name);
    if (rival) return report('component_duplicate', relative(this.root, rival.file));
    if (!/^[A-Z][\p{L}\p{N}_]*$/u.test(name) || BUILT_IN_COMPONENTS.includes(name))
      return report('component_name_invalid');

    const all = info ? this.classes.members(info) : [];
    const component: Component = {
      name,
      file: info?.file ?? templateFile,
      templateFile,
      info,
      members: new Map(all.toReversed().map((member) => [member.name, member])),
      props: propsAmong(all, this.classes.graph),
      extendsBase: !info || this.#checkBase(info),
      styleScope: createScope(this.#stylesheetsOf(info, templateFile), this.root),
    };
    this.byName.set(name, component);
    this.#byLowerCase.set(name.toLowerCase(), name);
    if (info) this.byClass.set(info, component);
    else this.byTemplateOnly.set(templateFile, component);
  }

  /** A stylesheet is inherited with its template, and each subclass may add one. */
  #stylesheetsOf(info: ClassInfo | undefined, templateFile: string): string[] {
    if (this.#stylesheets.size === 0) return [];
    const beside = (file: string): string => file.replace(/\.\w+$/, '.css');
    const lineage = info ? this.classes.lineage(info) : [];
    const owner = lineage.findIndex(({ file }) => beside(file) === beside(templateFile));
    const added = lineage
      .slice(0, owner)
      .filter(({ name, file }) => name === 'default' || name === nameOfFile(file))
      .map(({ file }) => beside(file));
    return [beside(templateFile), ...added.reverse()].filter((file) => this.#stylesheets.has(file));
  }

  #checkBase(info: ClassInfo): boolean {
    if (this.classes.extendsBuiltIn(info, 'BaseComponent')) return true;
    const oldest = this.classes.lineage(info).at(-1)!;
    const base = baseExpression(oldest.node);
    if (base) {
      this.diagnostics.push(
        diagnosticAt(
          'component_base_unknown',
          { name: oldest.name, base: base.getText() },
          base,
          oldest.module,
        ),
      );
    }
    return false;
  }

  #readOverride(info: ClassInfo): void {
    const decorator = findDecorator(info, 'OverrideComponent');
    if (!decorator) return;
    const refuse = (reason: string): void => {
      this.diagnostics.push(
        diagnosticAt(
          'component_override_invalid',
          { name: info.name, reason },
          decorator.node,
          info.module,
        ),
      );
    };
    const component = this.byClass.get(info);
    const [argument] = decorator.arguments;
    const replaced = argument && this.find(this.classes.graph.lookUp(argument, info.module));
    if (!component) return refuse('needs a template, its own or an inherited one');
    if (!replaced) return refuse('does not name a component');
    if (this.#overrides.has(replaced))
      return refuse(`comes after the one on ${this.#overrides.get(replaced)!.name}`);
    if (this.resolve(component) === replaced) return refuse('leads back to itself');
    this.#overrides.set(replaced, component);
  }
}

/** `user-card.html` gives `UserCard`. */
function nameOfFile(file: string): string {
  const base = basename(file)
    .replace(/\.(ts|html)$/, '')
    .normalize('NFC');
  return base.replace(/(?:^|[-. ]+)(.)/gu, (_, letter: string) => letter.toUpperCase());
}
