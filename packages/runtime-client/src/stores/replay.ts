// Hydration goes through the states that the server's render went through, so that a hook which
// reads a store and then changes it takes the same path on both sides.
import type { ActionOutcome, StoreSnapshot } from '../../../core/src/stores/protocol.js';
import { state } from '../navigation/application.js';
import { currentOwner, type Owner } from '../reactivity/owner.js';
import { now, replicaOf } from './replica.js';

const taken = new Set<ActionOutcome>();
/** How many of the server's actions the stores show the effect of. */
let reached = 0;

/** Shows the page's states as they were after `count` actions, unless later ones are shown. */
export function showStatesAfter(count: number): void {
  if (!state.stores || count < reached) return;
  reached = count;
  const { outcomes, snapshots } = state.stores;
  const from = (index: number): StoreSnapshot[] => [
    ...outcomes.slice(index).flatMap(({ before }) => before ?? []),
    ...snapshots,
  ];
  const [embedded, coming] = [from(0), from(count)];
  for (const { name } of snapshots) {
    const replica = replicaOf(name);
    const next = coming.find((snapshot) => snapshot.name === name)!;
    // Any answer to a request is newer than the page.
    if (!replica.snapshot || embedded.includes(replica.snapshot)) replica.offer(next, now());
  }
}

/** How the call ended on the server, if it was made there. The stores then show its effect. */
export function replay(
  name: string,
  action: string,
  key: string,
): Promise<ActionOutcome> | undefined {
  // `calls` is there for as long as something hydrates.
  const outcomes = (state.calls && state.stores?.outcomes) || [];
  const alike = outcomes.filter(
    (ran) => ran.name === name && ran.action === action && !taken.has(ran),
  );
  // A hook's arguments may differ from the server's, as a time does.
  const found = alike.find((ran) => ran.key === key) ?? (mayBeHook() ? alike.at(0) : undefined);
  if (!found) return undefined;
  taken.add(found);
  // Not at once: the code that follows an unawaited call saw the earlier state on the server.
  return Promise.resolve().then(() => (showStatesAfter(outcomes.indexOf(found) + 1), found));
}

/** A `rendered` hook or a visitor's input may come while a call of the server's is still unclaimed. */
function mayBeHook(): boolean {
  const owner = currentOwner() as Owner | undefined;
  const isInput =
    window.event instanceof UIEvent || /^(submit|change)$/.test(window.event?.type ?? '');
  return !isInput && (owner?.load.isOpen ?? true);
}
