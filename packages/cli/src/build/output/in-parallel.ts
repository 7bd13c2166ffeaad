const WIDTH = 16;

/**
 * Works on a few items at a time, so that thousands of files exhaust neither memory nor handles.
 * It rejects only once all work has stopped, so that the caller can clean up.
 */
export async function inParallel<T>(
  items: readonly T[],
  work: (item: T) => Promise<void>,
): Promise<void> {
  const queue = items.values();
  const lanes = Array.from({ length: WIDTH }, async () => {
    for (const item of queue) await work(item);
  });
  const failure = (await Promise.allSettled(lanes)).find((lane) => lane.status === 'rejected');
  if (failure) throw failure.reason;
}
