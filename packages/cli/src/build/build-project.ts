import { join } from 'node:path';
import { build } from 'esbuild';
import { hasErrors } from '../../../compiler/src/diagnostics/diagnostic.js';
import type { Diagnostic } from '../../../compiler/src/index.js';
import type { Manifest } from '../../../runtime-server/src/app/build.js';
import { loadProject } from '../config/load-project.js';
import { buildStyles } from '../styles/build-styles.js';
import { analyseProject } from './analyse-project.js';
import { Boundary } from './browser/boundary.js';
import { createManifest } from './browser/manifest.js';
import { ASSETS_DIRECTORY, browserOptions } from './browser/options.js';
import { BuildError, distinct } from './build-error.js';
import { settle } from './bundling/bundle.js';
import { checkImports } from './libraries/check-imports.js';
import { componentInputs } from './libraries/component-inputs.js';
import { markAsModules } from './output/module-type.js';
import { measurePages, type PageSize } from './output/page-sizes.js';
import { writeOutput } from './output/write-output.js';
import { appDeclarations } from './server/declarations.js';
import { serverOptions } from './server/options.js';

export interface BuildOptions {
  /** Keeps warnings and error details in the application, and neither minifies nor compresses. */
  development?: boolean;
}

export interface BuildReport {
  root: string;
  outDirectory: string;
  /** The warnings. */
  diagnostics: Diagnostic[];
  pages: PageSize[];
  milliseconds: number;
}

/** Lets the server's bundle be searched for errors after the browser's has failed. */
const NO_MANIFEST: Manifest = {
  entry: '',
  preloads: [],
  pages: {},
  assetsDirectory: ASSETS_DIRECTORY,
};

/** Builds the project in `directory`. On any error it writes nothing, and throws a `BuildError`. */
export async function buildProject(
  directory: string,
  { development = false }: BuildOptions = {},
): Promise<BuildReport> {
  const started = performance.now();
  const project = await loadProject(directory);
  const { root, outDirectory } = project;
  const { plan, diagnostics: ofAnalysis } = await analyseProject(project, development);
  if (!plan) throw new BuildError(ofAnalysis, root);

  const styles = (plan.styles = await buildStyles(plan));
  const boundary = new Boundary(root);
  const bundling = settle(root, build(browserOptions(plan, boundary)));
  const listing = bundling.then(({ bundle }) =>
    bundle ? createManifest(plan, bundle.metafile) : NO_MANIFEST,
  );
  const [browser, manifest, server] = await Promise.all([
    bundling,
    listing,
    settle(root, build(serverOptions(plan, () => listing))),
  ]);
  const moduleType = markAsModules(project);
  const suspects = new Set([
    ...Object.keys(browser.bundle?.metafile.inputs ?? {}),
    ...(server.bundle ? componentInputs(plan, server.bundle.metafile) : []),
  ]);
  const ofImports =
    server.bundle &&
    (await checkImports(project, server.bundle.metafile, (input) => suspects.has(input)));

  const diagnostics = distinct([
    ...ofAnalysis,
    ...(styles?.diagnostics ?? []),
    ...boundary.diagnose(browser.bundle?.metafile),
    ...browser.diagnostics,
    ...server.diagnostics,
    ...(ofImports ?? []),
    ...moduleType.diagnostics,
  ]);
  if (!browser.bundle || !server.bundle || hasErrors(diagnostics)) {
    throw new BuildError(diagnostics, root);
  }

  const declarations = {
    path: join(outDirectory, 'app.d.ts'),
    contents: Buffer.from(appDeclarations(plan, server.bundle.metafile)),
  };
  const files = [
    ...browser.bundle.files,
    ...server.bundle.files,
    ...(styles?.files ?? []),
    declarations,
    ...moduleType.files,
  ];
  const [pages] = await Promise.all([
    measurePages(project, manifest, browser.bundle.files),
    writeOutput(project, files, { precompress: !development }),
  ]);
  return { root, outDirectory, diagnostics, pages, milliseconds: performance.now() - started };
}
