import { mkdir, readdir, symlink } from 'node:fs/promises';
import { join } from 'node:path';
import { checkout, removeDirectory, temporaryDirectory, writeFiles, type Files } from './files.js';
import { startServer, type RunningServer } from './server-process.js';

type BuildProject = typeof import('../../dist/cli/src/build/build-project.js').buildProject;
type BuildOptions = Parameters<BuildProject>[1];

export interface ScratchApp {
  root: string;
  write(files: Files): Promise<void>;
  /** Rejects with a BuildError. */
  build(options?: BuildOptions): ReturnType<BuildProject>;
  /** Runs the built server in a process of its own. It must listen on PORT. */
  start(env?: Record<string, string>): Promise<RunningServer>;
  /** Stops its servers and deletes it. */
  remove(): Promise<void>;
}

const DEFAULT_FILES: Files = {
  'package.json': '{ "private": true, "type": "module" }\n',
  'app/app.ts': `import { createApp } from 'viewi/server';
import routes from './routes.js';
export default createApp({ routes });
`,
  'server.ts': `import { serve } from 'viewi/server';
import app from './app/app.js';
await serve(app);
`,
};

/** A project in a temporary folder. `package.json`, `app/app.ts` and `server.ts` have defaults. */
export async function createScratchApp(files: Files): Promise<ScratchApp> {
  const root = await temporaryDirectory();
  await writeFiles(root, { ...DEFAULT_FILES, ...files });
  await linkPackages(root);
  const servers: RunningServer[] = [];

  return {
    root,
    write: (changed) => writeFiles(root, changed),
    async build(options) {
      const { buildProject } = await import('../../dist/cli/src/build/build-project.js');
      return buildProject(root, options);
    },
    async start(env) {
      const server = await startServer(process.execPath, ['dist/server.js'], { cwd: root, env });
      servers.push(server);
      return server;
    },
    async remove() {
      await Promise.all(servers.map((server) => server.stop()));
      await removeDirectory(root);
    },
  };
}

/** Writes, builds and starts a project. `stop()` also deletes it. */
export async function serveScratchApp(
  files: Files,
  options?: BuildOptions,
): Promise<ScratchApp & RunningServer> {
  const app = await createScratchApp(files);
  try {
    await app.build(options);
    return { ...app, ...(await app.start()), stop: app.remove };
  } catch (error) {
    await app.remove();
    throw error;
  }
}

/** Makes `viewi`, and every package that the checkout has installed, importable from `root`. */
export async function linkPackages(root: string): Promise<void> {
  const installed = join(checkout, 'node_modules');
  const modules = join(root, 'node_modules');
  await mkdir(modules, { recursive: true });
  const present = await readdir(modules);
  const names = (await readdir(installed)).filter(
    (name) => !name.startsWith('.') && name !== 'viewi' && !present.includes(name),
  );
  await Promise.all([
    symlink(checkout, join(modules, 'viewi'), 'junction'),
    ...names.map((name) => symlink(join(installed, name), join(modules, name), 'junction')),
  ]);
}
