/** Says that a call from the browser has committed. It is written with the state that it made. */
export interface Receipt {
  /** A hash of the call. */
  call: string;
  at: number;
  /** Sealed, or `''` for `undefined`. Missing if there was no room for it. */
  result?: string;
}

// A browser resends as soon as it sees the connection close. Together these stay under 16 KiB.
const MAX_AGE = 10 * 60_000;
const MAX_COUNT = 100;
const ROOM_FOR_RESULTS = 10 * 1024;

/** Those that are still kept, of receipts that have the newest first. None is `undefined`. */
export function liveReceipts(receipts: readonly Receipt[] = []): Receipt[] | undefined {
  const since = Date.now() - MAX_AGE;
  const recent = receipts.filter(({ at }) => at > since).slice(0, MAX_COUNT);
  if (recent.length === 0) return undefined;
  let room = ROOM_FOR_RESULTS;
  return recent.map((receipt) => {
    const { call, at, result = '' } = receipt;
    if (result.length > room) return { call, at };
    room -= result.length;
    return receipt;
  });
}
