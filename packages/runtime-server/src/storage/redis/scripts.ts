/*
 * Redis runs each script as one step. KEYS are the record, its lock, and where a damaged record
 * goes; ARGV[1] is the caller's claim.
 *
 * A lock is a hash: `holder` has it until `heldUntil`, and `next` is the oldest waiter, for as long
 * as it keeps asking. Times are Redis's own. A lease that ran out is lost only to another claim.
 */

const NOW = `
local time = redis.call('TIME')
local now = time[1] * 1000 + math.floor(time[2] / 1000)`;

/** The key outlives the lease, and goes by itself if its holder died and nobody else came. */
const LEASE = `
redis.call('HSET', KEYS[2], 'holder', ARGV[1], 'heldUntil', now + ARGV[2])
redis.call('PEXPIRE', KEYS[2], ARGV[2] + 60000)`;

const IF_HOLDER = `
if redis.call('HGET', KEYS[2], 'holder') ~= ARGV[1] then return 0 end`;

const UNLOCK = `
redis.call('HDEL', KEYS[2], 'holder', 'heldUntil')
return 1`;

/** Gives nothing, or the record's text and the time that it was seen. Another type has no text. */
export const READ = `
local kind = redis.call('TYPE', KEYS[1]).ok
if kind == 'none' then return {} end
if kind ~= 'hash' then return {''} end
local fields = redis.call('HMGET', KEYS[1], 'record', 'seenAt')
return {fields[1] or '', fields[2]}`;

/** ARGV: claim, lease, a claim known to be dead. Gives the claim in the way, or else as `READ`. */
export const LOCK = `${NOW}
local holder, heldUntil, waiter, waitsUntil =
  unpack(redis.call('HMGET', KEYS[2], 'holder', 'heldUntil', 'next', 'nextUntil'))
if holder and (holder == ARGV[3] or tonumber(heldUntil) < now) then holder = false end
if waiter and (waiter == ARGV[3] or tonumber(waitsUntil) < now) then waiter = false end
if waiter and waiter < ARGV[1] then return holder or waiter end
if holder then
  redis.call('HSET', KEYS[2], 'next', ARGV[1], 'nextUntil', now + 250)
  return holder
end
redis.call('HDEL', KEYS[2], 'next', 'nextUntil')${LEASE}${READ}`;

/** ARGV: claim, lease. */
export const RENEW = `${IF_HOLDER}${NOW}${LEASE}
return 1`;

export const RELEASE = `${IF_HOLDER}${UNLOCK}`;

/** ARGV: claim, record, the time that it was seen, and the milliseconds that it has left, if any. */
export const WRITE = `${IF_HOLDER}
redis.call('HSET', KEYS[1], 'record', ARGV[2], 'seenAt', ARGV[3])
if ARGV[4] then redis.call('PEXPIRE', KEYS[1], ARGV[4]) else redis.call('PERSIST', KEYS[1]) end${UNLOCK}`;

export const REMOVE = `${IF_HOLDER}
redis.call('DEL', KEYS[1])${UNLOCK}`;

export const SET_ASIDE = `${IF_HOLDER}
redis.call('RENAME', KEYS[1], KEYS[3])
redis.call('PERSIST', KEYS[3])
return 1`;

/** ARGV: the time. */
export const MARK_SEEN = `
if redis.call('TYPE', KEYS[1]).ok ~= 'hash' then return 0 end
local before = tonumber(redis.call('HGET', KEYS[1], 'seenAt')) or 0
return redis.call('HSET', KEYS[1], 'seenAt', math.max(tonumber(ARGV[1]), before + 1))`;
