/** An application with middleware and controllers of every form. */
export const REQUESTS_APP = {
  'app/html.d.ts': `declare module '*.html' { const page: import('viewi').ComponentClass; export default page; }`,
  'app/Trail.ts': `import { Singleton } from 'viewi';
    @Singleton export class Trail { steps: string[] = []; }`,
  'app/Tenant.ts': 'export class Tenant { constructor(readonly name: string) {} }',
  'app/Home.html': '<h1>Home</h1><a href="/closed">closed</a>',
  'app/Closed.html': "<h1>Closed {trail.steps.join(' ')}</h1>",
  'app/Closed.ts': `import { BaseComponent } from 'viewi';
    import { Trail } from './Trail.js';
    export class Closed extends BaseComponent { constructor(protected trail: Trail) { super(); } }`,
  'app/Posted.html': '<p>{outcome}</p>',
  'app/Posted.ts': `import { BaseComponent, HttpRequest } from 'viewi';
    import { Container, ValidationError } from 'viewi/server';
    import { z } from 'zod';
    import { Tenant } from './Tenant.js';
    export class Posted extends BaseComponent {
      outcome = '';
      async init(request: HttpRequest, container: Container) {
        try {
          const { age } = await request.input(z.object({ age: z.coerce.number('A number, please') }));
          this.outcome = container.get(Tenant).name + ' ' + (age + 1);
        } catch (error) {
          this.outcome = (error as ValidationError).errors.age;
        }
      }
    }`,
  'app/database.ts': `if (!process.env.VITEST || !(await import('node:worker_threads')).isMainThread) throw new Error('no database');
    export const users = ['first', 'second'];`,
  'app/UserController.ts': `import { ClientRoute, type HttpClient } from 'viewi';
    import { HttpError, HttpRequest, HttpResponse, Route } from 'viewi/server';
    import { z } from 'zod';
    import { users } from './database.js';
    import { mark } from './middleware.js';
    import type { Tenant } from './Tenant.js';
    import type { Trail } from './Trail.js';

    const User = z.object({
      name: z.string().min(2),
      address: z.object({ city: z.string() }).optional(),
      tags: z.array(z.string()).default([]),
    });
    const Tree: z.ZodType = z.lazy(() => z.array(Tree));

    export abstract class Pinged {
      @Route(['get', 'POST'], '/ping') ping(request: HttpRequest) { return request.method; }
    }
    export default class UserController extends Pinged {
      constructor(private trail: Trail) { super(); }
      index() { return users; }
      async create(request: HttpRequest) { return new HttpResponse(await request.input(User), { status: 201 }); }
      show(id: number) { if (!users[id]) throw new HttpError(404); return { id, name: users[id] }; }
      update(id: number, request: HttpRequest) { return [request.method, id]; }
      destroy() {}
      secret() { return 'never routed'; }

      @Route('GET', '/item/{slug}') item(slug: string, page = 1) { return [slug, page]; }
      @Route('GET', '/item/new', {
        priority: 1, // Before the general one.
        name: 'new-item',
        middleware: [mark('decorator')],
      })
      fresh(tenant: Tenant, request: HttpRequest) { return [tenant.name, request.header('x-mark'), ...this.trail.steps]; }
      @Route('GET', '/search') search(request: HttpRequest) { return request.input(User); }
      @Route('POST', '/upload') async upload(request: HttpRequest) {
        const schema = z.object({ photo: z.file().mime('image/png').optional(), notes: z.array(z.file()).default([]) });
        const { photo, notes } = await request.input(schema);
        return [photo?.name ?? 'no photo', ...notes.map(({ name }) => name)];
      }
      @Route('POST', '/tree') tree(request: HttpRequest) { return request.input(Tree).then(() => 'fine'); }
      @Route('GET', '/away') away(route: ClientRoute) { route.navigate(route.url('users.show', { id: 1 })); }
      @Route('GET', '/relay') relay(http: HttpClient) { return http.get('/users/0'); }
      @Route('GET', '/wait') wait(http: HttpClient) { return http.get('/hang'); }
    }`,
  'app/middleware.ts': `import type { HttpClient } from 'viewi';
    import type { ActionCall, Container, HttpRequest, Middleware, Next, NextAction } from 'viewi/server';
    import { Tenant } from './Tenant.js';
    import { Trail } from './Trail.js';

    export const mark = (name: string): Middleware => async (request, next, container) => {
      container.get(Trail).steps.push(name);
      const response = await next(request.withHeader('x-mark', name));
      return response.withHeader('x-out', [response.header('x-out') ?? [], name].flat().join(' '));
    };
    export class FindTenant {
      constructor(private container: Container, private http: HttpClient) {}
      async handle(request: HttpRequest, next: Next) {
        await this.http.get('/private');
        this.container.set(Tenant, new Tenant(request.header('x-tenant') ?? 'none'));
        return next();
      }
    }
    export class Shifts {
      constructor(private trail: Trail) {}
      async intercept({ controller, action, arguments: [id] }: ActionCall, next: NextAction) {
        const result = await next([Number(id) + 1]).catch((error) => 'caught ' + error.status);
        return [controller.name, action, id, result, this.trail.steps];
      }
    }`,
  'app/parts.server.ts': `import { Bootloader, Events, Pipeline } from 'viewi/server';
    import { MiddlewareProcessing, RouteMatched, RouteNotFound, Routing } from 'viewi/server';
    import { mark } from './middleware.js';
    import { Trail } from './Trail.js';
    export { mark };
    export const heard: string[] = [];
    export class Wiring extends Bootloader {
      boot(pipeline: Pipeline, events: Events) {
        pipeline.use(mark('boot')).intercept((_call, next, container) => {
          container.get(Trail).steps.push('intercepted');
          return next();
        });
        events.on(Routing, ({ request }) => heard.push('routing ' + request.path));
        events.on(RouteMatched, ({ route }) => heard.push('matched ' + route.name));
        events.on(RouteNotFound, () => heard.push('not found'));
        events.on(MiddlewareProcessing, () => heard.push('middleware'));
      }
    }`,
  'app/routes.ts': `import { defineRoutes } from 'viewi/server';
    import { Closed } from './Closed.js';
    import Home from './Home.html';
    import { FindTenant, mark, Shifts } from './middleware.js';
    import { Posted } from './Posted.js';
    import UserController from './UserController.js';

    export default defineRoutes((router) => {
      router.get('/', Home);
      router.get('/closed', Closed).middleware(FindTenant, mark('page'));
      router.post('/posted', Posted).middleware(FindTenant);
      router.get('/private', () => 'for middleware alone');
      router.get('/hang', () => new Promise(() => {}));
      router.resource('/users', UserController).name('users');
      router.get('/shifted/{id}', [UserController, 'show']).interceptor(Shifts);
      router.section('/api', (api) => {
        api.controller(UserController).middleware(mark('controller'));
      }).middleware(FindTenant, mark('section'));
      router.get('/forgets', () => 1).middleware(async (_, next) => void next() as never);
      router.get('/twice', () => 1).middleware(async (_, next) => (await next(), next()));
    });`,
};
