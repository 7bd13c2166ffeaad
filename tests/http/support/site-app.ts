import type { Files } from '../../support/files.js';
import { PROBE_FILES } from './probe-app.js';

const IMPORTS = `import { BaseComponent, ClientRoute, ConfigService, HttpClient, HttpError, HttpRequest } from 'viewi';
import { Auth, Cached, Gate, Post, Stamp, Trace, Visitor } from './services.js';`;

/** Pages by the body of their class. Each is routed at its name, and prints its `result`. */
const PAGES: Record<string, string> = {
  Models: `async init() {
    const one = await this.http.get('/api/post', { as: Post });
    const [first] = await this.http.get('/api/posts', { as: [Post] });
    const stamp = await this.http.get('/api/post', { as: Stamp });
    this.result = [one instanceof Post, one.shout(), one.slug, first.shout(), stamp.text, (one as any).polluted];
  }`,
  Intercepted: `async init() {
    const traced = this.http.withInterceptor(Trace);
    this.result = [
      await traced.withInterceptor(Auth).get('/api/secret'),
      await traced.withInterceptor(Cached).get('/api/never'),
      await traced.withInterceptor(Cached).post('/api/never').catch((error) => error.status),
      (await this.http.get<any>('/api/echo')).headers['x-trace'] ?? 'untouched',
    ];
  }`,
  Who: `async init(visitor: Visitor) {
    await visitor.load();
    await this.http.get('/api/slow/3');
    this.result = visitor.name;
  }`,
  Chained: `init() {
    const seen: Record<string, unknown> = (this.result = {});
    this.http.get('/api/slow/60').then((body) => (seen.c = body));
    this.http.get('/api/slow/5').then((body) => {
      seen.a = body;
      this.http.get('/api/slow/30').then((next) => (seen.b = next));
    });
  }`,
  Late: `async init() {
    const failing = this.http.get('/api/status/500');
    await this.http.get('/api/slow/30');
    await failing;
  }`,
  LateButCaught: `async init() {
    const failing = this.http.get('/api/status/500');
    await this.http.get('/api/slow/30');
    this.result = await failing.catch(() => 'caught');
  }`,
  Floating: `init() {
    this.result = 'rendered';
    this.http.get('/api/status/501');
    this.http.get('/api/status/502').then(() => {}).finally(() => {});
    this.http.get('/api/slow/1').then(() => { throw new Error('thrown in then'); });
  }`,
  FloatingMethod: `init() {
    this.result = 'rendered';
    this.load();
  }
  async load() { await this.http.get('/api/status/503'); }`,
  FloatingElsewhere: `init() {
    this.result = 'rendered';
    this.result && this.load(501);
    this.result ? this.load(502) : null;
    [503].forEach((status) => this.load(status));
    [504].map((status) => this.load(status));
    [505].forEach(async (status) => { await this.http.get('/api/slow/30'); await this.load(status); });
  }
  async load(status: number) { await this.http.get('/api/status/' + status); }`,
  Aborting: `async init() {
    const controller = new AbortController();
    const call = this.http.get('/api/hang', { signal: controller.signal });
    controller.abort();
    this.result = await call.catch((error) => error.name);
  }`,
  Queried: `async init() {
    const query = new URLSearchParams('a=1&a=2');
    this.result = (await this.http.get<any>('/api/echo', { query })).url;
  }`,
  Throws: `init() { throw new Error('a <private> detail'); }`,
  Missing: `init() { throw new HttpError(404, 'No such <post>'); }`,
  Stuck: `init() { return new Promise(() => {}); }`,
  Away: `init(route: ClientRoute) {
    this.http.get('/api/session');
    route.navigate('/plain');
    throw new Error('the template would fail');
  }`,
  Teapot: `init(route: ClientRoute) { route.setResponseStatus(418); }`,
  Configured: `init(config: ConfigService) { this.result = [config.getAll(), config.isServer()]; }`,
  Asked: `init(request: HttpRequest) { this.result = [request.method, request.url, request.header('X-A') ?? null]; }`,
  Guarded: `init(visitor: Visitor, gate: Gate) { this.result = [visitor.name, gate.runs]; }`,
};

const pageFiles = Object.entries(PAGES).flatMap(([name, members]) => [
  [`app/${name}.html`, '<Layout><pre id="out">{JSON.stringify(result)}</pre></Layout>'],
  [
    `app/${name}.ts`,
    `${IMPORTS}
export class ${name} extends BaseComponent {
  result: unknown = null;
  constructor(private http: HttpClient) { super(); }
  rendered() { Object.assign(window, { results: JSON.stringify(this.result) }); }
  ${members}
}`,
  ],
]);

