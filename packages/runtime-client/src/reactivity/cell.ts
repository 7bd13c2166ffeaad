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
  newer: Edge | undefined;
  older: Edge | undefined;
  readonly nextSource: Edge | undefined;
}

let observer: Observer | undefined;

export function cell<T>(value: T): Cell<T> {
  return { value, readers: undefined };
}

export function read<T>(source: Cell<T>): T {
  const older = source.readers;
  if (observer && older?.observer !== observer) {
    const edge = { source, observer, newer: undefined, older, nextSource: observer.sources };
    if (older) older.newer = edge;
    source.readers = observer.sources = edge;
  }
  return source.value;
}

export function write<T>(target: Cell<T>, value: T): void {
  if (Object.is(target.value, value)) return;
  target.value = value;
  notify(target);
}

export function notify(changed: Cell | undefined): void {
  for (let edge = changed?.readers; edge; edge = edge.older) {
    // A getter may build and fill a model of its own, and running it again would never end.
    if (edge.observer !== observer) schedule(edge.observer);
  }
}

export function isTracking(): boolean {
  return observer !== undefined;
}

/** Runs `work`, after which `next` depends on just the cells that it read. */
export function track<T>(next: Observer | undefined, work: () => T): T {
  const outer = observer;
  if (next) forget(next);
  observer = next;
  try {
    return work();
  } finally {
    observer = outer;
  }
}

export function untrack<T>(work: () => T): T {
  return track(undefined, work);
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
