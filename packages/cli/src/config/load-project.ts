import { existsSync, realpathSync } from 'node:fs';
import { join, resolve } from 'node:path';
import type { Plugin } from 'esbuild';
import { importPath, relativePath } from '../../../compiler/src/source/paths.js';
import type { ViewiConfig } from '../../../runtime-server/src/define-config.js';
import { BuildError } from '../build/build-error.js';
import { externalPackages } from '../build/bundling/externals.js';
import { runModule } from '../build/bundling/run-module.js';
import { diagnose, findText, readSource } from '../build/diagnose.js';
import type { Project } from './project.js';
import { isRecord, validateConfig, type ConfigProblem } from './validate-config.js';
import { validateProject } from './validate-project.js';

const CONFIG_FILES = ['viewi.config.ts', 'viewi.config.js', 'viewi.config.mjs'];

/** By itself esbuild reads only UTF-8. */
const decodedConfig: Plugin = {
  name: 'viewi-config',
  setup(build): void {
    build.onLoad({ filter: /viewi\.config\.(ts|m?js)$/ }, ({ path }) => ({
      contents: readSource(path).text,
      loader: 'default',
    }));
  },
};

/** Reads the project's configuration, if it has one. Throws a `BuildError` for a bad one. */
export async function loadProject(directory: string): Promise<Project> {
  const root = realpathSync.native(directory);
  const file = CONFIG_FILES.map((name) => join(root, name)).find(existsSync);
  const refuse = (problems: ConfigProblem[]): void => {
    if (problems.length === 0) return;
    const diagnostics = problems.map((problem) => {
      const key = new RegExp(`\\b${problem.key.split('.').at(-1)!.replace(/\W/g, '.')}\\b`);
      return diagnose(
        'config_invalid',
        problem,
        findText(file ?? join(root, CONFIG_FILES[0]), key),
      );
    });
    throw new BuildError(diagnostics, root);
  };

  const config = file ? await readConfig(root, file) : {};
  refuse(validateConfig(config));
  const project = complete(root, config);
  refuse(validateProject(project));

  const missing = [project.appFile, project.routesFile].filter((path) => !existsSync(path));
  if (missing.length === 0) return project;
  throw new BuildError(
    missing.map((file) => diagnose('file_missing', { path: relativePath(root, file) }, { file })),
    root,
  );
}

async function readConfig(root: string, file: string): Promise<Record<string, unknown>> {
  const run = await runModule({
    root,
    directory: root,
    file,
    code: `import config from ${importPath(root, file)};\nconst result = config;`,
    plugins: [externalPackages(root, []), decodedConfig],
  });
  if (run.succeeded && isRecord(run.result)) return run.result;

  const failure = run.succeeded
    ? { reason: 'Its default export is not an object.', place: { file } }
    : run.failure;
  const diagnostics = failure
    ? [diagnose('config_failed', { reason: failure.reason }, failure.place)]
    : run.diagnostics;
  throw new BuildError(diagnostics, root);
}

function complete(root: string, config: ViewiConfig): Project {
  const { folders = {}, server, basePath = '' } = config;
  const locate = (path: string): string => {
    const absolute = resolve(root, path);
    return existsSync(absolute) ? realpathSync.native(absolute) : absolute;
  };
  const appDirectory = locate(folders.app ?? 'app');
  const hasServer = server === undefined ? existsSync(locate('server.ts')) : server !== false;

  return {
    root,
    appDirectory,
    publicDirectory: locate(folders.public ?? 'public'),
    outDirectory: locate(folders.dist ?? 'dist'),
    appFile: locate(join(appDirectory, 'app.ts')),
    routesFile: locate(join(appDirectory, 'routes.ts')),
    serverFile: hasServer ? locate(server || 'server.ts') : undefined,
    // Encoded, as it stands in a request's URL.
    basePath: new URL(basePath, 'http://localhost').pathname.replace(/\/$/, ''),
    publicUrl: config.publicUrl?.replace(/\/+$/, ''),
    minify: config.minify ?? true,
    sourceMaps: config.sourceMaps ?? true,
    use: [...(config.use ?? [])],
  };
}
