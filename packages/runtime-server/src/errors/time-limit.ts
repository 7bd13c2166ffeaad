/** Settles as `work` does, or rejects after `limit` milliseconds. */
export function inTime<T>(limit: number, what: string, work: () => T | Promise<T>): Promise<T> {
  let timer: NodeJS.Timeout;
  return new Promise<T>((resolve, reject) => {
    timer = setTimeout(() => reject(new Error(`${what} took more than ${limit} ms.`)), limit);
    Promise.resolve(work()).then(resolve, reject);
  }).finally(() => clearTimeout(timer));
}
