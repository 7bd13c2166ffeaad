import { renderConsole } from '../../errors/rendering/text.js';
import { ConfigurationError } from '../../kernel/settings/configuration-error.js';
import type { Site } from '../site.js';

/** If nobody catches what `start` throws, the process ends on a message without Node's dump. */
export async function explainingFailure<T>(site: Site, start: () => Promise<T>): Promise<T> {
  const explain = (error: unknown): void => {
    if (process.listenerCount('uncaughtException') > 1) return;
    const copy = site.log.redactorFor().error(error);
    // Where Viewi noticed a wrong setting is of no help in mending it.
    const text = error instanceof ConfigurationError ? copy.message : renderConsole(copy, true);
    console.error('The server cannot start. %s', text);
    process.exit(1);
  };
  // The watcher shows it in its own way.
  if (!site.isWatched) process.on('uncaughtException', explain);
  try {
    return await start();
  } finally {
    // A rejection counts as uncaught once the promises of this turn have run.
    setImmediate(() => process.off('uncaughtException', explain));
  }
}
