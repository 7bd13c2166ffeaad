import { schedule, type Job } from './scheduler.js';

/** One value that effects can depend on. */
export interface Cell<T = unknown> {
  value: T;
  /** Its newest reader. */
  readers: Edge | undefined;
}

export interface Observer extends Job {
  /** What it read last. */
  sources: Edge | undefined;
}

/**
 * Says that an observer has read a cell. Getters are plain calls rather than cached nodes, so this
 * is the whole graph. An edge is in two lists: its cell's, both ways, and its observer's.
 */
export interface Edge {
  readonly source: Cell;
  readonly observer: Observer;
  /** `ANY`, or the one value whose coming and going is all that the observer cares about. */
  readonly sought: unknown;
  newer: Edge | undefined;
  older: Edge | undefined;
  readonly nextSource: Edge | undefined;
}

const ANY = {};

let observer: Observer | undefined;
let sought: unknown = ANY;

export function cell<T>(value: T): Cell<T> {
  return { value, readers: undefined };
}

export function read<T>(source: Cell<T>): T {
  const older = source.readers;
  if (observer && (older?.observer !== observer || older.sought !== sought)) {
    const edge = {
      source,
      observer,
      sought,
      newer: undefined,
      older,
      nextSource: observer.sources,
    };
    if (older) older.newer = edge;
    source.readers = observer.sources = edge;
  }
  return source.value;
}

/** Reads a plain field, and depends only on whether it holds `value`. */
export function readSeeking(
  instance: Record<string, unknown>,
  name: string,
  value: unknown,
): unknown {
  sought = value;
  const held = instance[name];
  sought = ANY;
  return held;
}

export function write<T>(target: Cell<T>, value: T): void {
  const before = target.value;
  if (Object.is(before, value)) return;
  target.value = value;
  notify(target, before);
}

export function notify(changed: Cell | undefined, before?: unknown): void {
  for (let edge = changed?.readers; edge; edge = edge.older) {
    if (edge.sought !== ANY && edge.sought !== before && edge.sought !== changed!.value) continue;
    // A getter may build and fill a model of its own, and running it again would never end.
    if (edge.observer !== observer) schedule(edge.observer);
  }
}

export function isTracking(): boolean {
  return observer !== undefined;
}

/** Makes `next` depend on what is read from now on. Gives the observer to restore afterwards. */
export function observeWith(next: Observer | undefined): Observer | undefined {
  const outer = observer;
  observer = next;
  return outer;
}

export function untrack<T>(work: () => T): T {
  const outer = observeWith(undefined);
  try {
    return work();
  } finally {
    observer = outer;
  }
}

export function forget(finished: Observer): void {
  for (let edge = finished.sources; edge; edge = edge.nextSource) {
    const { source, newer, older } = edge;
    if (newer) newer.older = older;
    else source.readers = older;
    if (older) older.newer = newer;
  }
  finished.sources = undefined;
}
