// What `viewi watch` and the server's process say to each other.
import type { Failure, ViewUpdate } from '../../../core/src/development/protocol.js';
import type { Build } from '../app/build.js';

/** The parts of a build that the watcher supplies, since they change while the server runs. */
export type LiveBuild = Pick<Build, 'manifest' | 'publicDirectory'>;

export interface Start {
  /** The bundle. */
  file: string;
  /** Modules to load before it. */
  preloads: string[];
  build: LiveBuild;
}

export type MessageToServer =
  | ({ kind: 'start' } & Start)
  | { kind: 'update'; views: ViewUpdate[]; build: LiveBuild | undefined };

export type ServerEvent =
  | { kind: 'listening'; port: number }
  /** Without `isDone`, only a restart can bring the change. */
  | { kind: 'updated'; isDone: boolean }
  | { kind: 'crashed'; failure: Failure }
  /** `request` is missing for an error that nothing caught. */
  | { kind: 'failed'; failure: Failure; request?: string };

/** The application may use the channel too, as it would to talk to a process manager. */
export interface MessageToWatcher {
  viewi?: ServerEvent;
}

export function tellWatcher(event: ServerEvent, then?: () => void): void {
  process.send!({ viewi: event } satisfies MessageToWatcher, () => then?.());
}
