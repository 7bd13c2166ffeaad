import { context, type BuildContext, type BuildOptions, type PluginBuild } from 'esbuild';
import { settle, type BundleOutcome } from '../../build/bundling/bundle.js';

const HOOKS = ['onStart', 'onResolve', 'onLoad', 'onEnd'] as const;

type Callback = (...given: unknown[]) => unknown;

interface Registration {
  hook: (typeof HOOKS)[number];
  /** What precedes the callback: a filter, or nothing. */
  options: unknown[];
  callback: Callback;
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
  #last: Promise<unknown> = Promise.resolve();

  constructor(private readonly root: string) {}

  /** Builds run one after another. */
  build(options: BuildOptions): Promise<BundleOutcome> {
    const outcome = this.#last.then(() => this.#build(options));
    this.#last = outcome.catch(() => {});
    return outcome;
  }

  async dispose(): Promise<void> {
    await this.#last;
    await this.#context?.dispose();
  }

  async #build({ plugins = [], ...settings }: BuildOptions): Promise<BundleOutcome> {
    const registrations: Registration[] = [];
    const recorders = HOOKS.map((hook) => [
      hook,
      (...options: unknown[]) =>
        registrations.push({ hook, callback: options.pop() as Callback, options }),
    ]);
    const recorder: PluginBuild = {
      ...Object.fromEntries(recorders),
      initialOptions: settings,
      resolve: (path, options) => this.#api!.resolve(path, options),
    };
    for (const plugin of plugins) await plugin.setup(recorder);
    this.#registrations = registrations;

    const shape = JSON.stringify([settings, registrations], (_, value: unknown) =>
      value instanceof RegExp ? value.source : value,
    );
    if (shape !== this.#shape) {
      await this.#context?.dispose();
      const relay = { name: 'viewi', setup: (api: PluginBuild) => this.#relay(api) };
      this.#context = await context({ ...settings, plugins: [relay] });
      this.#shape = shape;
    }
    return settle(this.root, this.#context!.rebuild());
  }

  #relay(api: PluginBuild): void {
    this.#api = api;
    this.#registrations.forEach(({ hook, options }, index) => {
      const relayed: Callback = (...given) => this.#registrations[index].callback(...given);
      (api[hook] as Callback)(...options, relayed);
    });
  }
}
