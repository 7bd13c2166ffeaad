import { types } from 'node:util';
import { HttpError } from '../../../../core/src/http/http-error.js';
import { REDACTED, redactText, spellingsOf } from './redact-text.js';
import { isSecretName } from './secret-names.js';
import { membersOf } from './secret-values.js';

const DEEPEST = 8;
const MOST_MEMBERS = 100;
const MOST_VALUES = 1000;
const MOST_CHARACTERS = 32_768;

interface Walk {
  ancestors: object[];
  valuesLeft: number;
  charactersLeft: number;
}

/** A real `Error`, as the SDKs of error trackers want, that `JSON.stringify` writes in full. */
class RedactedError extends Error {
  toJSON(): object {
    const { name, message, stack, cause } = this;
    return { ...this, name, message, stack, cause };
  }
}

/** Makes copies that hold no credentials, are bounded in size, and can be written as JSON. */
export class Redactor {
  readonly #secrets: readonly string[];
  readonly #spellings: readonly string[];

  constructor(secrets: readonly string[]) {
    this.#secrets = secrets;
    this.#spellings = spellingsOf(secrets);
  }

  with(secrets: readonly string[]): Redactor {
    return secrets.length > 0 ? new Redactor([...this.#secrets, ...secrets]) : this;
  }

  text(text: string): string {
    return redactText(text, this.#spellings);
  }

  value(value: unknown): unknown {
    return this.#copy(value, {
      ancestors: [],
      valuesLeft: MOST_VALUES,
      charactersLeft: MOST_CHARACTERS,
    });
  }

  /** Anything can be thrown, but this always gives an `Error`. */
  error(thrown: unknown): Error {
    const copy = this.value(thrown);
    if (copy instanceof Error) return copy;
    const message = typeof copy === 'string' ? copy : String(JSON.stringify(copy));
    return errorOf({ name: 'Error', message, stack: `Error: ${message}` });
  }

  #copy(value: unknown, walk: Walk): unknown {
    if (typeof value === 'string') return this.#copyText(value, walk);
    if (typeof value === 'function') return '[function]';
    if (typeof value === 'bigint' || typeof value === 'symbol') return this.text(String(value));
    if (typeof value !== 'object' || value === null) return value;
    if (walk.ancestors.includes(value)) return '[circular]';
    if (walk.ancestors.length >= DEEPEST || walk.valuesLeft <= 0) return '[…]';
    walk.ancestors.push(value);
    try {
      return this.#copyObject(value, walk);
    } catch {
      return '[unreadable]';
    } finally {
      walk.ancestors.pop();
    }
  }

  #copyText(text: string, walk: Walk): string {
    const copy = walk.charactersLeft > 0 ? this.text(text) : '[…]';
    walk.charactersLeft -= Math.max(copy.length, Math.min(text.length, MOST_CHARACTERS / 4));
    return copy;
  }

  #copyObject(value: object, walk: Walk): unknown {
    if (value instanceof Error || types.isNativeError(value)) return this.#copyError(value, walk);
    if (value instanceof Blob) return `[${value.size} bytes]`;
    if (ArrayBuffer.isView(value)) return `[${value.byteLength} bytes]`;
    const { toJSON } = value as { toJSON?: unknown };
    if (typeof toJSON === 'function') return this.#copy(toJSON.call(value), walk);
    if (!Array.isArray(value) && !(value instanceof Set)) {
      return this.#copyMembers(membersOf(value), walk);
    }
    const items = [...(value as Iterable<unknown>)].slice(0, MOST_MEMBERS);
    walk.valuesLeft -= items.length;
    return items.map((item) => this.#copy(item, walk));
  }

  #copyMembers(members: [string, unknown][], walk: Walk): Record<string, unknown> {
    const kept = members.slice(0, MOST_MEMBERS);
    walk.valuesLeft -= kept.length;
    return Object.fromEntries(
      kept.map(([name, member]) => [
        this.#copyText(name, walk),
        isSecretName(name) && member !== undefined ? REDACTED : this.#copy(member, walk),
      ]),
    );
  }

  #copyError(error: Error, walk: Walk): Error {
    const { name, message, stack = '', cause } = error;
    // The body of a failed call was meant for the caller, and may be another service's secret.
    const hidden = error instanceof HttpError && error.response ? 'body' : '';
    const own = Object.entries(error).filter(
      ([key]) =>
        key !== hidden && !(key in RedactedError.prototype) && key !== 'cause' && key !== 'stack',
    );
    if (error instanceof AggregateError) own.push(['errors', error.errors]);
    const copy = errorOf({
      name: this.text(String(name === 'Error' ? error.constructor.name || name : name)),
      message: this.text(String(message)),
      stack: this.#stack(String(stack)),
      cause: this.#copy(cause, walk),
    });
    return Object.assign(copy, this.#copyMembers(own, walk));
  }

  /** In two parts, so that a long message does not push the frames past the cut. */
  #stack(stack: string): string {
    const start = Math.max(0, stack.indexOf('\n    at '));
    return this.text(stack.slice(0, start)) + this.text(stack.slice(start));
  }
}

function errorOf(parts: Pick<Error, 'name' | 'message' | 'stack' | 'cause'>): Error {
  const error = new RedactedError();
  for (const [key, value] of Object.entries(parts)) {
    Object.defineProperty(error, key, { value, writable: true, configurable: true });
  }
  return error;
}
