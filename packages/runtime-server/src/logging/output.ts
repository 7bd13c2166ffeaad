import { createRequire } from 'node:module';
import type { Logger as Pino, pino as createPino } from 'pino';
import { renderConsole } from '../errors/rendering/text.js';
import { escapeControls } from './escape-controls.js';

/** Loads pino, and so is called only when there is a line to write. */
export function openOutput(isReadable: boolean): Pino {
  const pino = createRequire(import.meta.url)('pino') as typeof createPino;
  const write = (json: string): void => {
    const line = isReadable ? readable(json) : escapeControls(json.trimEnd());
    // Unlike the streams themselves, the console survives a closed pipe.
    if (/^\{"level":"(error|fatal)"/.test(json)) console.error(line);
    else console.log(line);
  };
  return pino(
    {
      level: 'trace',
      timestamp: pino.stdTimeFunctions.isoTime,
      formatters: { level: (level) => ({ level }) },
      // Errors come as copies that can write themselves.
      serializers: { err: (error: unknown) => error },
      ...(isReadable && { base: null }),
    },
    { write },
  );
}

function readable(json: string): string {
  const { level, time, msg, requestId, error, ...fields } = JSON.parse(json);
  const line = [
    new Date(time).toTimeString().slice(0, 8),
    level.toUpperCase().padEnd(5),
    ...(requestId ? [`[${requestId.slice(0, 8)}]`] : []),
    msg,
    ...Object.entries(fields).map(([name, value]) => `${name}=${JSON.stringify(value)}`),
  ].join(' ');
  return escapeControls(line) + (error === undefined ? '' : `\n  ${renderConsole(error, true)}`);
}
