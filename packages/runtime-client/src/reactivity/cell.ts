import { createReactiveSystem, type Link, type ReactiveNode } from 'alien-signals/system';
import { schedule, type Job } from './scheduler.js';

/** One value that effects can depend on. */
export interface Cell<T = unknown> extends ReactiveNode {
  value: T;
}

export interface Observer extends ReactiveNode, Job {}

// Getters are plain calls rather than cached nodes, so every edge runs from a cell to an observer
// and only the library's edge lists are needed.
const ignore = (): boolean => false;
const { link, unlink } = createReactiveSystem({
  update: ignore,
  notify: ignore,
  unwatched: ignore,
});

let observer: Observer | undefined;
let pass = 0;

export function cell<T>(value: T): Cell<T> {
  return { value, subs: undefined, subsTail: undefined, flags: 0 };
}

export function read<T>(source: Cell<T>): T {
  if (observer) link(source, observer, pass);
  return source.value;
}

export function write<T>(target: Cell<T>, value: T): void {
  if (Object.is(target.value, value)) return;
  target.value = value;
  notify(target);
}

export function notify(changed: Cell | undefined): void {
  for (let edge = changed?.subs; edge; edge = edge.nextSub) schedule(edge.sub as Observer);
}

export function isTracking(): boolean {
  return observer !== undefined;
}

/** Runs `work`, after which `next` depends on just the cells that it read. */
export function track(next: Observer, work: () => void): void {
  const outer = observer;
  observer = next;
  next.depsTail = undefined;
  pass++;
  try {
    work();
  } finally {
    observer = outer;
    dropStaleEdges(next);
  }
}

export function untrack<T>(work: () => T): T {
  const outer = observer;
  observer = undefined;
  try {
    return work();
  } finally {
    observer = outer;
  }
}

export function forget(finished: Observer): void {
  finished.depsTail = undefined;
  dropStaleEdges(finished);
}

function dropStaleEdges({ deps, depsTail }: Observer): void {
  let edge: Link | undefined = depsTail ? depsTail.nextDep : deps;
  while (edge) edge = unlink(edge);
}
