import { dirname, resolve } from 'node:path';
import type { Component } from '../declarations/components.js';
import { freeName } from '../emit/shared/module-writer.js';
import type { Program } from '../link/program.js';
import { relativePath, toSpecifier } from '../source/paths.js';
import { Code } from './code.js';

/** The code that is added to the end of one file. */
export class Appendix {
  readonly parts = new Map<string, Code>();
  readonly #namespaces = new Map<string, string>();
  readonly #starts: { at: number; code: Code }[] = [];

  constructor(
    readonly file: string,
    readonly ownText: string,
  ) {}

  /** The name under which this file has the types of another, or its own. */
  namespaceOf(file: string): string {
    if (!this.#namespaces.has(file))
      this.#namespaces.set(file, freeName(`$module${this.#namespaces.size}`, this.ownText));
    return this.#namespaces.get(file)!;
  }

  finish(): string {
    let text = `${this.ownText}\n;export {};\n`;
    for (const [file, name] of this.#namespaces) {
      const path = relativePath(dirname(this.file), file).replace(/\.ts$/, '.js');
      text += `import type * as ${name} from ${JSON.stringify(toSpecifier(path))};\n`;
    }
    for (const code of this.parts.values()) {
      this.#starts.push({ at: text.length, code });
      text += `${code.text}\n`;
    }
    return text;
  }

  /** The part that a position in the finished text lies in, with its start. */
  partAt(position: number): { at: number; code: Code } | undefined {
    return this.#starts.findLast(({ at }) => at <= position);
  }
}

/** All the generated code of one check. */
export class Appendices {
  readonly #byFile = new Map<string, Appendix>();

  constructor(readonly program: Program) {}

  ofFile(file: string): Appendix | undefined {
    return this.#byFile.get(resolve(file));
  }

  /** Adds a part for a component, unless it has one of that name. Gives the file that holds it. */
  add(component: Component, name: string, write: (code: Code, appendix: Appendix) => void): string {
    const appendix = this.#homeOf(component);
    if (!appendix.parts.has(name)) {
      const code = new Code(this.program.templates.get(component)!.source);
      appendix.parts.set(name, code);
      write(code, appendix);
    }
    return appendix.file;
  }

  /** The whole text of each file that has an appendix. */
  finish(): Map<string, string> {
    return new Map([...this.#byFile].map(([file, appendix]) => [file, appendix.finish()]));
  }

  /**
   * A cast in a template names the types of the file beside it, so its code goes there. The type
   * parameters of a generic class mean something only in that class's own file.
   */
  #homeOf({ info, templateFile }: Component): Appendix {
    const { modules } = this.program.declarations.graph;
    const beside = modules.get(templateFile.replace(/\.html$/, '.ts'));
    const module = info?.node.typeParameters ? info.module : (beside ?? info?.module);
    const { file, text } = module?.source ?? { file: `${templateFile}.viewi.ts`, text: '' };
    if (!this.#byFile.has(file)) this.#byFile.set(file, new Appendix(file, text));
    return this.#byFile.get(file)!;
  }
}
