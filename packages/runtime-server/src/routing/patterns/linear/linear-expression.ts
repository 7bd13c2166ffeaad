import { compileProgram, type Program } from './program.js';

/**
 * An anchored expression that matches as the native one does, but never tries a fork twice at one
 * position. Its time therefore grows with the text's length, where `/(.+)/(.+)/(.+)/end` natively
 * takes the cube of it. A match has only its named groups.
 */
export class LinearExpression extends RegExp {
  readonly #program: Program = compileProgram(this);

  override exec(text: string): RegExpExecArray | null {
    const slots = run(this.#program, text);
    if (!slots) return null;
    const groups: Record<string, string | undefined> = {};
    for (const [name, slot] of this.#program.groups) {
      groups[name] = slots[slot] >= 0 ? text.slice(slots[slot], slots[slot + 1]) : undefined;
    }
    return Object.assign([text], { index: 0, input: text, groups }) as RegExpExecArray;
  }
}

/** The slots of the first match, if there is one. */
function run({ steps, first }: Program, text: string): number[] | undefined {
  const slots: number[] = [];
  /** For each fork that was reached, a bit for each position. */
  const tried: Uint32Array[] = [];
  /** Pairs: a step and the position to try it at, or `~slot` and the value to put back. */
  const pending = [first, 0];

  while (pending.length > 0) {
    let position = pending.pop()!;
    let index = pending.pop()!;
    if (index < 0) slots[~index] = position;

    while (index >= 0) {
      const step = steps[index];
      if (step.kind === 'end') return slots;
      if (step.kind === 'atom') {
        step.test.lastIndex = position;
        if (!step.test.test(text)) break;
        position = step.test.lastIndex;
      } else if (step.kind === 'fork') {
        const bits = (tried[index] ??= new Uint32Array((text.length >> 5) + 1));
        if (bits[position >> 5] & (1 << position)) break;
        bits[position >> 5] |= 1 << position;
        pending.push(step.otherwise, position);
      } else if (step.kind === 'mark') {
        pending.push(~step.slot, slots[step.slot] ?? -1);
        slots[step.slot] = position;
      } else if (slots[step.slot] === position) break;
      index = step.next;
    }
  }
}
