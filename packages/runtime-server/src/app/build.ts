import type { ViewTable } from '../rendering/render.js';

/** The browser's files. Each is a path inside the public directory, such as `_viewi/entry-X.js`. */
export interface Manifest {
  /** The module that starts the application. */
  entry: string;
  /** What the entry imports statically. */
  preloads: string[];
  /**
   * For each page's component name, its chunk and what that imports. A page that is not listed
   * ships no JavaScript.
   */
  pages: Record<string, string[]>;
  /** The folder whose files have hashed names, and so never change. */
  assetsDirectory: string;
  /** Given if the application has scoped styles or a `<CssBundle>`. */
  styles?: StyleManifest;
}

export interface StyleManifest {
  /** The stylesheets. The scoped ones are in the order of the cascade. */
  urls: string[];
  /** For a component's name or a bundle's key, the places in `urls` of its stylesheets. */
  uses: Record<string, number[]>;
  /** For a bundle's key, the CSS of those of its stylesheets that are inlined, by their order. */
  inline: Record<string, Record<number, string>>;
}

/** What a build hands to the application. */
export interface Build {
  views: ViewTable;
  /** The absolute path of `dist/public`. A file's `.br` and `.gz` forms lie beside it. */
  publicDirectory: string;
  manifest: Manifest;
  /** The page routes that the browser's table was made from. */
  pageRoutes: string[];
  /** `''` or `'/base'`. */
  basePath: string;
  /** Where a CDN serves the public directory. */
  publicUrl?: string;
  development: boolean;
}
