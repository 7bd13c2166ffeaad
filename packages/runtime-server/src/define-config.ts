/** The settings in `viewi.config.ts`. Paths are relative to that file. */
export interface ViewiConfig {
  folders?: {
    /** Components, services, `app.ts` and `routes.ts`. The default is `app`. */
    app?: string;
    /** Files that are served as they are. The default is `public`. */
    public?: string;
    /** Where the build goes. The default is `dist`. */
    dist?: string;
  };
  /** The source of `dist/server.js`, or `false` for none. The default is `server.ts`, if it exists. */
  server?: string | false;
  /** The path that the application is served under, such as `/shop`. */
  basePath?: string;
  /** The URL of a copy of `dist/public`, such as a CDN's, which pages load their scripts from. */
  publicUrl?: string;
  /** Whether the browser's code is minified. The default is `true`. */
  minify?: boolean;
  /** Whether the browser's code has source maps, which show its source. The default is `true`. */
  sourceMaps?: boolean;
  /** Packages whose components and services are compiled into the application. */
  use?: readonly string[];
}

/**
 * Gives `viewi.config.ts` its types.
 *
 * @example
 * export default defineConfig({ basePath: '/shop' });
 */
export function defineConfig(config: ViewiConfig): ViewiConfig {
  return config;
}
