import { parseExpression, type Term } from './parse-expression.js';

/** One step of a match. `next` is the index of the step that follows. */
export type Step =
  | { kind: 'atom'; test: RegExp; next: number }
  /** Tries `next`, and `otherwise` if that fails. */
  | { kind: 'fork'; next: number; otherwise: number }
  /** Notes the position in a slot. */
  | { kind: 'mark'; slot: number; next: number }
  /** Fails at the position in a slot, since an optional turn of a repeat may not be empty. */
  | { kind: 'advanced'; slot: number; next: number }
  | { kind: 'end' };

export interface Program {
  steps: Step[];
  first: number;
  /** Each named group's start is in its slot, and its end in the next. */
  groups: [name: string, slot: number][];
}

/** `x{1,255}` is written out, so a count decides the size. */
const MAX_STEPS = 20_000;

export function compileProgram(expression: RegExp): Program {
  const steps: Step[] = [{ kind: 'end' }];
  const groups: Program['groups'] = [];
  const tests = new Map<string, RegExp>();
  let slots = 0;

  const add = (step: Step): number => {
    if (steps.length < MAX_STEPS) return steps.push(step) - 1;
    throw new Error('Its constraints repeat too much. Write + in place of a large {count}.');
  };

  // Steps are made from the last to the first, so that each knows its successor.
  const compile = (term: Term, next: number): number => {
    if (term.kind === 'repeat') return compileRepeat(term, next);
    if (term.kind === 'group') return compileGroup(term, next);
    const { source } = term;
    if (!tests.has(source)) tests.set(source, new RegExp(source, `${expression.flags}y`));
    return add({ kind: 'atom', test: tests.get(source)!, next });
  };

  const compileGroup = ({ name, options }: Term & { kind: 'group' }, next: number): number => {
    const slot = name ? (slots += 2) - 2 : 0;
    const end = name ? add({ kind: 'mark', slot: slot + 1, next }) : next;
    const start = options
      .map((terms) => terms.reduceRight((following, term) => compile(term, following), end))
      .reduceRight((otherwise, option) => add({ kind: 'fork', next: option, otherwise }));
    if (!name) return start;
    groups.unshift([name, slot]);
    return add({ kind: 'mark', slot, next: start });
  };

  const compileRepeat = (repeat: Term & { kind: 'repeat' }, exit: number): number => {
    const { term, min, max, isLazy } = repeat;
    const optionalTurn = (following?: number): number => {
      const fork = add({ kind: 'end' });
      const next = following ?? fork;
      const slot = slots++;
      const turn =
        term.kind === 'atom'
          ? compile(term, next)
          : add({ kind: 'mark', slot, next: compile(term, add({ kind: 'advanced', slot, next })) });
      steps[fork] = { kind: 'fork', next: isLazy ? exit : turn, otherwise: isLazy ? turn : exit };
      return fork;
    };
    let start = exit;
    if (max === Infinity) start = optionalTurn();
    else for (let turns = min; turns < max; turns++) start = optionalTurn(start);
    for (let turns = 0; turns < min; turns++) start = compile(term, start);
    return start;
  };

  return { first: compile(parseExpression(expression), 0), steps, groups };
}
