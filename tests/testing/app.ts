/** The application that suite.ts tests. */
export const APP = {
  'app/BasketStore.ts': `import { Action, HttpError, Persist, Store } from 'viewi';
    import { Prices } from './Prices.js';
    const NO_IDS: number[] = [];
    @Persist('file', { name: 'points' })
    export class PointsStore extends Store {
      points = 0;
      @Action async earn(): Promise<void> { this.points += this.rate(); }
      rate(): number { return 1; }
    }
    @Persist('file', { name: 'basket' })
    export class BasketStore extends Store {
      ids = NO_IDS;
      #attempts = 0;
      constructor(private prices: Prices, private points: PointsStore) { super(); }
      get total(): number { return this.ids.reduce((sum, id) => sum + this.prices.of(id), 0); }
      @Action async add(id: number): Promise<void> {
        this.#attempts++;
        this.ids.push(id);
        if (id === 0) throw new HttpError(409, 'Sold out');
      }
      @Action async buy(id: number): Promise<void> {
        await this.points.earn();
        await this.add(id);
      }
      @Action async wish(id: number): Promise<void> {
        await this.buy(id).catch(() => this.ids.push(-1));
      }
      @Action async empty(): Promise<void> { await this.reset(); }
      @Action async quote(): Promise<object> { this.ids.push(9); return new Prices(); }
    }`,
  'app/Prices.ts': 'export class Prices { of(id: number): number { return id * 10; } }',
  'app/Basket.ts': `import { BaseComponent } from 'viewi';
    import { BasketStore } from './BasketStore.js';
    export class Basket extends BaseComponent {
      problem = '';
      constructor(public basket: BasketStore) { super(); }
    }`,
  'app/Basket.html': `<output>{basket.ids.length} for {basket.total}</output><p>{problem}</p>
    <button id="one" (click)="basket.add(1)"></button>
    <button id="empty" (click)="basket.empty"></button>
    <button id="none" (click)="basket.add(0).catch((error) => problem = error.message)"></button>`,
  'vitest.config.ts': `import { viewi } from 'viewi/testing';
    export default { plugins: [viewi()] };`,
  'tsconfig.json': JSON.stringify({
    compilerOptions: {
      target: 'ES2022',
      module: 'Preserve',
      types: ['node'],
      strict: true,
      skipLibCheck: true,
      noEmit: true,
      experimentalDecorators: true,
      paths: { '~/*': ['./app/*'] },
    },
  }),
  'app/html.d.ts': `declare module '*.html' {
    const component: import('viewi').ComponentClass;
    export default component;
  }`,
  'app/routes.ts': `import { defineRoutes } from 'viewi/server';
    import { PostPage } from './PostPage.js';
    export default defineRoutes((router) => { router.get('/posts/{id}', PostPage).name('post'); });`,

  'app/Counter.ts': `import { BaseComponent } from 'viewi';
    export const destroyed: number[] = [];
    export class Counter extends BaseComponent {
      count = 0;
      add() {
        if (this.count === 13) throw new Error('Unlucky');
        this.emitEvent('changed', ++this.count);
      }
      destroy() { destroyed.push(this.count); }
    }`,
  'app/Counter.html': `<button disabled="{count < 0}" (click)="add()">{count.toFixed()}</button>`,
  'app/About.html': '<p>About <Counter count="4" /></p>',
  'app/Nameless.ts': `import { BaseComponent } from 'viewi';
    export default class extends BaseComponent { word = 'nameless'; }`,
  'app/Dynamic.html': "<p><{'Nameless'} /></p>",
  'app/Nameless.html': '<i>{word}</i>',

  'app/services.ts': `import { HttpRequest, HttpResponse, Singleton, StartUp } from 'viewi';
    @Singleton @StartUp
    export class Session {
      user = 'nobody';
      async setUp() { this.user = 'Ada'; }
    }
    export class Token {
      intercept(request: HttpRequest, next: (request: HttpRequest) => Promise<HttpResponse>) {
        return next(request.withHeader('authorization', 'Bearer t'));
      }
    }`,
  'app/Greeting.ts': `import { BaseComponent, ConfigService } from 'viewi';
    import { Session } from '~/services.js';
    export class Greeting extends BaseComponent {
      constructor(public session: Session, public config: ConfigService) { super(); }
    }`,
  'app/Greeting.html': `<p>{config.get('word')} {session.user} {config.isServer()}</p>`,

  'app/Layout.html': `<!doctype html>
    <html lang="en">
      <head><title>Blog</title><link rel="stylesheet" href="/app.css" /><CssBundle links="{['/app.css']}" /></head>
      <body class="site"><slot /><ViewiAssets /></body>
    </html>`,
  'public/app.css': 'body { margin: 0 }',
  'app/Layout.css': 'body { color: teal }',
  'app/PostPage.ts': `import { BaseComponent, ClientRoute, HttpClient } from 'viewi';
    import { Token } from './services.js';
    export class PostPage extends BaseComponent {
      post: { title: string } | null = null;
      draft = '';
      mood = 'calm';
      problem = '';
      constructor(private http: HttpClient, public route: ClientRoute, public id: number) { super(); }
      async init() { this.post = await this.http.get('/api/posts/' + this.id); }
      async save() {
        try {
          const url = '/api/posts/' + this.id;
          await this.http.withInterceptor(Token).put(url, { title: this.draft, mood: this.mood });
          this.post = await this.http.get(url, { query: { fresh: 1 } });
          this.route.navigate('?saved=yes');
        } catch (error) {
          this.problem = (error as Error).message;
        }
      }
      ping() { this.http.get('https://stats.example.test/ping'); }
    }`,
  'app/PostPage.html': `<Layout>
      <h1>{id + 1} {post?.title}</h1>
      <form (submit.prevent)="save()">
        <input model="draft" />
        <select model="mood"><option>calm</option><option>wild</option></select>
        <button>Save</button>
      </form>
      <output>{route.query.saved}{problem}</output>
      <a href="/about">About</a><b (click)="ping()">Ping</b>
    </Layout>`,
  'app/Next.ts': `import { BaseComponent, ClientRoute } from 'viewi';
    export class Next extends BaseComponent { constructor(public route: ClientRoute) { super(); } }`,
  'app/Next.html': `<a href="{route.url('post', { id: 2 })}">{route.path} {route.params.id}</a>`,

  'app/Upload.ts': `import { BaseComponent, HttpClient } from 'viewi';
    export class Upload extends BaseComponent {
      answer: unknown = '';
      constructor(public http: HttpClient) { super(); }
      async send(form: HTMLFormElement) { this.answer = await this.http.post('/upload', new FormData(form)); }
    }`,
  'app/Upload.html': `<form (submit.prevent)="send($event.currentTarget)">
      <input name="title" /><input type="file" name="photo" /><button>Send</button>
    </form>
    <output>{answer}</output>`,

  'app/Sizes.ts': `import { BaseComponent } from 'viewi';
    const SIZES = [{ name: 'S' }, { name: 'M' }];
    export class Sizes extends BaseComponent {
      chosen = SIZES[1];
      get sizes() { return SIZES; }
    }`,
  'app/Sizes.html': `<i foreach="sizes as size" if="size === chosen">{size.name}</i>`,
  'app/Careless.ts': `import { BaseComponent } from 'viewi';
    export class Careless extends BaseComponent {
      title = '';
      async init() { await null; this.title = document.title; }
    }`,
  'app/Careless.html': '<p>{title}</p>',
  'app/secrets.server.ts': `import { EOL } from 'node:os';
    export class Secrets { length = EOL.trim().length; }`,
  'app/Mail.ts': `import { BaseComponent } from 'viewi';
    import { Secrets } from './secrets.server.js';
    export class Mail extends BaseComponent { constructor(public secrets: Secrets) { super(); } }`,
  'app/Mail.html': '<p>{secrets.length}</p>',
};
