import { parse } from 'devalue';
import type { StoreSnapshot } from '../../../core/src/stores/protocol.js';
import { cell, read, write, type Cell } from '../reactivity/cell.js';
import { Adoption } from './adoption.js';

type State = Record<string, unknown>;

let clock = 0;

/** Puts requests and answers in order. */
export function now(): number {
  return ++clock;
}

/** By name, the stores of which the browser has a state. */
export const replicas = new Map<string, Replica>();

/** The newest state of one store that the browser knows. */
export class Replica {
  onUpdate: ((previous: State, next: State) => void) | undefined;
  snapshot!: StoreSnapshot;
  #askedAt = 0;
  #receivedAt = 0;
  readonly #fields = new Map<string, Cell>();

  read(name: string): unknown {
    return read(this.#field(name));
  }

  /** A copy that may be changed. */
  copy(): State {
    return parse(this.snapshot.state) as State;
  }

  /**
   * Takes a snapshot that was asked for at `askedAt`, unless it is older than the present one.
   * Gives `false` if there is no telling: they are of two visitors, and their requests overlapped.
   */
  offer(snapshot: StoreSnapshot, askedAt: number): boolean {
    const known = this.snapshot as StoreSnapshot | undefined;
    if (known && askedAt < this.#receivedAt) {
      if (snapshot.visitor !== known.visitor) return false;
      const lead = snapshot.revision - known.revision || askedAt - this.#askedAt;
      if (lead < 0) return true;
    }
    this.snapshot = snapshot;
    this.#askedAt = askedAt;
    this.#receivedAt = now();
    if (snapshot.state !== known?.state) this.#show(known);
    return true;
  }

  #show(known: StoreSnapshot | undefined): void {
    const next = this.copy();
    const adoption = new Adoption();
    for (const name of new Set([...Object.keys(next), ...this.#fields.keys()])) {
      const field = this.#field(name);
      write(field, adoption.adopt(next[name], field.value, `${this.snapshot.name}.${name}`));
    }
    if (known) this.onUpdate?.(parse(known.state) as State, this.copy());
  }

  #field(name: string): Cell {
    if (!this.#fields.has(name)) this.#fields.set(name, cell(undefined));
    return this.#fields.get(name)!;
  }
}

export function replicaOf(name: string): Replica {
  if (!replicas.has(name)) replicas.set(name, new Replica());
  return replicas.get(name)!;
}
