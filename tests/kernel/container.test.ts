import { expect, test } from 'vitest';
import { HttpRequest, type Container } from '../../dist/runtime-server/src/index.js';
import { useProject } from './support.js';

const { open } = useProject({
  'app/shared.ts': `import { Scoped, Singleton } from 'viewi';
    export const disposed: string[] = [];
    @Singleton export class Visit { name = ''; async dispose() { await null; disposed.push('visit ' + this.name); } }
    @Scoped export class Step { dispose() { disposed.push('step'); } }
    export class Tenant { name = 'nobody'; }`,
  'app/Repository.ts': `import type { Agent } from 'node:http';
    import { Singleton } from 'viewi';
    @Singleton export class Repository { constructor(readonly agent: Agent) {} }`,
  'app/parts.server.ts': `
    import type { Agent, ServerOptions } from 'node:http';
    import type { Context } from '@types/koa';
    import type { HttpClient } from 'viewi';
    import { Bootloader, Container, HttpRequest, Proxy, Router } from 'viewi/server';
    import { Repository } from './Repository.js';
    import type { Tenant, Visit } from './shared.js';
    export * from './shared.js';
    export { Agent } from 'node:http';
    export { Repository };

    export abstract class Clock {}
    export class FixedClock extends Clock {}
    export class Report { constructor(readonly clock: Clock) {} }
    export class Mailer { constructor(readonly host: string) {} }
    export class TakesInterface { constructor(readonly options: ServerOptions) {} }
    export class TakesTypesOnly { constructor(readonly context: Context) {} }
    export class Hen { constructor(readonly egg: Egg) {} }
    export class Egg { constructor(readonly hen: Hen) {} }

    export abstract class Table { constructor(readonly label: string) {} }
    export class Users extends Table {}
    export class Directory { constructor(readonly staff: Users, readonly guests: Users) {} }

    export class Helper { constructor(readonly request: HttpRequest) {} }
    export class HoldsRequest { constructor(readonly helper: Helper) {} }
    export class HoldsVisit { constructor(readonly visit: Visit) {} }
    export class HoldsTenant { constructor(readonly tenant: Tenant) {} }
    export class HoldsClient { constructor(readonly http: HttpClient) {} }
    export class Audit {
      constructor(@Proxy readonly request: HttpRequest, @Proxy readonly visit: Visit) {}
      line() { return this.request.header('x-name') + ' ' + this.visit.name; }
    }

    export class AuditController {
      async show(name: string, visit: Visit, audit: Audit) {
        visit.name = name;
        await new Promise((resolve) => setTimeout(resolve, Math.random() * 20));
        return audit.line();
      }
    }
    export class Auditing extends Bootloader {
      init(container: Container, router: Router) {
        container.bindProcess(Audit);
        router.get('/audit/{name}', [AuditController, 'show']);
      }
    }
    export const passed = [Report, Mailer, TakesInterface, TakesTypesOnly, Hen, Directory, Repository,
      HoldsRequest, HoldsVisit, HoldsTenant, HoldsClient];`,
});

async function withBindings(bind: (container: Container, parts: any) => unknown = () => {}) {
  const { app, parts } = await open();
  app.booting((container) => bind(container, parts));
  return { container: (await app.boot()) as any, parts, app };
}

test('a binding names a class or a factory, and a process-wide one is made once', async () => {
  const { container, parts } = await withBindings((container, parts) => {
    container.bind(parts.Clock, parts.FixedClock).bindProcess(parts.Report);
    container.bind(parts.Mailer, () => new parts.Mailer('smtp'));
    container.bindProcess(parts.Agent, () => new parts.Agent());
  });
  expect(container.get(parts.Report).clock).toBeInstanceOf(parts.FixedClock);
  expect(container.get(parts.Clock)).not.toBe(container.get(parts.Clock));
  expect(container.get(parts.Mailer).host).toBe('smtp');
  const inScope = (token: unknown) => container.runScope([], (scope: any) => scope.get(token));
  expect(await inScope(parts.Report)).toBe(container.get(parts.Report));
  expect((await inScope(parts.Repository)).agent).toBe(container.get(parts.Agent));
  expect([container.has(parts.Clock), container.has(parts.Hen)]).toEqual([true, false]);
});

