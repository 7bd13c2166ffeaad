import { AsyncLocalStorage } from 'node:async_hooks';
import { viewHandlers, views } from '../../../runtime-client/src/reactivity/views.js';

/** What code most often takes for granted, though no server has it. */
const BROWSER_GLOBALS = [
  'window',
  'document',
  'location',
  'history',
  'localStorage',
  'sessionStorage',
];

const onServer = new AsyncLocalStorage<true>();
let isPrepared = false;

/**
 * Runs `work`, and all that it awaits, without the browser's globals and without reactive views of
 * objects. Components that are mounted meanwhile keep both.
 */
export function asOnServer<T>(work: () => T): T {
  if (!isPrepared) {
    isPrepared = true;
    BROWSER_GLOBALS.forEach(hideOnServer);
    [views, viewHandlers].forEach(emptyOnServer);
  }
  return onServer.run(true, work);
}

function emptyOnServer(table: { get(key: never): unknown }): void {
  const get = table.get.bind(table);
  table.get = (key) => (onServer.getStore() ? undefined : get(key));
}

function hideOnServer(name: string): void {
  const original = Object.getOwnPropertyDescriptor(globalThis, name);
  if (!original?.configurable) return;
  let { value } = original;
  Object.defineProperty(globalThis, name, {
    get: () => (onServer.getStore() ? undefined : (original.get?.call(globalThis) ?? value)),
    set: original.set ?? ((next: unknown) => (value = next)),
  });
}
