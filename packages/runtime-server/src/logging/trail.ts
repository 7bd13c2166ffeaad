import { randomUUID } from 'node:crypto';
import type { HttpRequest } from '../../../core/src/http/http-request.js';
import type { Redactor } from '../errors/redaction/redactor.js';
import { secretsOfRequest } from '../errors/redaction/secret-values.js';
import type { Tags } from '../errors/reporting/report.js';
import type { LogLine } from './log.js';

const MOST_LINES = 20;

/** What one request leaves for its error reports. It is made when the request first logs or fails. */
export class Trail {
  readonly id: string = randomUUID();
  readonly tags: Tags = {};
  readonly lines: LogLine[] = [];
  #request: HttpRequest | undefined;
  #redactor: Redactor | undefined;

  remember(line: LogLine): void {
    if (this.lines.push(line) > MOST_LINES) this.lines.shift();
  }

  /** Reading the body replaces the request, and so may middleware. The secrets of each add up. */
  redactor(request: HttpRequest, ofProcess: Redactor): Redactor {
    if (request !== this.#request) {
      this.#request = request;
      this.#redactor = (this.#redactor ?? ofProcess).with(secretsOfRequest(request));
    }
    return this.#redactor!;
  }
}
