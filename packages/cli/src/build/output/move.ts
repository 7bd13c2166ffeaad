import { renameSync } from 'node:fs';

const RETRIES = 20;

/**
 * Windows refuses to rename what a virus scanner or an indexer has open, as it will just after a
 * write. The wait blocks, so that nothing else runs between two moves of one swap.
 */
export function move(from: string, to: string): void {
  for (let tries = 1; ; tries++) {
    try {
      return renameSync(from, to);
    } catch (error) {
      const isHeld = ['EPERM', 'EACCES', 'EBUSY'].includes((error as NodeJS.ErrnoException).code!);
      if (process.platform !== 'win32' || !isHeld || tries > RETRIES) throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, tries * 10);
    }
  }
}
