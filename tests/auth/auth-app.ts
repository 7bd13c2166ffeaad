import type { Files } from '../support/files.js';

export const SECRET = 'q8Zr1vXo5KfT0bN7uYc3HwLs9dGm2EaJ';

const page = (name: string, body: string, html: string): Files => ({
  [`app/${name}.ts`]: `import { BaseComponent, ClientRoute, HttpClient, HttpRequest } from 'viewi';
    import { Visitor } from './Visitor.js';
    export class ${name} extends BaseComponent {
      constructor(public visitor: Visitor, public route: ClientRoute) { super(); }
      ${body}
    }`,
  [`app/${name}.html`]: `<Layout>${html}</Layout>`,
});

/** `globalThis.appOptions` may hold `setUp(auth, viewi, events)`, `routes(router, viewi)` and `createApp`'s own. */
export const AUTH_APP: Files = {
  'app/app.ts': `import * as viewi from 'viewi/server';
    import { SetUp } from './SetUp.js';
    import routes from './routes.js';
    const { routes: _, isBare, ...options } = (globalThis as any).appOptions ?? {};
    export default viewi.createApp({ routes, bootloaders: [isBare ? viewi.AuthBootloader : SetUp], ...options });`,

  'app/SetUp.ts': `import * as viewi from 'viewi/server';
    import { ActorProvider, AuthBootloader, Authenticated, Bootloader, Events, Logout, Router } from 'viewi/server';
    import { HttpRequest } from 'viewi';

    const ROLES: Record<string, unknown> = {
      member: [], admin: ['admin'], editor: new Set(['editor']), mistyped: 'administrator',
    };
    export class Users extends ActorProvider {
      constructor(private request: HttpRequest) { super(); }
      getActor({ name }: any) {
        if (this.request.header('x-break')) throw new Error('The users are out of reach.');
        return name in ROLES ? { name, roles: ROLES[name] } : null;
      }
    }

    export class SetUp extends Bootloader {
      static dependencies = [AuthBootloader];
      init(auth: AuthBootloader, router: Router, events: Events) {
        const { setUp, routes, heard } = (globalThis as any).appOptions ?? {};
        auth.addActorProvider(Users).addActorProvider({ getActor: ({ robot }) => robot ? { name: 'robot' } : null });
        setUp?.(auth, viewi, events);
        routes?.(router, viewi);
        if (heard) for (const type of [Authenticated, Logout]) events.on<any>(type, (event) => heard.push(event));
      }
    }`,

  'app/SessionController.ts': `import { HttpRequest, HttpResponse } from 'viewi';
    import { AuthContext, Route } from 'viewi/server';
    export class SessionController {
      constructor(private auth: AuthContext<{ name: string }>) {}
      @Route('GET', '/me') me() {
        const headers = { 'cache-control': 'public, no-cache' };
        return new HttpResponse({ name: this.auth.actor?.name ?? null }, { headers });
      }
      @Route('GET', '/token') token() { return { token: this.auth.token }; }
      @Route('GET', '/open') open() { return 'open'; }
      @Route('POST', '/login') async login(request: HttpRequest) {
        const { ttl, ...payload } = await request.json<any>();
        const { id } = await this.auth.start(payload, { ttl });
        return { id, name: this.auth.actor!.name };
      }
      @Route('POST', '/logout') async logout() {
        await this.auth.close();
        return { actor: this.auth.actor };
      }
    }`,

  'app/OfficeFirewall.ts': `import { HttpRequest, HttpResponse } from 'viewi';
    import { Environment, Firewall } from 'viewi/server';
    export class OfficeFirewall extends Firewall {
      constructor(private environment: Environment) { super(); }
      async allows(actor: any, request: HttpRequest) { return actor.name === request.params.owner; }
      deny() { return new HttpResponse(this.environment.get('REFUSAL', 'Not yours'), { status: 418 }); }
    }`,

  'app/routes.ts': `import { HttpError } from 'viewi';
    import { acceptTokens, defineRoutes, PageFirewall, RedirectFirewall, requireRole, ThrowFirewall } from 'viewi/server';
    import { Door } from './Door.js';
    import { FormLogin } from './FormLogin.js';
    import { OfficeFirewall } from './OfficeFirewall.js';
    import Plain from './Plain.html';
    import { Secret } from './Secret.js';
    import { SessionController } from './SessionController.js';
    import { Who } from './Who.js';
    const done = () => 'done';
    export default defineRoutes((router) => {
      router.controller(SessionController);
      router.section('/header', (section) => void section.controller(SessionController))
        .middleware(acceptTokens({ transports: ['header'] }));
      router.get('/plain', Plain);
      router.get('/who', Who);
      router.post('/form', FormLogin);
      router.all('/redirect/*', Secret).middleware(new RedirectFirewall('/who?from=wall'));
      router.get('/data', done).middleware(new RedirectFirewall('/who'));
      router.get('/sso', Secret).middleware(new RedirectFirewall('https://login.example.test/'));
      router.get('/circle', Secret).middleware(new RedirectFirewall('/circle'));
      router.all('/inline/{id}', Secret).middleware(new PageFirewall(Door));
      router.get('/throw', done).middleware(new ThrowFirewall());
      router.get('/hidden', done).middleware(new ThrowFirewall(() => new HttpError(404)));
      router.get('/role', done).middleware(requireRole('admin', 'editor'));
      router.get('/office/{owner}', done).middleware(OfficeFirewall);
    });`,

  'app/Visitor.ts': `import { HttpClient, Singleton } from 'viewi';
    @Singleton export class Visitor {
      name: string | null = null;
      constructor(private http: HttpClient) {}
      async load() { this.name = (await this.http.get<any>('/me')).name; }
      async login() { await this.http.post('/login', { name: 'member' }); await this.load(); }
      async logout() { await this.http.post('/logout'); await this.load(); }
    }`,
  'app/Layout.html': `<!DOCTYPE html>
    <html><head><title>Auth</title><link rel="icon" href="data:," /></head>
    <body><slot /><ViewiAssets /></body></html>`,
  'app/Plain.html': '<Layout><h1>Plain</h1></Layout>',
  ...page(
    'Who',
    'init() { return this.visitor.load(); }',
    `<h1>{visitor.name ?? 'nobody'}</h1><a href="/redirect/a">Secret</a>
    <button (click)="visitor.login()">In</button><button (click)="visitor.logout()">Out</button>`,
  ),
  ...page('FormLogin', 'init() { return this.visitor.login(); }', '<h1>{visitor.name}</h1>'),
  ...page('Secret', '', '<h1>Secret</h1><a href="/who">Who</a>'),
  ...page(
    'Door',
    'async enter() { await this.visitor.login(); this.route.navigate(location.href); }',
    '<h1>Door {route.params.id}</h1><button (click)="enter()">In</button>',
  ),
};
