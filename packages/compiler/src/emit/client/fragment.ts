import { relativePath } from '../../source/paths.js';
import { positionAt } from '../../source/source.js';
import type { Emitter } from '../shared/expressions.js';
import { quote } from '../shared/module-writer.js';

/** One template to clone or adopt, and the statements that bind it. */
export class Fragment {
  html = '';
  hasStyledSelect = false;
  readonly #statements: string[] = [];
  #updates: string[] = [];
  #found = 0;

  /** `nodes` is the variable that holds what the plan finds. */
  constructor(readonly nodes: string) {}

  /** Code for the next node or region that the plan finds. */
  next(): string {
    return `${this.nodes}[${++this.#found}]`;
  }

  /** Cheap bindings that follow each other share one effect. One that calls code gets its own. */
  update(code: string, hasCalls: boolean): void {
    if (hasCalls) this.statement(`$$.effect(() => { ${code}; });`);
    else this.#updates.push(`${code};`);
  }

  statement(code: string): void {
    this.#endUpdates();
    this.#statements.push(code);
  }

  /** For code that reads no state, and so need not split the updates around it. */
  setUp(code: string): void {
    this.#statements.push(code);
  }

  toString(): string {
    this.#endUpdates();
    return this.#statements.join('\n');
  }

  #endUpdates(): void {
    if (this.#updates.length > 0)
      this.#statements.push(`$$.effect(() => {\n${this.#updates.join('\n')}\n});`);
    this.#updates = [];
  }
}

/** In development, a last argument that names the component and the line for warnings. */
export function origin(offset: number, { component, program }: Emitter): string {
  if (!program.development) return '';
  const { source } = program.templates.get(component)!;
  const file = relativePath(program.root, source.file);
  return `, ${quote(`${component.name} (${file}:${positionAt(source, offset).line})`)}`;
}
