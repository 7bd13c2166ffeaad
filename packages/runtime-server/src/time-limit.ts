/** The outcome of `work`, or else the error of `onTimeout` once `timeout` milliseconds have passed. */
export function within<T>(work: Promise<T>, timeout: number, onTimeout: () => Error): Promise<T> {
  return new Promise((resolve, reject) => {
    let lastChance: NodeJS.Immediate | undefined;
    // Timers run before I/O: if this process was the slow one, the answer may be there unread.
    const timer = setTimeout(() => (lastChance = setImmediate(() => reject(onTimeout()))), timeout);
    void work.then(resolve, reject).finally(() => {
      clearTimeout(timer);
      clearImmediate(lastChance);
    });
  });
}

/** As `within`, with an error that names `what` was too slow. */
export function inTime<T>(limit: number, what: string, work: () => T | Promise<T>): Promise<T> {
  const working = new Promise<T>((resolve) => resolve(work()));
  return within(working, limit, () => new Error(`${what} took more than ${limit} ms.`));
}
