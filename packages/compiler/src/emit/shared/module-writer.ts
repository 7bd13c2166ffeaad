import type { ClassInfo } from '../../classes/class-index.js';
import type { Component } from '../../declarations/components.js';

export type Target = 'server' | 'client';

export const VIEW_PREFIX = 'viewi:view/';

export function quote(text: string): string {
  return JSON.stringify(text);
}

/** `name`, with a number after it if `code` mentions it. */
export function freeName(name: string, code: string): string {
  let found = name;
  for (let number = 1; code.includes(found); number++) found = `${name}$${number}`;
  return found;
}

/** Collects the imports and top-level constants of a generated module. */
export class ModuleWriter {
  readonly #imports = new Map<string, string>();
  readonly #statements: string[] = [];
  #lastId = 0;

  /** The name of the runtime's namespace. It is `$$` in a module that is all generated. */
  readonly runtime: string;

  /** `ownText` is the application's code in the module, which may have any name for itself. */
  constructor(
    private readonly runtimeSpecifier: string,
    private readonly ownText: string = '',
  ) {
    this.runtime = this.free('$$');
  }

  free(name: string): string {
    return freeName(name, this.ownText);
  }

  /** A name that nothing else in the module has. */
  unique(hint: string): string {
    return this.free(`$${hint.replace(/[^\p{L}\p{N}_]/gu, '')}_${++this.#lastId}`);
  }

  import(specifier: string, name: string, hint: string = name): string {
    const key = `${specifier}\0${name}`;
    if (!this.#imports.has(key)) {
      const local = this.unique(hint);
      this.#imports.set(key, local);
      const clause = name === '*' ? `* as ${local}` : `{ ${name} as ${local} }`;
      this.#statements.unshift(`import ${clause} from ${quote(specifier)};`);
    }
    return this.#imports.get(key)!;
  }

  importClass({ file, exportName, name }: ClassInfo): string {
    return this.import(file, exportName!, name);
  }

  importType(component: Component): string {
    return component.info
      ? this.importClass(component.info)
      : this.import(component.file, 'default', component.name);
  }

  importView({ name }: Component, exported: 'view' | 'render' = 'view'): string {
    return this.import(VIEW_PREFIX + name, exported, `${name}_${exported}`);
  }

  constant(hint: string, code: string): string {
    const name = this.unique(hint);
    this.#statements.push(`const ${name} = ${code};`);
    return name;
  }

  preamble(): string[] {
    return [
      `import * as ${this.runtime} from ${quote(this.runtimeSpecifier)};`,
      ...this.#statements,
    ];
  }
}

/** An object literal from fields that may be left out. */
export function objectCode(fields: Record<string, string | boolean | undefined>): string {
  const given = Object.entries(fields).filter(([, value]) => value);
  return `{ ${given.map(([name, value]) => `${name}: ${value}`).join(', ')} }`;
}
