import { inspect } from 'node:util';
import type { Failure } from '../../../core/src/development/protocol.js';
import { tellWatcher } from './messages.js';

export function toFailure(error: unknown): Failure {
  if (!(error instanceof Error)) return { message: inspect(error), stack: '' };
  const causes: unknown[] = [];
  for (let { cause } = error; cause !== undefined && !causes.includes(cause);) {
    causes.push(cause);
    cause = (cause as Error | null)?.cause;
  }
  const texts = causes.map((cause) => (cause instanceof Error ? String(cause) : inspect(cause)));
  // Indented, so that a visitor's text in a message cannot pass for a line of the terminal's own.
  const parts = [String(error), ...texts].map((text) => text.replaceAll('\n', '\n  '));
  return { message: parts.join('\nCaused by '), stack: error.stack ?? '' };
}

/** Passes on what nothing caught. It ends the process just where it would without the watcher. */
export function reportUncaught(): void {
  process.on('uncaughtException', (error) => {
    const failure = toFailure(error);
    if (process.listenerCount('uncaughtException') > 1) tellWatcher({ kind: 'failed', failure });
    else tellWatcher({ kind: 'crashed', failure }, () => process.exit(1));
  });
  process.on('unhandledRejection', (reason) => {
    if (process.listenerCount('unhandledRejection') === 1) throw reason;
    tellWatcher({ kind: 'failed', failure: toFailure(reason) });
  });
}
