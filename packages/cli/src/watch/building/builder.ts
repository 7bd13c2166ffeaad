import { hasErrors } from '../../../../compiler/src/diagnostics/diagnostic.js';
import { compile, type Compilation, type Diagnostic } from '../../../../compiler/src/index.js';
import type { Manifest } from '../../../../runtime-server/src/app/build.js';
import { ASSETS_DIRECTORY } from '../../build/browser/options.js';
import { distinct } from '../../build/build-error.js';
import type { BuiltFile } from '../../build/output/write-output.js';
import { planPages, type BuildPlan } from '../../build/plan.js';
import { readRoutes, type RoutesOutcome } from '../../build/routes/read-routes.js';
import type { Project } from '../../config/project.js';
import { buildStyles, type Styles } from '../../styles/build-styles.js';
import { ENTRY } from '../front/assets.js';
import { makePatch, type Patch } from '../templates/patch.js';
import { Bundles, filesOf } from './bundles.js';
import { mayChangeBrowser, mayChangeRoutes } from './reach.js';

export type Outcome = { diagnostics: Diagnostic[] } & (
  { kind: 'failed' } | { kind: 'patched'; patch: Patch } | { kind: 'bundled' }
);

/** Takes a project from its last good build to the next, doing no more than an edit calls for. */
export class Builder {
  /** That of the last good build. */
  plan: BuildPlan | undefined;
  readonly bundles: Bundles;

  /** What has changed since `plan`. */
  readonly #changed = new Set<string>();
  #compilation: Compilation | undefined;
  #styles: Styles | undefined;
  #routes: RoutesOutcome | undefined;
  /** The browser's bundle lacks templates that open tabs have been sent. */
  #isBehind = false;
  #catchingUp: Promise<unknown> | undefined;

  constructor(
    readonly project: Project,
    name: string,
  ) {
    this.bundles = new Bundles(project, name);
  }

  get manifest(): Manifest {
    return manifestOf(this.plan!);
  }

  /** Every file that the build is known to read. */
  inputs(): Set<string> {
    const { browser, server } = this.bundles;
    const { serverFile } = this.project;
    const compiled = this.#compilation?.program.declarations.graph.modules.keys() ?? [];
    const templates = this.#compilation?.components.map(({ templateFile }) => templateFile) ?? [];
    return new Set([
      ...(serverFile ? [serverFile] : []),
      ...compiled,
      ...templates,
      ...(this.#styles?.inputs ?? []),
      ...(browser?.inputs ?? []),
      ...(server?.inputs ?? []),
    ]);
  }

  /** Without `canPatch` there is no server to patch, and one must be bundled whatever has changed. */
  async build(files: Iterable<string>, canPatch: boolean): Promise<Outcome> {
    const changed = this.#changed;
    for (const file of files) changed.add(file);
    const { project, plan: before } = this;
    const { root, appDirectory, use } = project;
    const previous = this.#compilation;
    const compilation = compile({ root, appDirectory, use, development: true, previous, changed });
    this.#compilation = compilation;
    const diagnostics = [...compilation.diagnostics];
    const failure = (): Outcome => ({ kind: 'failed', diagnostics: distinct(diagnostics) });
    if (hasErrors(diagnostics)) return failure();

    // A server that is down may have refused to start because the routes had changed after all.
    const keepsRoutes = before && canPatch && !mayChangeRoutes(changed, before, compilation);
    const routes = keepsRoutes ? this.#routes! : await readRoutes(project, compilation);
    diagnostics.push(...routes.diagnostics);
    if (!routes.summary) return failure();
    const { summary } = routes;
    const { diagnostics: ofPages, ...pages } = planPages(project, compilation, summary.routes);
    const plan: BuildPlan = { project, compilation, summary, ...pages, development: true };
    plan.styles = this.#styles = await buildStyles(plan, this.#styles);
    diagnostics.push(...ofPages, ...(plan.styles?.diagnostics ?? []));
    if (hasErrors(diagnostics)) return failure();

    const isMarkup = keepsRoutes && [...changed].every((file) => this.bundles.isMarkup(file));
    const patch = isMarkup ? await makePatch(before, plan, this.bundles) : undefined;
    if (patch) this.#isBehind ||= patch.browser.length > 0 || patch.needsReload;
    else diagnostics.push(...(await this.#bundle(plan, !keepsRoutes)));
    if (hasErrors(diagnostics)) return failure();

    this.plan = plan;
    this.#routes = routes;
    changed.clear();
    return patch
      ? { kind: 'patched', patch, diagnostics }
      : { kind: 'bundled', diagnostics: distinct(diagnostics) };
  }

  /** The browser's files, with every edit in them. */
  async browserFiles(): Promise<readonly BuiltFile[]> {
    if (this.#isBehind) {
      this.#isBehind = false;
      this.#catchingUp = this.bundles.buildBrowser(this.plan!);
    }
    await this.#catchingUp;
    return filesOf(this.bundles.browser);
  }

  async #bundle(plan: BuildPlan, hasNewRoutes: boolean): Promise<Diagnostic[]> {
    const { bundles } = this;
    const needsBrowser =
      hasNewRoutes || mayChangeBrowser(this.#changed, bundles.browser!.inputs, plan);
    const manifest = manifestOf(plan);
    const mayAmend = !hasNewRoutes && this.#changesOnlyCompiled(plan);
    const updateBrowser = async (): Promise<Diagnostic[]> => {
      await this.#catchingUp?.catch(() => {});
      return mayAmend && (await bundles.amendBrowser(plan)) ? [] : bundles.buildBrowser(plan);
    };
    const updateServer = async (): Promise<Diagnostic[]> =>
      mayAmend && (await bundles.amendServer(plan, manifest))
        ? []
        : bundles.buildServer(plan, manifest);
    const [browser, server] = await Promise.all([
      needsBrowser ? updateBrowser() : [],
      updateServer(),
    ]);
    const diagnostics = [...browser, ...server];
    // If only the server's failed, the browser's is now ahead of the last good plan.
    if (needsBrowser) this.#isBehind = this.plan !== undefined && hasErrors(diagnostics);
    return diagnostics;
  }

  /** What esbuild reads or finds by itself can change without its plugins showing a difference. */
  #changesOnlyCompiled(plan: BuildPlan): boolean {
    return [this.plan!, plan].every(({ compilation }) => {
      const { modules } = compilation.program.declarations.graph;
      return [...this.#changed].every((file) => modules.has(file));
    });
  }
}

function manifestOf(plan: BuildPlan): Manifest {
  return {
    entry: ENTRY,
    preloads: [],
    pages: Object.fromEntries(plan.pages.map(({ name }) => [name, []])),
    assetsDirectory: ASSETS_DIRECTORY,
    styles: plan.styles?.manifest,
  };
}
