import { afterAll, beforeAll, onTestFinished, vi } from 'vitest';
import {
  ErrorHandler,
  type ErrorReport,
  type HttpRequest,
  type Logger,
} from '../../dist/runtime-server/src/index.js';
import { importApp } from '../http/support/client.js';
import { createScratchApp, type ScratchApp } from '../support/scratch-app.js';

const FILES = {
  'app/app.ts': `import { createApp } from 'viewi/server';
import { ErrorPage } from './ErrorPage.js';
import routes from './routes.js';
export { addTracker, Expected, Tracker } from './parts.server.js';
export default createApp({ routes, errorPage: ErrorPage, ...(globalThis as any).appOptions });`,
  'app/routes.ts': `import { defineRoutes } from 'viewi/server';
import { Caller } from './Caller.js';
import { Dropper } from './Dropper.js';
import { Actor } from './parts.server.js';
export default defineRoutes((router) => {
  router.get('/caller', Caller);
  router.get('/dropper', Dropper);
  router.get('/act', [Actor, 'act']);
  router.post('/act', [Actor, 'act']);
  router.get('/reset/{token}', [Actor, 'act']);
});`,
  'app/parts.server.ts': `import { Environment, ErrorHandler, HttpRequest, Logger, NonReportable, type ErrorReport } from 'viewi/server';
export class Actor {
  act(request: HttpRequest, logger: Logger, errors: ErrorHandler) {
    return (globalThis as any).act({ request, logger, errors });
  }
}
@NonReportable
export class Expected extends Error {}
export class Tracker {
  static seen: unknown[] = [];
  constructor(private environment: Environment) {}
  report(report: ErrorReport) {
    Tracker.seen.push([this.environment.get('TEAM'), report.error.message]);
  }
}
export const addTracker = (errors: ErrorHandler) => errors.addReporter(Tracker);`,
  'app/ErrorPage.ts': `import { BaseComponent } from 'viewi';
export class ErrorPage extends BaseComponent {
  constructor(public status: number, public message: string) { super(); }
}`,
  'app/ErrorPage.html': '<h1>Sorry, {status}</h1><pre>{message}</pre>',
  'app/Caller.ts': `import { BaseComponent, HttpClient } from 'viewi';
export class Caller extends BaseComponent {
  field = '';
  constructor(private http: HttpClient) { super(); }
  async init() {
    await this.http.get('/act').catch((error) => {
      if (error.status !== 422) throw error;
      this.field = error.body.errors.name;
    });
  }
}`,
  'app/Caller.html': '<p>{field}</p>',
  'app/Dropper.ts': `import { BaseComponent } from 'viewi';
export class Dropper extends BaseComponent {
  init() { Promise.reject(new Error('dropped')); }
}`,
  'app/Dropper.html': '<p>fine</p>',
};

export interface Acting {
  request: HttpRequest;
  logger: Logger;
  errors: ErrorHandler;
}

interface SetUp {
  /** Stands for the action of `/act`. */
  act?(acting: Acting): unknown;
  prepare?(errors: ErrorHandler, built: any): unknown;
  env?: Record<string, string>;
  onError?(error: unknown): unknown;
}

export const throwing = (error: unknown) => () => Promise.reject(error);

/** Builds the application once for a file, and gives a function that boots a copy for one test. */
export function useApp() {
  let project: ScratchApp;
  beforeAll(async () => {
    project = await createScratchApp(FILES);
    await project.build();
  });
  afterAll(() => project.remove());

  return async function start({ act, prepare, ...options }: SetUp = {}) {
    const printed: string[] = [];
    const spies = (['log', 'error'] as const).map((method) =>
      vi.spyOn(console, method).mockImplementation((line) => void printed.push(line)),
    );
    Object.assign(globalThis, { act });
    const built = await importApp(project.root, options);
    const app = built.default;
    onTestFinished(async () => {
      await app.shutdown();
      for (const spy of spies) spy.mockRestore();
    });

    const reports: ErrorReport[] = [];
    app.booting((container: any) => {
      const errors = container.get(ErrorHandler);
      errors.addReporter((report: ErrorReport) => reports.push(report));
      return prepare?.(errors, built);
    });
    await app.boot();

    async function ask(path = '/act', init: RequestInit = {}) {
      const response: Response = await app.fetch(new Request(`http://app.test${path}`, init));
      const type = response.headers.get('content-type')?.split(';')[0];
      return { status: response.status, type, text: await response.text() };
    }
    const accepting = (accept: string, path?: string) => ask(path, { headers: { accept } });
    const lines = () => printed.map((line) => JSON.parse(line));
    return { app, built, ask, accepting, reports, printed, lines };
  };
}
