import { fileURLToPath } from 'node:url';
import type { ViteUserConfig } from 'vitest/config';

const OWN_CODE = fileURLToPath(new URL('../../..', import.meta.url)).replaceAll('\\', '/');
/** On Windows, Node and Vite need not agree on the case of a drive's letter. */
const PATH_FLAGS = process.platform === 'win32' ? 'i' : '';

/** What the plugin adds to a project's Vitest configuration. */
export function settingsFor({ test, resolve }: ViteUserConfig): ViteUserConfig {
  return {
    define: { VIEWI_DEV: 'true' },
    resolve: { tsconfigPaths: resolve?.tsconfigPaths ?? true },
    test: {
      environment: test?.environment ?? 'happy-dom',
      environmentOptions: {
        happyDOM: {
          // A stylesheet, a frame or a form in a template must not reach for the network.
          settings: {
            disableCSSFileLoading: true,
            disableJavaScriptFileLoading: true,
            handleDisabledFileLoadingAsSuccess: true,
            navigation: {
              disableMainFrameNavigation: true,
              disableChildFrameNavigation: true,
              disableChildPageNavigation: true,
            },
          },
        },
      },
      server: {
        deps: {
          // Node loads Viewi, even a linked copy, so that there is one of each class.
          external: [new RegExp(OWN_CODE.replace(/[^\w/]/g, '\\$&'), PATH_FLAGS)],
          // The components of a package under `use` are compiled like the application's.
          inline: test?.server?.deps?.inline === true ? undefined : [/(\.ts|\.html|&lang\.js)$/],
        },
      },
    },
  };
}
