import { describe, test } from 'vitest';

/** Something outside npm that a suite needs, such as a browser or a database. */
export interface Requirement {
  name: string;
  present: boolean;
  remedy: string;
}

/** Runs a suite if its requirement is met. If not, it is skipped with the reason, or fails under CI. */
export function describeIfPresent(
  requirement: Requirement,
  name: string,
  define: () => void,
): void {
  if (requirement.present) {
    describe(name, define);
    return;
  }
  const reason = `${requirement.name} was not found: ${requirement.remedy}`;
  test(name, ({ skip }) => {
    if (process.env.CI === 'true') throw new Error(reason);
    skip(reason);
  });
}
