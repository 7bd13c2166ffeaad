import type { Logger as Pino } from 'pino';
import type { Site } from '../app/site.js';
import { Redactor } from '../errors/redaction/redactor.js';
import { secretsOfEnvironment } from '../errors/redaction/secret-values.js';
import type { RequestContext } from '../http/request-context.js';
import { Environment } from '../kernel/settings/environment.js';
import { choice } from './choice.js';
import { openOutput } from './output.js';

const LEVELS = ['trace', 'debug', 'info', 'warn', 'error', 'fatal', 'silent'] as const;

/** Fields of these names get a leading underscore, so that they cannot stand in for the line's. */
const RESERVED = ['level', 'time', 'msg', 'pid', 'hostname', 'requestId'];

export type Level = Exclude<(typeof LEVELS)[number], 'silent'>;
export type Fields = Record<string, unknown>;

/** A line that a request has logged. */
export interface LogLine {
  time: string;
  level: Level;
  message: string;
  fields: Fields;
}

/** @internal An application's log. `Logger` is what its code sees of this. */
export class Log {
  readonly #site: Site;
  #settings: { threshold: number; redactor: Redactor } | undefined;
  #output: Pino | undefined;

  constructor(site: Site) {
    this.#site = site;
  }

  /** At the end of the boot, so that a mistake stops the start. */
  settle(environment: Environment): void {
    const level = choice('LOG_LEVEL', environment.get('LOG_LEVEL', 'info'), LEVELS);
    this.#settings = { threshold: LEVELS.indexOf(level), redactor: redactorOf(environment) };
  }

  isEnabled(level: Level): boolean {
    return LEVELS.indexOf(level) >= this.#current().threshold;
  }

  redactorFor(context?: RequestContext): Redactor {
    const { redactor } = this.#current();
    return context ? context.trail.redactor(context.request, redactor) : redactor;
  }

  write(level: Level, text: string, given: Fields = {}, context?: RequestContext): void {
    if (!this.isEnabled(level)) return;
    const redactor = this.redactorFor(context);
    const message = redactor.text(text);
    const copy = redactor.value(given);
    const fields = (typeof copy === 'object' ? copy : { value: copy }) as Fields;
    context?.trail.remember({ time: new Date().toISOString(), level, message, fields });
    this.print(level, message, fields, context);
  }

  /** For what has been redacted already. */
  print(level: Level, message: string, fields: Fields, context?: RequestContext): void {
    if (!this.isEnabled(level)) return;
    const renamed = Object.entries(fields ?? {}).map(([name, value]) => [
      RESERVED.includes(name) || name in Object.prototype ? `_${name}` : name,
      value,
    ]);
    this.#output ??= openOutput(this.#site.isDevelopment);
    this.#output[level]({ requestId: context?.trail.id, ...Object.fromEntries(renamed) }, message);
  }

  /** Until the boot has ended, a bootloader may still bind another `Environment`. */
  #current(): { threshold: number; redactor: Redactor } {
    if (this.#settings) return this.#settings;
    const { env } = this.#site.options;
    let environment = new Environment(process.env);
    try {
      environment = env instanceof Environment ? env : Environment.ofProcess(env);
    } catch {
      // The boot fails on a broken .env, and that must still be told.
    }
    const name = environment.get('LOG_LEVEL', '').trim().toLowerCase();
    const level = LEVELS.find((each) => each === name) ?? 'info';
    return { threshold: LEVELS.indexOf(level), redactor: redactorOf(environment) };
  }
}

function redactorOf(environment: Environment): Redactor {
  const variables = [...Object.entries(process.env), ...environment.entries()];
  return new Redactor(secretsOfEnvironment(variables));
}
