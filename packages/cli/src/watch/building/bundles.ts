import { mkdir, rm, writeFile } from 'node:fs/promises';
import { join, resolve } from 'node:path';
import type { Metafile } from 'esbuild';
import { hasErrors } from '../../../../compiler/src/diagnostics/diagnostic.js';
import type { Diagnostic } from '../../../../compiler/src/index.js';
import type { Manifest } from '../../../../runtime-server/src/app/build.js';
import { Boundary } from '../../build/browser/boundary.js';
import type { BuiltFile } from '../../build/output/write-output.js';
import type { BuildPlan } from '../../build/plan.js';
import type { Project } from '../../config/project.js';
import { IncrementalBundle } from './incremental-bundle.js';
import { tableKeys } from './module-table.js';
import { watchedBrowserOptions, watchedServerOptions } from './watched-options.js';

/** One side's last good bundle. */
interface Made {
  plan: BuildPlan;
  files: BuiltFile[];
  /** The files that went into it. */
  inputs: Set<string>;
  /** What its module table holds. */
  keys: Set<string>;
}

/** The two bundles of a watched project. The last production build is left as it is. */
export class Bundles {
  browser: Made | undefined;
  server: Made | undefined;
  readonly serverFile: string;
  readonly #browser: IncrementalBundle;
  readonly #server: IncrementalBundle;

  /** `name` is the server bundle's, which keeps two watchers of one project apart. */
  constructor(
    private readonly project: Project,
    private readonly name: string,
  ) {
    this.serverFile = join(project.outDirectory, `${name}.mjs`);
    this.#browser = new IncrementalBundle(project.root);
    this.#server = new IncrementalBundle(project.root);
  }

  /** Whether a file reaches the bundles as a view at most, as templates and stylesheets do. */
  isMarkup(file: string): boolean {
    const isBundled = this.browser?.inputs.has(file) || this.server?.inputs.has(file);
    return file.endsWith('.html') || !(isBundled || /\.[cm]?[jt]sx?$/.test(file));
  }

  async buildBrowser(plan: BuildPlan): Promise<Diagnostic[]> {
    const boundary = new Boundary(this.project.root);
    const keys = tableKeys(plan, 'client');
    const { bundle, ...outcome } = await this.#browser.build(
      watchedBrowserOptions(plan, boundary, keys),
    );
    const diagnostics = [...boundary.diagnose(bundle?.metafile), ...outcome.diagnostics];
    if (bundle && !hasErrors(diagnostics)) {
      this.browser = { plan, files: bundle.files, inputs: this.#inputsOf(bundle.metafile), keys };
    }
    return diagnostics;
  }

  async buildServer(plan: BuildPlan, manifest: Manifest): Promise<Diagnostic[]> {
    const keys = tableKeys(plan, 'server');
    const { bundle, diagnostics } = await this.#server.build(
      watchedServerOptions(plan, keys, this.name, manifest),
    );
    if (!bundle) return diagnostics;
    this.server = { plan, files: bundle.files, inputs: this.#inputsOf(bundle.metafile), keys };
    await mkdir(this.project.outDirectory, { recursive: true });
    await Promise.all(bundle.files.map(({ path, contents }) => writeFile(path, contents)));
    return diagnostics;
  }

  async removeFiles(): Promise<void> {
    await Promise.all(this.server?.files.map(({ path }) => rm(path, { force: true })) ?? []);
  }

  async dispose(): Promise<void> {
    await Promise.all([this.#browser.dispose(), this.#server.dispose(), this.removeFiles()]);
  }

  #inputsOf({ inputs }: Metafile): Set<string> {
    const files = Object.keys(inputs).filter((input) => !/^[\w-]{2,}:|\?table=/.test(input));
    return new Set(files.map((file) => resolve(this.project.root, file.replace(/\?view=.*/, ''))));
  }
}
