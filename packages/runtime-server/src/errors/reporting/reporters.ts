import type { RequestContext } from '../../http/request-context.js';
import type { Site } from '../../app/site.js';
import type { Added } from '../extension.js';
import { isNonReportable, type ErrorClass } from '../non-reportable.js';
import { isClientError, statusOf } from '../status.js';
import { Deliveries } from './deliveries.js';
import type { ErrorReport, Report } from './report.js';
import { Throttle } from './throttle.js';

/** Decides what is reported, and hands it to the log and to each of the application's reporters. */
export class Reporters {
  readonly added: Map<Added<Report>, Deliveries> = new Map();
  readonly ignored: ErrorClass[] = [];
  /** Under `viewi watch`, it takes the log's place. */
  overlay: ((report: ErrorReport, original: unknown) => void) | undefined;

  readonly #site: Site;
  readonly #onError = new Deliveries();
  readonly #throttle = new Throttle((summary) => this.#site.log.write('error', summary));

  constructor(site: Site) {
    this.#site = site;
  }

  report(error: unknown, context: RequestContext | undefined): void {
    if (!this.#isWanted(error)) return;
    const { errors, options, kernel } = this.#site;
    const report = errors.collect(error, context);
    const log = (): void => this.#log(report, context);

    this.overlay?.(report, error);
    if (options.onError) {
      const deliver = (): unknown => options.onError!(error, context?.request);
      this.#onError.start(deliver, (failure) => {
        log();
        this.fail('onError', failure, context);
      });
    } else if (!this.overlay) log();

    for (const [reporter, deliveries] of this.added) {
      deliveries.start(
        () => reporter.resolve(kernel.container)(report),
        (failure) => this.fail(`The reporter ${reporter.name}`, failure, context),
      );
    }
  }

  /** Goes to the log alone, since another report could fail in the same way. */
  fail(culprit: string, error: unknown, context?: RequestContext): void {
    const message = `${culprit} failed`;
    if (this.#throttle.admits(message)) this.#site.log.write('error', message, { error }, context);
  }

  async flush(): Promise<void> {
    await Promise.all([
      this.#onError.flush((failure) => this.fail('onError', failure)),
      ...[...this.added].map(([{ name }, deliveries]) =>
        deliveries.flush((failure) => this.fail(`The reporter ${name}`, failure)),
      ),
    ]);
    this.#throttle.flush();
  }

  #isWanted(error: unknown): boolean {
    if (isClientError(error) || isNonReportable(error)) return false;
    if (this.ignored.some((type) => error instanceof type)) return false;
    // An outage fails every request that needs the storage, and every page that calls one of them.
    return statusOf(error) !== 503 || this.#throttle.admits(`${(error as Error).name} (503)`);
  }

  #log({ id, error, request, tags, extra }: ErrorReport, context?: RequestContext): void {
    const message = request ? `${request.method} ${request.url} failed` : error.message;
    const details = Object.entries({ tags, extra }).filter(
      ([, all]) => Object.keys(all).length > 0,
    );
    const fields = { reportId: id, error, ...Object.fromEntries(details) };
    this.#site.log.print('error', message, fields, context);
  }
}
