import { randomUUID } from 'node:crypto';
import type { Site } from '../app/site.js';
import type { RequestContext } from '../http/request-context.js';
import type { Environment } from '../kernel/settings/environment.js';
import { choice } from '../logging/choice.js';
import type { Added } from './extension.js';
import { VERBOSITIES, type Verbosity } from './rendering/problem.js';
import type { Render } from './rendering/renderer.js';
import { describeRequest } from './reporting/describe-request.js';
import type { Collect, ErrorReport, Tags } from './reporting/report.js';
import { Reporters } from './reporting/reporters.js';

/** How an application handles errors. `ErrorHandler` is what its code sees of this. */
export class SiteErrors {
  /** By media type. */
  readonly renderers: Map<string, Added<Render>> = new Map();
  readonly collectors: Added<Collect>[] = [];
  readonly reporters: Reporters;
  readonly tags: Tags = {};
  /** What a bootloader has asked for. */
  chosenVerbosity: Verbosity | undefined;

  readonly #site: Site;
  #verbosityOfEnvironment: Verbosity | undefined;

  constructor(site: Site) {
    this.#site = site;
    this.reporters = new Reporters(site);
  }

  get verbosity(): Verbosity {
    const chosen = this.#verbosityOfEnvironment ?? this.chosenVerbosity;
    return chosen ?? (this.#site.isDevelopment ? 'debug' : 'basic');
  }

  /** At the end of the boot, so that a mistake stops the start. */
  settle(environment: Environment): void {
    const name = 'ERROR_VERBOSITY';
    const setting = environment.get(name);
    if (setting) this.#verbosityOfEnvironment = choice(name, setting, VERBOSITIES);
    const all = [...this.renderers.values(), ...this.collectors, ...this.reporters.added.keys()];
    for (const added of all) added.resolve(this.#site.kernel.container);
  }

  collect(error: unknown, context: RequestContext | undefined): ErrorReport {
    const redactor = this.#site.log.redactorFor(context);
    const trail = context?.trail;
    return {
      id: randomUUID(),
      time: new Date().toISOString(),
      error: redactor.error(error),
      request: context && describeRequest(context.request, trail!.id, redactor),
      tags: redactor.value({ ...this.tags, ...trail?.tags }) as Tags,
      logs: [...(trail?.lines ?? [])],
      extra: redactor.value(this.#extra(error, context)) as ErrorReport['extra'],
    };
  }

  #extra(error: unknown, context: RequestContext | undefined): object {
    const extra = {};
    for (const collector of this.collectors) {
      const fail = (failure: unknown): void =>
        this.reporters.fail(`The collector ${collector.name}`, failure, context);
      try {
        const found = collector.resolve(this.#site.kernel.container)(error, context?.request);
        if (!(found instanceof Promise)) Object.assign(extra, found);
        else void found.then(() => fail(new TypeError('A collector cannot be async.')), fail);
      } catch (failure) {
        fail(failure);
      }
    }
    return extra;
  }
}
