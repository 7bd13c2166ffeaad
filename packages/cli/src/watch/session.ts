import { stop as stopBundler } from 'esbuild';
import { relativePath } from '../../../compiler/src/source/paths.js';
import { BuildError } from '../build/build-error.js';
import type { BuiltFile } from '../build/output/write-output.js';
import { loadProject } from '../config/load-project.js';
import type { Terminal } from '../terminal/terminal.js';
import { Builder } from './building/builder.js';
import { ChangeQueue } from './files/change-queue.js';
import { EditSorter, type Edits } from './files/edits.js';
import { FileWatcher, type FileChange } from './files/file-watcher.js';
import { Assets } from './front/assets.js';
import { Tabs } from './front/tabs.js';
import { Journal } from './journal.js';
import { checkStylesheet } from './problems/check-stylesheet.js';
import { Problems } from './problems/problems.js';
import { Publisher } from './publisher.js';
import type { Servers } from './server/servers.js';

/** After this long without a save, the browser's bundle is brought up to date for the next load. */
const IDLE_MILLISECONDS = 2000;

export interface SessionOptions {
  root: string;
  origin: string;
  port: number;
  servers: Servers;
  terminal: Terminal;
}

type Result = 'updated' | 'reloaded' | 'restarted' | 'failed';

/** The loop from a saved file to the server and the screen. */
export class Session {
  readonly servers: Servers;
  readonly assets: Assets = new Assets(() => this.#browserFiles());
  readonly tabs: Tabs = new Tabs((failure) => this.problems.thrownInBrowser(failure, this.assets));
  readonly problems: Problems;

  readonly #queue = new ChangeQueue((changes) => this.#take(changes));
  readonly #files: FileWatcher;
  readonly #sorter: EditSorter;
  readonly #journal: Journal;
  readonly #publisher: Publisher;
  #builder: Builder | undefined;
  /** The URLs of the public files that have changed since the last good build. */
  readonly #unpublished: string[] = [];
  #idleTimer: NodeJS.Timeout | undefined;
  #isClosed = false;

  constructor(private readonly options: SessionOptions) {
    const { root, terminal, servers } = options;
    this.servers = servers;
    this.problems = new Problems(root, terminal, (problems) => this.tabs.show(problems));
    this.#sorter = new EditSorter(root);
    this.#journal = new Journal(root, terminal);
    this.#publisher = new Publisher(servers, this.tabs, this.assets, this.problems);
    this.#files = new FileWatcher(
      root,
      (change) => this.#queue.add(change),
      (error) => terminal.printError(`Some files cannot be watched: ${String(error)}`),
    );
  }

  get isBusy(): boolean {
    return this.#queue.isBusy;
  }

  /** Waits until every save has had its effect. Gives the server's port, if it is running. */
  async whenReady(): Promise<number | undefined> {
    for (;;) {
      await this.#queue.idle();
      const server = this.servers.current;
      await server?.started;
      if (!this.isBusy && server === this.servers.current) return server?.port;
    }
  }

  async close(): Promise<void> {
    this.#isClosed = true;
    clearTimeout(this.#idleTimer);
    // Left to notice by itself that this process has gone, esbuild prints a trace.
    await stopBundler();
    await Promise.all([this.#files.close(), this.#builder?.bundles.removeFiles()]);
  }

  async #take(changes: FileChange[]): Promise<void> {
    const since = performance.now();
    const { problems } = this;
    const edits = this.#sorter.sort(changes, this.#builder, problems.blocking.length > 0);
    const { settings, sources, publicFiles } = edits;
    const paths = [...new Set([...settings, ...sources, ...publicFiles].map(({ path }) => path))];
    if (this.#isClosed || (changes.length > 0 && paths.length === 0)) return;

    clearTimeout(this.#idleTimer);
    const result = await this.#apply(edits).catch((error: unknown): Result => {
      if (this.#isClosed) return 'failed';
      if (error instanceof BuildError) problems.built(error.diagnostics);
      else problems.buildThrew(error);
      return 'failed';
    });
    if (this.#isClosed) return;
    if (this.#builder) this.#files.cover(this.#builder.project, this.#builder.inputs());
    this.#idleTimer = setTimeout(() => this.#browserFiles().catch(() => {}), IDLE_MILLISECONDS);

    // The next save need not wait for a server that is slow to start.
    const server = this.servers.current;
    void Promise.resolve(result === 'restarted' && server?.started).then(() => {
      if (server !== this.servers.current) return;
      const errors = problems.blocking.length;
      if (result === 'failed' || errors > 0) this.#journal.failed(paths, errors);
      else this.#journal.done(paths, result, since);
      this.#journal.announce(this.options.origin + (this.assets.project?.basePath ?? ''), !errors);
    });
  }

  async #apply({ settings, sources, publicFiles }: Edits): Promise<Result> {
    const builder = (settings.length === 0 && this.#builder) || (await this.#openProject());
    const canPatch = this.servers.current?.isHealthy ?? false;
    if (sources.some(({ file }) => file.endsWith('.ts'))) this.servers.prepare();
    await this.#notePublicFiles(publicFiles, builder);

    const outcome = await builder.build(
      sources.map(({ file }) => file),
      canPatch,
    );
    this.problems.built(outcome.diagnostics);
    if (outcome.kind === 'failed') return 'failed';
    const urls = this.#unpublished.splice(0);
    const styles = this.assets.setStyles(builder.plan!.styles?.files ?? []);

    if (outcome.kind === 'patched') {
      const { patch } = outcome;
      const hasNewBuild = urls.length > 0 || patch.hasNewManifest;
      patch.needsReload ||= urls.some((url) => !url.endsWith('.css'));
      this.#publisher.patchTabs(patch, [...urls, ...styles]);
      if (await this.#publisher.patchServer(patch.server, builder, hasNewBuild)) {
        return patch.needsReload ? 'reloaded' : 'updated';
      }
    } else {
      await this.#publisher.restart(builder);
      const { views } = builder.bundles.server!;
      if (views.length === 0 || (await this.#publisher.patchServer(views, builder, false)))
        return 'restarted';
    }
    // The server could not take its views, so it needs a bundle that has them.
    const bundled = await builder.build([], false);
    this.problems.built(bundled.diagnostics);
    if (bundled.kind === 'failed') return 'failed';
    await this.#publisher.restart(builder);
    return 'restarted';
  }

  async #openProject(): Promise<Builder> {
    const { root, port } = this.options;
    const old = this.#builder;
    this.#builder = undefined;
    await old?.bundles.dispose();
    this.assets.project = await loadProject(root);
    this.#journal.opened(this.assets.project);
    return (this.#builder = new Builder(this.assets.project, `.watch-${port}`));
  }

  async #notePublicFiles(changes: FileChange[], { project, plan }: Builder): Promise<void> {
    for (const { file, path } of changes) {
      this.#unpublished.push(this.assets.urlOf(relativePath(project.publicDirectory, path)));
      // The build has its own word on a stylesheet that it reads.
      if (!path.endsWith('.css') || plan?.styles?.inputs.has(file)) continue;
      this.problems.stylesheetChecked(file, await checkStylesheet(project.root, file));
    }
  }

  async #browserFiles(): Promise<readonly BuiltFile[]> {
    await this.#queue.idle();
    return (await this.#builder?.browserFiles()) ?? [];
  }
}
