import { onTestFinished, vi } from 'vitest';

/** For `expect.poll`, which otherwise moves stopped timers on by its interval. */
export const NO_TIME_PASSES = { interval: 0 };

/**
 * For the rest of the test, timeouts in this process run out only by `vi.advanceTimersByTime`. What
 * has to beat a short one then does so on any machine. `node:timers/promises` stays real.
 */
export function stopTimers(): void {
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'performance'] });
  onTestFinished(() => void vi.useRealTimers());
}

/** Moves this process's clock on, and holds it there for the rest of the test. Timers stay real. */
export function travel(milliseconds: number): void {
  vi.useFakeTimers({ toFake: ['Date'], now: Date.now() + milliseconds });
  onTestFinished(() => void vi.useRealTimers());
}
