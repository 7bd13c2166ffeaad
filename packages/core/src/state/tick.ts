/** Resolves once the changes made so far are in the DOM. */
export async function tick(): Promise<void> {
  // The first change queued the update as a microtask. This one follows it, and the caller's
  // follows the mutation observers that the update set off.
  await undefined;
}
