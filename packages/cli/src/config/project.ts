/** A project's settings, checked and complete. Paths are absolute. */
export interface Project {
  /** With symbolic links resolved, as esbuild and Node give paths. */
  root: string;
  appDirectory: string;
  publicDirectory: string;
  outDirectory: string;
  appFile: string;
  routesFile: string;
  serverFile: string | undefined;
  /** `''` or `'/base'`. */
  basePath: string;
  /** Without a final slash. */
  publicUrl: string | undefined;
  minify: boolean;
  sourceMaps: boolean;
  use: string[];
}
