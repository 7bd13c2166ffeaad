const PATIENCE = 30_000;

export function painted() {
  return new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
}

/** Resolves when the page has been painted and the garbage collected. */
export async function quiet() {
  await painted();
  globalThis.gc();
}

/** Resolves once `isDone()` holds: without leaving this task, if microtasks are enough. */
export async function until(what, isDone) {
  const deadline = performance.now() + PATIENCE;
  for (;;) {
    for (let turn = 0; turn < 20; turn++) await undefined;
    if (isDone()) return;
    if (performance.now() > deadline) throw new Error(`Gave up waiting for ${what}.`);
    await new Promise((resolve) => {
      const { port1, port2 } = new MessageChannel();
      port1.onmessage = resolve;
      port2.postMessage(0);
    });
  }
}
