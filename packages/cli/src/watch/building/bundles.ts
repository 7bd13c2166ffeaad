import { createHash } from 'node:crypto';
import { mkdir, rm, writeFile } from 'node:fs/promises';
import { join, resolve } from 'node:path';
import type { Metafile } from 'esbuild';
import { withoutViewSuffix } from '../../../../compiler/src/bundler/view-suffix.js';
import { hasErrors } from '../../../../compiler/src/diagnostics/diagnostic.js';
import type { Diagnostic } from '../../../../compiler/src/index.js';
import type { Manifest } from '../../../../runtime-server/src/app/build.js';
import { Boundary } from '../../build/browser/boundary.js';
import { ASSETS_DIRECTORY } from '../../build/browser/options.js';
import type { Bundle } from '../../build/bundling/bundle.js';
import type { BuiltFile } from '../../build/output/write-output.js';
import type { BuildPlan } from '../../build/plan.js';
import type { Project } from '../../config/project.js';
import { findReplacements } from '../classes/replacements.js';
import type { ViewModule } from '../templates/view-module.js';
import { IncrementalBundle, type Trace } from './incremental-bundle.js';
import { tableKeys } from './module-table.js';
import { watchedBrowserOptions, watchedServerOptions } from './watched-options.js';

/** One side's last good bundle. */
interface Made {
  files: BuiltFile[];
  /** Newer versions of its classes, which must be loaded before it. */
  classes: BuiltFile[];
  /** Newer versions of its views, which must be put in once it runs. */
  views: ViewModule[];
  trace: Trace;
  metafile: Metafile;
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
    const { bundle, trace, ...outcome } = await this.#browser.build(
      watchedBrowserOptions(plan, boundary, keys),
    );
    const diagnostics = [...boundary.diagnose(bundle?.metafile), ...outcome.diagnostics];
    if (bundle && !hasErrors(diagnostics)) {
      this.browser = this.#made(bundle, trace, keys);
    }
    return diagnostics;
  }

  async buildServer(plan: BuildPlan, manifest: Manifest): Promise<Diagnostic[]> {
    const keys = tableKeys(plan, 'server');
    const { bundle, trace, diagnostics } = await this.#server.build(
      watchedServerOptions(plan, keys, this.name, manifest),
    );
    if (!bundle) return diagnostics;
    await this.#setServer(this.#made(bundle, trace, keys));
    return diagnostics;
  }

  /** Takes the browser's bundle to `plan` without bundling, and says whether that could be done. */
  async amendBrowser(plan: BuildPlan): Promise<boolean> {
    const { root, outDirectory } = this.project;
    const made = this.browser!;
    const options = watchedBrowserOptions(plan, new Boundary(root), tableKeys(plan, 'client'));
    const differences = this.#browser.differences(made.trace, options);
    const found = await findReplacements(differences, 'client', plan);
    if (!found) return false;
    const prefix = join(outDirectory, 'public', ASSETS_DIRECTORY, 'class');
    this.browser = { ...made, classes: found.classes.map((code) => hashed(prefix, '.js', code)) };
    return true;
  }

  async amendServer(plan: BuildPlan, manifest: Manifest): Promise<boolean> {
    const made = this.server!;
    const options = watchedServerOptions(plan, tableKeys(plan, 'server'), this.name, manifest);
    const differences = this.#server.differences(made.trace, options);
    const found = await findReplacements(differences, 'server', plan);
    if (!found) return false;
    const prefix = join(this.project.outDirectory, `${this.name}-class`);
    const classes = found.classes.map((code) => hashed(prefix, '.mjs', code));
    await this.#setServer({ ...made, classes, views: found.views });
    return true;
  }

  async removeFiles(): Promise<void> {
    await remove(filesOf(this.server));
  }

  async dispose(): Promise<void> {
    await Promise.all([this.#browser.dispose(), this.#server.dispose(), this.removeFiles()]);
  }

  /** The bundle is written each time, since the output folder may have been deleted. */
  async #setServer(server: Made): Promise<void> {
    const outdated = this.server?.classes ?? [];
    this.server = server;
    await remove(outdated);
    await mkdir(this.project.outDirectory, { recursive: true });
    await Promise.all(filesOf(server).map(({ path, contents }) => writeFile(path, contents)));
  }

  #made({ files, metafile }: Bundle, trace: Trace, keys: Set<string>): Made {
    const inputs = this.#inputsOf(metafile);
    return { files, classes: [], views: [], trace, metafile, inputs, keys };
  }

  #inputsOf({ inputs }: Metafile): Set<string> {
    const files = Object.keys(inputs).filter((input) => !/^[\w-]{2,}:|\?table=/.test(input));
    return new Set(files.map((file) => resolve(this.project.root, withoutViewSuffix(file))));
  }
}

/** In the order in which they are loaded. */
export function filesOf(side: Made | undefined): BuiltFile[] {
  return side ? [...side.classes, ...side.files] : [];
}

function hashed(prefix: string, extension: string, code: string): BuiltFile {
  const hash = createHash('sha1').update(code).digest('hex').slice(0, 12);
  return { path: `${prefix}-${hash}${extension}`, contents: Buffer.from(code) };
}

async function remove(files: BuiltFile[]): Promise<void> {
  await Promise.all(files.map(({ path }) => rm(path, { force: true })));
}
