import { afterAll, beforeAll, onTestFinished } from 'vitest';
import type { App } from '../../dist/runtime-server/src/index.js';
import { importApp } from '../http/support/client.js';
import type { Files } from '../support/files.js';
import { createScratchApp, type ScratchApp } from '../support/scratch-app.js';

const FILES = {
  'tsconfig.json': '{ "compilerOptions": { "experimentalDecorators": true } }',
  'app/routes.ts': `import { defineRoutes } from 'viewi/server';
    export default defineRoutes(() => {});`,
  'app/app.ts': `import { createApp } from 'viewi/server';
    import * as parts from './parts.server.js';
    import routes from './routes.js';
    export { parts };
    const { appOptions } = globalThis as any;
    export default createApp({ routes, ...appOptions?.(parts) });`,
};

/** Builds a project once. `open` makes a new app, whose options can use what `parts.server.ts` exports. */
export function useProject(files: Files) {
  let project: ScratchApp;
  beforeAll(async () => {
    project = await createScratchApp({ ...FILES, ...files });
    await project.build();
  });
  afterAll(() => project.remove());

  async function open(options: (parts: any) => object = () => ({})) {
    const errors: Error[] = [];
    const onError = (error: Error) => errors.push(error);
    const built = await importApp(project.root, (parts: any) => ({ onError, ...options(parts) }));
    const app: App = built.default;
    onTestFinished(() => app.shutdown());
    const get = (path: string, init?: RequestInit) =>
      app.fetch(new Request(`http://localhost${path}`, init));
    const json = async (path: string, init?: RequestInit) => (await get(path, init)).json();
    return { app, parts: built.parts, errors, get, json };
  }
  return { open, project: () => project };
}