test('an injector makes every subclass, and is told who asks', async () => {
  const { container, parts } = await withBindings((container, { Table }) =>
    container.bindInjector(Table, (type: any, name) => new type(`${type.name} as ${name}`)),
  );
  const { staff, guests } = container.get(parts.Directory);
  expect([staff.label, guests.label]).toEqual(['Users as staff', 'Users as guests']);
});

test.each([
  ['Report', /Nothing is bound to Clock\..* Report → Clock$/],
  ['Repository', /Nothing is bound to Agent\..* Repository → Agent$/],
  ['Mailer', 'Mailer takes "host", which cannot be injected'],
  ['TakesInterface', 'The type of "options" must be a class'],
  ['TakesTypesOnly', 'TakesTypesOnly takes "context", which cannot be injected'],
  ['Hen', 'in a circle. Chain: Hen → Egg → Hen'],
  ['Helper', /only during a request.* Helper → HttpRequest$/],
])('%s cannot be made, and the error says why', async (name, message) => {
  const { container, parts } = await withBindings();
  await expect(container.runScope([], (scope: any) => scope.get(parts[name]))).rejects.toThrow(
    message,
  );
});

test.each(['Visit', 'Step'])('bindProcess refuses %s, which belongs to a visitor', async (name) => {
  const message = `would share ${name} among all visitors`;
  await expect(withBindings((c, parts) => c.bindProcess(parts[name]))).rejects.toThrow(message);
  await expect(withBindings((c, parts) => c.bindProcess(parts.Clock, parts[name]))).rejects.toThrow(
    message,
  );
});

test.each([
  ['HoldsRequest', 'HoldsRequest → Helper → HttpRequest'],
  ['HoldsVisit', 'HoldsVisit → Visit'],
  ['HoldsTenant', 'HoldsTenant → Tenant'],
  ['HoldsClient', 'HoldsClient → HttpClient'],
])("a process-wide %s cannot hold what is a request's", async (name, chain) => {
  const { app, parts, get, errors } = await open((parts) => ({
    middleware: [
      (_: unknown, next: any, container: Container) => {
        container.set(parts.Tenant, new parts.Tenant()).get(parts[name]);
        return next();
      },
    ],
  }));
  app.booting((container) => container.bindProcess(parts[name]));
  expect((await get('/')).status).toBe(500);
  expect(errors[0].message).toMatch(new RegExp(`through @Proxy.*Chain: ${chain}$`));
});

test('through @Proxy, each of 50 overlapping requests sees its own', async () => {
  const { app, json, parts } = await open((parts) => ({ bootloaders: [parts.Auditing] }));
  const names = Array.from({ length: 50 }, (_, index) => `v${index}`);
  const lines = names.map((name) => json(`/audit/${name}`, { headers: { 'x-name': name } }));
  expect(await Promise.all(lines)).toEqual(names.map((name) => `${name} ${name}`));
  await expect.poll(() => parts.disposed.length).toBe(50);

  const container = await app.boot();
  const audit: any = container.get(parts.Audit);
  expect(() => audit.line()).toThrow('outside a request');
  const request = new HttpRequest('GET', '/', { headers: { 'x-name': 'job' } });
  expect(await container.runScope([[HttpRequest, request]], () => audit.line())).toBe('job ');
});

test('a scope has its values and services, and disposes of them even after a failure', async () => {
  const { container, parts } = await withBindings();
  const { Tenant, Visit, Step, disposed } = parts;
  const run = container.runScope([[Tenant, { name: 'acme' }]], async (outer: any) => {
    outer.get(Visit).name = outer.get(Tenant).name;
    const step = outer.get(Step);
    await outer.runScope([], (inner: any) => {
      expect(inner.get(Visit).name).toBe('acme');
      expect(inner.get(Step)).not.toBe(step);
    });
    expect(disposed).toEqual(['step']);
    throw new Error('job failed');
  });
  await expect(run).rejects.toThrow('job failed');
  expect(disposed).toEqual(['step', 'step', 'visit acme']);
  expect(container.get(Tenant).name).toBe('nobody');
  expect(() => container.get(Visit)).toThrow('Use runScope');
});

test('a process-wide service is disposed of at the shutdown', async () => {
  let isDisposed = false;
  const { container, parts, app } = await withBindings((container, { Clock }) =>
    container.bindProcess(Clock, () => ({ dispose: () => (isDisposed = true) })),
  );
  await container.runScope([], (scope: any) => scope.get(parts.Clock));
  expect(isDisposed).toBe(false);
  await app.shutdown();
  expect(isDisposed).toBe(true);
});
