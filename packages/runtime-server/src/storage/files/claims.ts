import { mkdir, rm, rmdir, stat, utimes } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { isOrphan, keepAlive, newClaim, pauseBeforeRetry } from '../locking/claim.js';
import { hasCode, ifMissing, makeFolder, namesIn } from './disk.js';

/*
 * A lock is a folder, and each process that wants it makes a claim: a folder inside it, under a
 * name that is never used again. Whoever makes a claim and then sees no other holds the lock. Of
 * several, the oldest stays and the rest withdraw, so nobody is overtaken for long.
 *
 * The holder commits by a rename out of, or into, its claim. A stale claim is broken by removing
 * it, after which that rename fails. Two breakers can only remove the same claim, never a newer
 * one, and a claim that is wrongly thought dead costs its update a 503, never a lost write.
 */

export interface HeldClaim {
  /** It exists for as long as the lock is held. */
  folder: string;
  release(): Promise<void>;
}

const CLAIM_NAME = /^\d{15}-/;

export async function takeLock(lock: string, lease: number, deadline: number): Promise<HeldClaim> {
  const claim = newClaim();
  const folder = join(lock, claim);
  const stopRenewing = keepAlive(lease, () => utimes(folder, new Date(), new Date()));
  async function release(): Promise<void> {
    stopRenewing();
    await rmdir(folder)
      .catch(() => removeClaim(folder))
      .catch(() => {});
    await removeIfEmpty(lock);
  }

  try {
    let wanted = true;
    for (let tries = 0; ; tries++) {
      if (wanted) await makeClaim(folder);
      const claims = await claimsOn(lock);
      const claimed = claims.includes(claim);
      if (claimed && claims.length === 1) return { folder, release };

      const others = claims.filter((other) => other !== claim);
      const rivals = await breakStale(lock, others, lease);
      wanted = rivals.every((rival) => rival > claim);
      if (claimed && !wanted) await rmdir(folder).catch(ifMissing);
      if (rivals.length > 0 || tries > 2) await pauseBeforeRetry(tries, deadline);
    }
  } catch (error) {
    await release();
    throw error;
  }
}

/** Removes a lock that only dead processes claim, with the files that they were writing. */
export async function removeIfDead(lock: string, lease: number): Promise<void> {
  await breakStale(lock, await claimsOn(lock), lease);
  await removeIfEmpty(lock);
}

async function makeClaim(folder: string): Promise<void> {
  const lock = dirname(folder);
  await mkdir(lock, 0o700).catch(async (error: unknown) => {
    if (hasCode(error, 'ENOENT')) await makeFolder(dirname(lock));
    else if (!hasCode(error, 'EEXIST')) throw error;
  });
  // The last holder may just have removed the lock's folder. The next try makes it again.
  await mkdir(folder, 0o700).catch((error: unknown) => {
    if (!hasCode(error, 'EEXIST', 'ENOENT')) throw error;
  });
}

async function claimsOn(lock: string): Promise<string[]> {
  return (await namesIn(lock)).filter((name) => CLAIM_NAME.test(name));
}

/** Gives the claims that are left. */
async function breakStale(lock: string, claims: string[], lease: number): Promise<string[]> {
  const alive: string[] = [];
  for (const claim of claims) {
    const folder = join(lock, claim);
    const isStale = isOrphan(claim) || (await hasLapsed(folder, lease).catch(ifMissing));
    if (isStale === undefined) continue;
    if (isStale) await removeClaim(folder);
    else alive.push(claim);
  }
  return alive;
}

/**
 * A renewal dates a claim by the machine's clock, but making it or writing in it by the disk's,
 * and that of a shared or virtual disk may be far off. So it must be old by both.
 */
async function hasLapsed(folder: string, lease: number): Promise<boolean> {
  const { mtimeMs } = await stat(folder);
  const isOldAt = (now: number): boolean => Math.abs(now - mtimeMs) > lease;
  if (!isOldAt(Date.now()) || !isOldAt(await timeOnDisk(dirname(folder)))) return false;
  // It may be this process that has stood still, since it looked.
  return (await stat(folder)).mtimeMs === mtimeMs;
}

/** Setting a folder's times makes the file system set its `ctime`. */
async function timeOnDisk(folder: string): Promise<number> {
  await utimes(folder, new Date(), new Date());
  return (await stat(folder)).ctimeMs;
}

function removeClaim(folder: string): Promise<void> {
  return rm(folder, { recursive: true, force: true, maxRetries: 3, retryDelay: 5 });
}

function removeIfEmpty(lock: string): Promise<void> {
  return rmdir(lock).catch(() => {});
}
