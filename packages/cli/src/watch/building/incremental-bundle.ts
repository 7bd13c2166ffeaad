import {
  context,
  type BuildContext,
  type BuildOptions,
  type OnLoadArgs,
  type OnLoadResult,
  type PluginBuild,
} from 'esbuild';
import { settle, type BundleOutcome } from '../../build/bundling/bundle.js';
import {
  recordPlugins,
  type Callback,
  type RecordedOptions,
  type Registration,
} from './recorded-plugins.js';

type Loading = Promise<OnLoadResult | undefined>;

/** What the plugins gave esbuild in one build. A module comes after the one that imports it. */
export interface Trace {
  shape: string;
  loads: { registration: number; module: OnLoadArgs; result: Loading }[];
}

/** A module that would now be loaded otherwise. Its texts are empty if more than they differ. */
export interface Difference {
  path: string;
  suffix: string;
  before: string;
  now: string;
}

/**
 * An esbuild context that takes new options for each build. A context keeps the plugins that it was
 * made with, while each plan brings its own. So it is given one that relays to the newest, and is
 * made anew only when their settings or filters differ.
 */
export class IncrementalBundle {
  #context: BuildContext | undefined;
  #api: PluginBuild | undefined;
  #shape = '';
  #registrations: Registration[] = [];
  #loads: Trace['loads'] = [];
  #last: Promise<unknown> = Promise.resolve();

  constructor(private readonly root: string) {}

  /** Builds run one after another. */
  build(options: BuildOptions): Promise<BundleOutcome & { trace: Trace }> {
    const outcome = this.#last.then(() => this.#build(options));
    this.#last = outcome.catch(() => {});
    return outcome;
  }

  /** Asks the plugins of `options` for each module of an earlier build, without bundling. */
  async *differences(trace: Trace, options: BuildOptions): AsyncGenerator<Difference> {
    const { registrations, shape } = await this.#record(options);
    if (shape !== trace.shape) return yield { path: '', suffix: '', before: '', now: '' };
    for (const { hook, callback } of registrations) if (hook === 'onStart') await callback();
    for (const { registration, module, result } of trace.loads) {
      const before = await result;
      const now = await (registrations[registration].callback(module) as Loading);
      if (now?.errors || now?.loader !== before?.loader) yield { ...module, before: '', now: '' };
      else if (now?.contents !== before?.contents)
        yield { ...module, before: String(before?.contents), now: String(now?.contents) };
    }
  }

  async dispose(): Promise<void> {
    await this.#last;
    await this.#context?.dispose();
  }

  async #build(options: BuildOptions): Promise<BundleOutcome & { trace: Trace }> {
    const { settings, registrations, shape } = await this.#record(options);
    this.#registrations = registrations;
    const trace = { shape, loads: (this.#loads = []) };
    if (shape !== this.#shape) {
      await this.#context?.dispose();
      const relay = { name: 'viewi', setup: (api: PluginBuild) => this.#relay(api) };
      this.#context = await context({ ...settings, plugins: [relay] });
      this.#shape = shape;
    }
    return { ...(await settle(this.root, this.#context!.rebuild())), trace };
  }

  #record(options: BuildOptions): Promise<RecordedOptions> {
    return recordPlugins(options, (...given) => this.#api!.resolve(...given));
  }

  #relay(api: PluginBuild): void {
    this.#api = api;
    this.#registrations.forEach(({ hook, options }, registration) => {
      const relayed: Callback = (...given) => {
        const result = this.#registrations[registration].callback(...given);
        if (hook === 'onLoad')
          this.#loads.push({
            registration,
            module: given[0] as OnLoadArgs,
            result: result as Loading,
          });
        return result;
      };
      (api[hook] as Callback)(...options, relayed);
    });
  }
}
