import { randomUUID } from 'node:crypto';
import { readFileSync, readlinkSync } from 'node:fs';
import { hostname } from 'node:os';
import { setTimeout as sleep } from 'node:timers/promises';
import { lockBusy } from '../errors.js';
import { sha256 } from '../record.js';

const LONGEST_PAUSE = 25;

let ownSpace: string | undefined;

/** Names one attempt to take a lock: `<time>-<pid space>-<pid>-<random>`. Older ones sort first. */
export function newClaim(): string {
  const time = String(Date.now()).padStart(15, '0');
  return `${time}-${pidSpace()}-${process.pid}-${randomUUID().slice(0, 8)}`;
}

/**
 * Whether a claim's process is known to have ended. For one in another container or on another
 * machine, or whose pid is in use again, the answer is no, and the lease decides.
 */
export function isOrphan(claim: string): boolean {
  const [, space, pid] = claim.split('-');
  if (space !== pidSpace()) return false;
  try {
    process.kill(Number(pid), 0);
    return false;
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'ESRCH';
  }
}

/** Waits before another try at a lock, for longer as tries add up. Past the deadline it throws. */
export async function pauseBeforeRetry(tries: number, deadline: number): Promise<void> {
  if (performance.now() >= deadline) throw lockBusy();
  await sleep(Math.min(1 + tries / 4, LONGEST_PAUSE));
}

/** Shows a sign of life several times in each lease, until the returned function is called. */
export function keepAlive(lease: number, renew: () => Promise<unknown>): () => void {
  // A renewal that fails needs no handling: if the lock is lost by it, the commit is refused.
  const timer = setInterval(() => void renew().catch(() => {}), lease / 5).unref();
  return () => clearInterval(timer);
}

/** The same for processes that see each other's pids. Containers may share a host name. */
function pidSpace(): string {
  return (ownSpace ??= sha256(hostname() + linuxNamespace()).slice(0, 12));
}

function linuxNamespace(): string {
  if (process.platform !== 'linux') return '';
  try {
    const boot = readFileSync('/proc/sys/kernel/random/boot_id', 'utf8');
    return boot + readlinkSync('/proc/self/ns/pid');
  } catch {
    return randomUUID();
  }
}
