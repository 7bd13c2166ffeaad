import type { Problem } from '../../../../core/src/development/protocol.js';

/** Past this many, the rest are most likely consequences of the first. */
const MAX_THROWN = 20;

/** The list with one more problem, or the same list if it is full or has that one. */
export function withProblem(problems: Problem[], problem: Problem): Problem[] {
  const isKnown = problems.some(
    ({ place, message }) => place === problem.place && message === problem.message,
  );
  return isKnown || problems.length >= MAX_THROWN ? problems : [...problems, problem];
}
