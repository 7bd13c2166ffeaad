// The ways in which an application may spread its server code over files.
import { readdir, readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { useProject } from './support.js';

const NEVER_AT_BUILD = `if (!(await import('node:worker_threads')).isMainThread) throw new Error('run by the build');`;

const { open, project } = useProject({
  'tsconfig.json': '{ "compilerOptions": { "paths": { "@lib/*": ["./lib/*"] } } }',
  'lib/Clock.ts': 'export abstract class Clock { abstract now(): number; }',
  'app/FixedClock.ts': `import { Provides } from 'viewi';
    import { Clock } from '@lib/Clock.js';
    @Provides(Clock) export class FixedClock extends Clock { now() { return 7; } }`,
  'app/Page.html':
    '<html><head><ViewiAssets /></head><body><a href="/closed">closed</a></body></html>',

  'app/server/index.ts': `export * from './marks.server.js';
    export * from './NoteController.js';
    export * from './all.server.js';`,
  'app/server/marks.server.ts': `${NEVER_AT_BUILD}
    export function mark(name: string) {
      return async (_: unknown, next: any) => (await next()).withHeader('x-mark', name);
    }
    export const { closed } = { closed: [mark('closed')] };`,
  'app/server/NoteController.ts': `import { Route } from 'viewi/server';
    ${NEVER_AT_BUILD}
    export const named = (call: any) => call.controller.name;
    export class NoteController {
      static count = 0;
      static health = () => 'healthy';
      @Route('GET', '/notes') index() { return ++NoteController.count; }
    }`,
  'app/server/all.server.ts': `export * from './Tags.js';
    export { default as Files } from './Files.js';`,
  'app/server/Tags.ts': `import { Route } from 'viewi/server';
    export class Tags { @Route('GET', '/tags/{id}') show(this: Tags, id: number) { return id; } }`,
  'app/server/Files.ts': 'export default class { show(id: string) { return id; } }',

  'app/Stamp.ts': `import type { HttpRequest, Next } from 'viewi/server';
    export class Stamp {
      constructor(private request: HttpRequest) {}
      async handle(_: HttpRequest, next: Next) { return (await next()).withHeader('x-mark', this.request.path); }
    }`,
  'app/Session.ts': `import { HttpClient, Singleton } from 'viewi';
    @Singleton export class Session {
      health = 'unknown';
      constructor(private http: HttpClient) {}
      load() { this.http.get<string>('/slow').then((health) => (this.health = health)); }
    }`,
  'app/Status.html':
    '<html><head><ViewiAssets /></head><body><p>{session.health}</p></body></html>',
  'app/Status.ts': `import { BaseComponent } from 'viewi';
    import { Session } from './Session.js';
    export class Status extends BaseComponent {
      constructor(protected session: Session) { super(); }
      init() { this.session.load(); }
    }`,
  'app/groups.ts': `import { Stamp } from './Stamp.js';
    export const api = [Stamp];`,
  'app/shop.ts': `import type { Routes } from 'viewi/server';
    import Page from './Page.html';
    export class Shop { total() { return 3; } }
    export const shop: Routes = (router) => {
      router.get('/', Page);
      router.get('/total', [Shop, 'total']);
    };`,

  'app/parts.server.ts': `import http from 'node:http';
    import { AuthBootloader, Bootloader, Container, Proxy, Router, type HttpRequest, type TokenSettings } from 'viewi/server';
    import { Clock } from '@lib/Clock.js';
    export class Tenant {}
    export class Pool {
      @Proxy request!: HttpRequest;
      constructor(readonly agent: http.Agent, readonly settings: TokenSettings = { ttl: 5 }) {}
    }
    export class HoldsTenant { constructor(readonly tenant: Tenant) {} }
    export class Services {
      pool({ agent, settings, request }: Pool) { return [agent.maxSockets, settings.ttl, request.path]; }
      clock(container: Container) { return container.get(Clock).now(); }
      tenant(container: Container) { container.bind(Tenant, () => new Tenant()).get(HoldsTenant); }
    }
    export class Wiring extends Bootloader {
      init(container: Container, router: Router) {
        container.bindProcess(http.Agent, () => new http.Agent({ maxSockets: 9 }));
        container.bindProcess(Pool).bindProcess(HoldsTenant);
        router.get('/pool', [Services, 'pool']);
        router.get('/clock', [Services, 'clock']);
        router.get('/tenant', [Services, 'tenant']);
        router.section('/tags', (tags) => tags.fallback(() => 'no such tag'));
      }
    }
    export class Logins extends AuthBootloader {
      boot(clock: Clock) { this.addActorProvider({ getActor: () => clock }); }
    }
    export class WithField extends Bootloader { init = (_: Container) => {}; }
    export class WithAsyncFactory extends Bootloader {
      init(container: Container) { container.bindProcess(Tenant, async () => new Tenant()); }
      boot(_: Tenant) {}
    }`,
  'app/routes.ts': `import { defineRoutes } from 'viewi/server';
    import { api } from './groups.js';
    import Page from './Page.html';
    import { closed, Files, mark, named, NoteController, Tags } from './server/index.js';
    import { Session } from './Session.js';
    import { shop } from './shop.js';
    import { Status } from './Status.js';
    export default defineRoutes((router) => {
      router.get('/closed', Page).middleware(...closed);
      router.get('/marked', () => 1).middleware(mark('barrel'));
      router.get('/grouped', () => 1).middleware(...api);
      router.get('/slow', () => new Promise((resolve) => setTimeout(resolve, 20, 'fine')));
      router.get('/status', Status).middleware((_, next, container) => (container.get(Session), next()));
      router.get('/health', NoteController.health);
      router.controller(NoteController).interceptor(named);
      router.controller(Tags);
      router.resource('/files', Files);
      router.section('/shop', shop);
      router.fallback(() => 'nothing');
    });`,
});

const wired = () => open(({ Wiring }) => ({ bootloaders: [Wiring] }));

test.each([
  ['middleware from a server file, through export *', '/marked', 'barrel'],
  ["a server file's list of middleware, on a page", '/closed', 'closed'],
  ['a middleware class that only a plain file lists', '/grouped', '/grouped'],
])('%s', async (_, path, mark) => {
  const response = await (await wired()).get(path);
  expect([response.status, response.headers.get('x-mark')]).toEqual([200, mark]);
});

test.each([
  ["a controller through a server file's export *", '/tags/4', 4],
  ['a default export that a server file passes on', '/files/a', 'a'],
  ["a controller's static function", '/health', 'healthy'],
  ['the name of a class that mentions itself', '/notes', 'NoteController'],
  ['routes that are declared beside their controller', '/shop/total', 3],
  ["a default import's class, an optional interface and a @Proxy field", '/pool', [9, 5, '/pool']],
  ['container.get of what @Provides implements', '/clock', 7],
  ["a bootloader's fallback comes before the application's", '/tags/4/more', 'no such tag'],
])('%s', async (_, path, expected) => {
  expect(await (await wired()).json(path)).toEqual(expected);
});

test("the browser's table lacks a page whose middleware is a server file's list", async () => {
  const folder = join(project().root, 'dist/public/_viewi');
  const entry = (await readdir(folder)).find((name) => /^entry.*\.js$/.test(name))!;
  const code = await readFile(join(folder, entry), 'utf8');
  expect([code.includes('/shop'), code.includes('/closed')]).toEqual([true, false]);
});

test('a render waits for the calls of a singleton that middleware has made', async () => {
  const html = await (await (await wired()).get('/status')).text();
  expect(html).toContain('<p>fine</p>');
  expect(html).not.toContain('"calls"');
});

test("the hooks of AuthBootloader's subclass are injected, whatever its name", async () => {
  const { json } = await open(({ Logins }) => ({ bootloaders: [Logins] }));
  expect(await json('/health')).toBe('healthy');
});

test("a process-wide service cannot hold what a request's scope has bound", async () => {
  const { get, errors } = await wired();
  expect((await get('/tenant')).status).toBe(500);
  expect(errors[0].message).toMatch(/through @Proxy.*HoldsTenant → Tenant$/);
});

test.each([
  ['WithField', 'WithField.init must be a method, not a field.'],
  ['WithAsyncFactory', 'The factory of Tenant must not be async.'],
])('%s stops the start', async (name, message) => {
  const { app } = await open((parts) => ({ bootloaders: [parts[name]] }));
  await expect(app.boot()).rejects.toThrow(message);
});
