import { HttpError } from '../../../core/src/http/http-error.js';
import { STORES_PATH, type StoresAnswer } from '../../../core/src/stores/protocol.js';
import { options } from '../navigation/application.js';
import { now, replicaOf, replicas } from './replica.js';

/** Asks the server, and takes the states that it answers with. With a `body`, it is a POST. */
export async function exchange<Answer extends StoresAnswer>(
  path: string,
  body?: object,
): Promise<Answer> {
  const askedAt = now();
  const answer = await request<Answer>(path, body);

  const stale = new Set<string>();
  for (const snapshot of answer.stores) {
    const replica = replicaOf(snapshot.name);
    const before = replica.snapshot?.visitor;
    if (!replica.offer(snapshot, askedAt)) stale.add(snapshot.name);
    else if (before && before !== snapshot.visitor) {
      // As after a logout: what the other stores show is not this visitor's.
      for (const [name, other] of replicas) if (other.snapshot.visitor === before) stale.add(name);
    }
  }
  const isCurrent = (name: string): boolean =>
    answer.stores.some((snapshot) => snapshot === replicaOf(name).snapshot);
  // What was asked for has been done, whatever becomes of this.
  await loadStores([...stale].filter((name) => !isCurrent(name))).catch(reportError);
  return answer;
}

export async function loadStores(names: readonly string[]): Promise<void> {
  if (names.length === 0) return;
  await exchange(`?${names.map((name) => `name=${encodeURIComponent(name)}`).join('&')}`);
}

/** Brings every store that the browser has a state of up to date. */
export function reloadStores(): Promise<void> {
  return loadStores([...replicas.keys()]).catch(reportError);
}

/** From the server's problem details, whose `detail` is written for the visitor. */
export function failure(status: number, problem?: { detail?: string; title?: string }): HttpError {
  const message = problem?.detail ?? problem?.title ?? `The request failed (${status}).`;
  return new HttpError(status, problem, { message });
}

async function request<Answer extends StoresAnswer>(path: string, body?: object): Promise<Answer> {
  const response = await fetch(location.origin + options.basePath + STORES_PATH + path, {
    method: body ? 'POST' : 'GET',
    headers: { accept: 'application/json', ...(body && { 'content-type': 'application/json' }) },
    body: body && JSON.stringify(body),
    cache: 'no-store',
  }).catch((cause: unknown) => {
    throw new HttpError(0, undefined, { message: 'The server could not be reached.', cause });
  });
  // A proxy's error page, or the sign-in page that a middleware led to, is no JSON.
  const answer = (await response.json().catch(() => undefined)) as Answer | undefined;
  if (response.ok && answer?.stores) return answer;
  throw failure(response.status, answer as object | undefined);
}
