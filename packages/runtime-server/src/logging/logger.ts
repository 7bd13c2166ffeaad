import type { RequestContext } from '../http/request-context.js';
import type { Fields, Level, Log } from './log.js';

/** The message and its fields, in either order. An `Error` stands for `{ error }`. */
type Entry = [message: string, fields?: object] | [fields: object, message?: string];

/** Writes to the application's log. One that is injected during a request marks its lines. */
export class Logger {
  readonly #log: Log;
  readonly #context: RequestContext | undefined;
  readonly #fields: Fields;

  /** @internal */
  constructor(log: Log, context: RequestContext | undefined, fields: Fields = {}) {
    this.#log = log;
    this.#context = context;
    this.#fields = fields;
  }

  /** A random id, which this request's lines and error reports carry. */
  get requestId(): string | undefined {
    return this.#context?.trail.id;
  }

  /** A logger that adds `fields` to each line. */
  child(fields: Fields): Logger {
    return new Logger(this.#log, this.#context, { ...this.#fields, ...fields });
  }

  trace(...entry: Entry): void {
    this.#write('trace', entry);
  }

  debug(...entry: Entry): void {
    this.#write('debug', entry);
  }

  info(...entry: Entry): void {
    this.#write('info', entry);
  }

  warn(...entry: Entry): void {
    this.#write('warn', entry);
  }

  error(...entry: Entry): void {
    this.#write('error', entry);
  }

  fatal(...entry: Entry): void {
    this.#write('fatal', entry);
  }

  #write(level: Level, [first, second]: Entry): void {
    if (!this.#log.isEnabled(level)) return;
    const [text, given] = typeof first === 'object' ? [second, first] : [first, second];
    const message = String(text ?? (given instanceof Error ? given.message : ''));
    this.#log.write(level, message, { ...this.#fields, ...toFields(given) }, this.#context);
  }
}

function toFields(given: unknown): object {
  if (given instanceof Error) return { error: given };
  const isRecord = Object.prototype.toString.call(given) === '[object Object]';
  return isRecord ? (given as object) : given === undefined ? {} : { value: given };
}