export const SITE_FILES: Files = {
  ...PROBE_FILES,
  ...Object.fromEntries(pageFiles),
  'app/app.ts': `import { createApp } from 'viewi/server';
import { ErrorPage } from './ErrorPage.js';
import routes from './routes.js';
export { Probe } from './Probe.js';
export { Tile } from './Tile.js';
export default createApp({ routes, errorPage: ErrorPage, ...(globalThis as any).appOptions });`,
  'app/routes.ts': `import { defineRoutes } from 'viewi/server';
import Board from './Board.html';
import Lost from './Lost.html';
import Plain from './Plain.html';
import { Probe } from './Probe.js';
import { LoopGuard, MemberGuard } from './services.js';
${Object.keys(PAGES)
  .map((name) => `import { ${name} } from './${name}.js';`)
  .join('\n')}

export default defineRoutes((router) => {
  router.get('/probe', Probe);
  router.get('/deep/probe', Probe);
  router.get('/cached', Probe).transform((response) =>
    response.withHeader('Cache-Control', 'public, max-age=60, s-maxage=600'));
  router.get('/plain', Plain);
  router.get('/board', Board);
  router.get('/members', Guarded).guard(MemberGuard);
  router.get('/own/loop', () => 'in').guard(LoopGuard);
  router.get('/own/given', () => (globalThis as any).answer());
  router.all('/own/echo', async (request) => ({ method: request.method, text: await request.text(), cookie: request.header('cookie') }));
  ${Object.keys(PAGES)
    .map((name) => `router.get('/${name}', ${name});`)
    .join('\n')}
  router.get('*', Lost).transform((response) => response.withStatus(404));
});`,
  'app/services.ts': `import { HttpClient, HttpError, HttpRequest, HttpResponse, Singleton, StartUp } from 'viewi';
type Next = (request: HttpRequest) => Promise<HttpResponse>;

export class Post {
  title = '';
  get slug() { return this.title.toLowerCase(); }
  shout() { return this.title + '!'; }
}

export class Stamp {
  text = '';
  static fromJSON(json: { title: string }) {
    return Object.assign(new Stamp(), { text: 'from ' + json.title });
  }
}

export class Trace {
  intercept(request: HttpRequest, next: Next) { return next(request.withHeader('X-Trace', 'on')); }
}

export class Auth {
  constructor(private http: HttpClient) {}
  async intercept(request: HttpRequest, next: Next) {
    const response = await next(request);
    if (response.status !== 401) return response;
    const token = await this.http.post<{ token: string }>('/api/token');
    return next(request.withHeader('Authorization', token.token));
  }
}

export class Cached {
  intercept(request: HttpRequest) {
    if (request.method !== 'GET') throw new HttpError(405);
    return new HttpResponse('trace is ' + request.header('x-trace'));
  }
}

@Singleton
export class Visitor {
  name = '';
  constructor(private http: HttpClient) {}
  async load() { this.name = (await this.http.get<any>('/api/echo')).headers.cookie ?? ''; }
}

@Singleton @StartUp
export class Gate {
  runs = 0;
  async setUp() { await null; this.runs++; }
}

export class LoopGuard {
  constructor(private http: HttpClient) {}
  async check() { return (await this.http.get('/own/loop')) === 'in'; }
}

export class MemberGuard {
  constructor(private visitor: Visitor, private gate: Gate, private http: HttpClient) {}
  async check() {
    await this.visitor.load();
    if (this.visitor.name) return this.gate.runs === 1 && this.visitor.name === 'member=1';
    await this.http.get('/api/session');
    return '/plain';
  }
}`,
  'app/Board.html': `<Layout>${[1, 2, 3, 4].map((n) => `<Tile url="/api/together/${n}" />`).join('')}</Layout>`,
  'app/Lost.html': `<Layout><Tile url="api/absent" /></Layout>`,
  'app/Tile.html': `<button (click)="clicks++">{text} {clicks}</button>`,
  'app/Tile.ts': `import { BaseComponent, HttpClient } from 'viewi';
export class Tile extends BaseComponent {
  url = '';
  text = '';
  clicks = 0;
  constructor(private http: HttpClient) { super(); }
  async mounted() {
    this.text = await this.http.get<string>(this.url).catch((error) => 'failed ' + error.status);
  }
  rendered() { Object.assign(window, { results: this.text }); }
}`,
  'app/ErrorPage.html': `<Layout><pre id="out">{JSON.stringify([status, message])}</pre></Layout>`,
  'app/ErrorPage.ts': `import { BaseComponent } from 'viewi';
export class ErrorPage extends BaseComponent {
  constructor(public status: number, public message: string) { super(); }
  init() { if (this.status === 409) throw new Error('the error page failed'); }
  rendered() { Object.assign(window, { results: JSON.stringify([this.status, this.message]) }); }
}`,
};
