import type { BuildOptions, PluginBuild } from 'esbuild';

const HOOKS = ['onStart', 'onResolve', 'onLoad', 'onEnd'] as const;

export type Callback = (...given: unknown[]) => unknown;

export interface Registration {
  hook: (typeof HOOKS)[number];
  /** What precedes the callback: a filter, or nothing. */
  options: unknown[];
  callback: Callback;
}

export interface RecordedOptions {
  settings: BuildOptions;
  registrations: Registration[];
  /** The same for options that differ only in their callbacks. */
  shape: string;
}

/** Sets the plugins up without esbuild, and notes what they ask of it. */
export async function recordPlugins(
  { plugins = [], ...settings }: BuildOptions,
  resolve: PluginBuild['resolve'],
): Promise<RecordedOptions> {
  const registrations: Registration[] = [];
  const recorders = HOOKS.map((hook) => [
    hook,
    (...options: unknown[]) =>
      registrations.push({ hook, callback: options.pop() as Callback, options }),
  ]);
  const recorder: PluginBuild = {
    ...Object.fromEntries(recorders),
    initialOptions: settings,
    resolve,
  };
  for (const plugin of plugins) await plugin.setup(recorder);
  const shape = JSON.stringify([settings, registrations], (_, value: unknown) =>
    value instanceof RegExp ? value.source : value,
  );
  return { settings, registrations, shape };
}
