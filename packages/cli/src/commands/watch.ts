import { UsageError, type Command } from '../command.js';
import { startWatching } from '../watch/start-watching.js';

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

export const command: Command = {
  options: {
    port: { value: 'number', description: 'The port to listen on (default: PORT, or 3000)' },
    host: { value: 'address', description: 'Where to listen (default: HOST, or 127.0.0.1)' },
    'allow-hosts': {
      value: 'names',
      description: 'Host names besides localhost that get live updates, separated by commas',
    },
  },
  examples: ['viewi watch', 'viewi watch --port 8080 --allow-hosts .example.test'],

  async run({ cwd, options, terminal }): Promise<void> {
    const given = options as Record<string, string | undefined>;
    const watcher = await startWatching(cwd, terminal, {
      port: parsePort(given.port ?? (process.env.PORT?.trim() || '3000')),
      host: given.host ?? (process.env.HOST || '127.0.0.1'),
      allowedHosts: given['allow-hosts']?.split(',').map((name) => name.trim()) ?? [],
    });
    // The handlers stay, since npm passes on a Ctrl-C that the terminal has sent here too.
    await new Promise((resolve) => SIGNALS.forEach((signal) => process.on(signal, resolve)));
    await watcher.close();
    // A build may be under way, and nobody wants its result.
    process.exit(0);
  },
};

function parsePort(text: string): number {
  if (/^\d+$/.test(text) && Number(text) <= 65535) return Number(text);
  throw new UsageError(`The port must be a number from 0 to 65535, not ${JSON.stringify(text)}.`);
}
