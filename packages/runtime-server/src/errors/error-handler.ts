import type { Site } from '../app/site.js';
import type { RequestContext } from '../http/request-context.js';
import { choice } from '../logging/choice.js';
import { Added, type Extension } from './extension.js';
import type { ErrorClass } from './non-reportable.js';
import { VERBOSITIES, type Verbosity } from './rendering/problem.js';
import type { Render } from './rendering/renderer.js';
import { Deliveries } from './reporting/deliveries.js';
import type { Collect, Report, Tags } from './reporting/report.js';
import type { SiteErrors } from './site-errors.js';

/** Bootloaders set it up. Middleware and controllers get one that knows their request. */
export class ErrorHandler {
  readonly #site: Site;
  readonly #context: RequestContext | undefined;

  /** @internal */
  constructor(site: Site, context: RequestContext | undefined) {
    this.#site = site;
    this.#context = context;
  }

  /** Reports an error that has been caught. It never throws, and waits for no reporter. */
  report(error: unknown): void {
    this.#site.report(error, this.#context);
  }

  /** Tags the reports of this request, or from a bootloader all reports. */
  tag(tags: Tags): this {
    Object.assign((this.#context?.trail ?? this.#setUp('tag')).tags, tags);
    return this;
  }

  /** The variable `ERROR_VERBOSITY` overrides it. */
  setVerbosity(verbosity: Verbosity): this {
    this.#setUp('setVerbosity').chosenVerbosity = choice('The verbosity', verbosity, VERBOSITIES);
    return this;
  }

  /** Answers the requests that accept `type`, in place of any earlier renderer for it. */
  addRenderer(type: string, renderer: Extension<'render', Render>): this {
    if (typeof type !== 'string' || !/^[\w.+-]+\/[\w.+-]+$/.test(type)) {
      throw new TypeError('addRenderer takes a media type first, such as "application/xml".');
    }
    this.#setUp('addRenderer').renderers.set(type.toLowerCase(), new Added(renderer, 'render'));
    return this;
  }

  /** Adds a reporter beside the log. */
  addReporter(reporter: Extension<'report', Report>): this {
    this.#setUp('addReporter').reporters.added.set(new Added(reporter, 'report'), new Deliveries());
    return this;
  }

  /** What it returns goes into each report's `extra`. */
  addCollector(collector: Extension<'collect', Collect>): this {
    this.#setUp('addCollector').collectors.push(new Added(collector, 'collect'));
    return this;
  }

  /** Keeps the errors of these classes, and of their subclasses, from every reporter. */
  dontReport(...classes: ErrorClass[]): this {
    if (!classes.every((type) => typeof type === 'function' && type.prototype)) {
      throw new TypeError('dontReport takes classes.');
    }
    this.#setUp('dontReport').reporters.ignored.push(...classes);
    return this;
  }

  #setUp(method: string): SiteErrors {
    if (!this.#site.kernel.isBooted) return this.#site.errors;
    throw new Error(
      `ErrorHandler.${method} would apply to all visitors after boot. Call it in a bootloader.`,
    );
  }
}
