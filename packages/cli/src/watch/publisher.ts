import { rm, writeFile } from 'node:fs/promises';
import { pathToFileURL } from 'node:url';
import type { LiveBuild } from '../../../runtime-server/src/development/messages.js';
import { checkImports, suggestsBrowserPackage } from '../build/libraries/check-imports.js';
import type { Builder } from './building/builder.js';
import type { Assets } from './front/assets.js';
import type { Tabs } from './front/tabs.js';
import type { Problems } from './problems/problems.js';
import type { ServerProcess } from './server/server-process.js';
import type { Servers } from './server/servers.js';
import type { Patch } from './templates/patch.js';
import type { ViewModule } from './templates/view-module.js';

/** Puts what has been built into effect, in the server and in the open tabs. */
export class Publisher {
  #lastView = 0;
  #lastStart = 0;

  constructor(
    private readonly servers: Servers,
    private readonly tabs: Tabs,
    private readonly assets: Assets,
    private readonly problems: Problems,
  ) {}

  /** The tabs reload at once, and their requests wait for the new server. */
  async restart(builder: Builder): Promise<ServerProcess> {
    const { problems, tabs } = this;
    const start = ++this.#lastStart;
    problems.serverStarts();
    tabs.reload();
    const { serverFile: file, server } = builder.bundles;
    const preloads = server!.classes.map(({ path }) => path);
    return this.servers.restart(
      { file, preloads, build: liveBuild(builder) },
      {
        failed: (failure, request) => problems.thrownOnServer(failure, request),
        lost: (reason) => problems.serverLost(reason),
        crashed: async (failure, hasListened) => {
          // A package that throws as it loads leaves no line of the user's in the stack.
          const causes =
            !hasListened && suggestsBrowserPackage(failure.message)
              ? await checkImports(builder.project, server!.metafile, () => true).catch(() => [])
              : [];
          if (start === this.#lastStart) problems.serverCrashed(failure, causes);
        },
        recovered() {
          problems.serverStarts();
          tabs.reload();
        },
      },
    );
  }

  patchTabs({ browser, needsReload }: Patch, stylesheets: string[]): void {
    if (needsReload) return this.tabs.reload();
    const views = browser.map(({ code, ...view }) => ({
      ...view,
      url: this.assets.addUpdate(code),
    }));
    this.tabs.update(views, stylesheets);
  }

  /** Says whether the running server took it. `hasNewBuild` has it list the public files anew. */
  async patchServer(
    server: ViewModule[],
    builder: Builder,
    hasNewBuild: boolean,
  ): Promise<boolean> {
    // Node follows the source map of a module only if it has loaded that from a file.
    const files = server.map(() =>
      builder.bundles.serverFile.replace(/\.mjs$/, `-view-${++this.#lastView}.mjs`),
    );
    try {
      await Promise.all(server.map(({ code }, index) => writeFile(files[index], code)));
      const views = server.map(({ key, imports }, index) => {
        return { key, imports, url: pathToFileURL(files[index]).href };
      });
      const build = hasNewBuild ? liveBuild(builder) : undefined;
      return (await this.servers.current?.update(views, build)) ?? false;
    } catch {
      // The output folder has been deleted, and a new bundle makes it again.
      return false;
    } finally {
      await Promise.all(files.map((file) => rm(file, { force: true })));
    }
  }
}

function liveBuild({ manifest, project }: Builder): LiveBuild {
  return { manifest, publicDirectory: project.publicDirectory };
}
