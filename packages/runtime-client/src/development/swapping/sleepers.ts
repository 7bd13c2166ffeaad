import { onDispose } from '../../reactivity/owner.js';

const sleepers = new Set<() => Promise<void>>();

export function noteSleeper(wake: () => Promise<void>): void {
  sleepers.add(wake);
  onDispose(() => sleepers.delete(wake));
}

/** A component that waits to hydrate holds HTML that only its present template can adopt. */
export async function wakeSleepers(): Promise<void> {
  // Those inside one join the set as it wakes.
  for (const wake of sleepers) {
    sleepers.delete(wake);
    await wake();
  }
}
