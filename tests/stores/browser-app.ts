import type { Files } from '../support/files.js';

const page = (name: string, members: string, imports = '') => `
  import { BaseComponent, ClientRoute, HttpClient } from 'viewi';
  import { Cart } from './Cart.js'; ${imports}
  export class ${name} extends BaseComponent { ${members} }`;

/** Whatever has SECRET in it must never reach the browser. It is served below `/shop`. */
export const BROWSER_APP: Files = {
  'viewi.config.ts': "export default { basePath: '/shop', sourceMaps: true };",
  'app/prices.ts': `import { hostname } from 'node:os';
    if (!process.env.PORT) throw new Error('The build has run an import of a store.');
    export const priceOf = (id: number) => (hostname() === 'SECRET_IMPORT' ? 0 : id * 10);`,
  'app/Counted.ts': `import { Action, Store } from 'viewi';
    import { z } from 'zod';
    export abstract class Counted extends Store {
      protected SECRET_inherited = 'SECRET_VALUE_1';
      visits = 0;
      @Action async visit() { return ++this.visits; }
      @Action(z.object({ text: z.string().min(2, 'Too short') }))
      async echo(note: { text: string }) { return new Map([[note.text, new Date(0)]]); }
    }`,
  'app/Cart.ts': `import { Action, HttpError, Persist, Store } from 'viewi';
    import { Counted } from './Counted.js';
    import { priceOf } from './prices.js';
    @Persist('file', { name: 'cart' })
    export class Cart extends Counted {
      items: { id: number; count: number; tags: string[] }[] = [];
      seen = new Set<number>();
      since = new Date(0);
      private SECRET_field = 'SECRET_VALUE_2';
      #SECRET_hidden = 'SECRET_VALUE_3';
      get total() { return this.items.reduce((sum, item) => sum + priceOf(item.id) * item.count, 0); }
      get last() { return this.items.at(-1); }
      has(id: number) { return this.#SECRET_hidden !== 'SECRET_CODE' && this.seen.has(id); }
      private SECRET_method() {}
      // SECRET_COMMENT
      @Action async add(id: number) {
        const item = this.items.find((each) => each.id === id);
        if (item) item.count++;
        else this.items.push({ id, count: 1, tags: [] });
        this.seen.add(id);
        if (id === 13) throw new HttpError(409, 'Sold out.');
        if (id === 500) throw new Error('SECRET_FAILURE');
        return this.total;
      }
      @Action async empty() { this.items = []; }
      @Action async pay() { throw new HttpError(403); }
      get coupon() { return this.seen.has(77) ? new (class Coupon {})() : undefined; }
      @Action async drop(id: number) { this.items = this.items.filter((item) => item.id !== id); }
    }
    export class SECRET_Audit extends Store { SECRET_entries = 0; }`,
  'app/Pass.ts': `import { Action, Store } from 'viewi';
    export class Pass extends Store { isHeld = false; @Action async take() { this.isHeld = true; } }`,
  'app/Echo.ts': `import { Action, Persist, Store } from 'viewi';
    @Persist('none') export class Echo extends Store { n = 0; @Action async set(n: number) { this.n = n; } }`,
  'app/PassGuard.ts': `import { Pass } from './Pass.js';
    export class PassGuard {
      constructor(private pass: Pass) {}
      check() { return this.pass.isHeld || '/plain'; }
    }`,
  'app/Leave.server.ts': `import { Stores } from 'viewi/server';
    export class LeaveController { async leave(stores: Stores) { await stores.forget(); return 'ok'; } }`,

  'app/Layout.ts': page('Layout', `rendered() { document.documentElement.dataset.live = ''; }`),
  'app/Layout.html': `<!doctype html><html><head><link rel="icon" href="data:,"></head><body>
    <a foreach="['', 'plain', 'visited', 'guarded'] as path" id="to-{path}" href="/shop/{path}">go</a>
    <slot /><ViewiAssets /></body></html>`,
  'app/Home.ts': page(
    'Home',
    `constructor(public cart: Cart, public pass: Pass, public route: ClientRoute) { super(); }
    rendered() { Object.assign(window, { cart: this.cart, pass: this.pass, route: this.route }); }`,
    "import { Pass } from './Pass.js';",
  ),
  'app/Home.html': `<Layout><h1>Home</h1>
    <button (click)="cart.add(1)">Add</button> <output>{cart.total}</output> <i>{pass.isHeld}</i>
    <ul><li foreach="cart.items as item" key="{item.id}" class.last="item === cart.last">{item.id}x{item.count}</li></ul>
    <ol><li foreach="cart.items as item">{item.id}x{item.count}</li></ol></Layout>`,
  'app/Plain.html': '<Layout><h1>Plain</h1></Layout>',
  'app/Guarded.html': '<Layout><h1>Guarded</h1></Layout>',
  'app/Visited.ts': page(
    'Visited',
    `number = 0; problem = '';
    constructor(public cart: Cart) { super(); }
    async init() {
      this.number = await this.cart.visit();
      await this.cart.add(13).catch((error) => (this.problem = error.status));
    }`,
  ),
  'app/Visited.html': `<Layout><h1>Visit {number} of {cart.visits}, {problem}</h1>
    <button (click)="cart.visit()">Again</button></Layout>`,
  'app/Adder.ts': page(
    'Adder',
    `id = 0; total = 0;
    constructor(public cart: Cart) { super(); }
    mounted() { void this.cart.add(this.id).then((total) => (this.total = total)); }`,
  ),
  'app/Adder.html': '<b if="total">{id}:{total} </b>',
  'app/Filled.ts': page('Filled', 'constructor(public cart: Cart) { super(); }'),
  'app/Filled.html': `<Layout><ul><li foreach="cart.items as item">{item.id}</li></ul>
    <h1 if="cart.total">{cart.total}</h1><h2 else>Empty</h2>
    <p><Adder id="1" hydrate="idle" /><Adder id="2" /></p></Layout>`,
  'app/Greeter.ts': page(
    'Greeter',
    `isNew = false; unawaited = -1; awaited = -1;
    constructor(public cart: Cart) { super(); }
    async init() {
      this.isNew = this.cart.visits === 0;
      const call = this.isNew ? this.cart.visit() : this.cart.add(1);
      this.unawaited = this.cart.visits;
      await call;
      this.awaited = this.cart.visits;
    }`,
  ),
  'app/Greeter.html': '<h2 if="isNew">Welcome {unawaited} {awaited}</h2><h3 else>Back</h3>',
  'app/Greeted.ts': page('Greeted', 'constructor(public cart: Cart) { super(); }'),
  'app/Greeted.html':
    '<Layout><h1>{cart.visits}</h1><Greeter /><output>{cart.visits} {cart.total}</output></Layout>',
  'app/Busy.ts': page(
    'Busy',
    `constructor(public cart: Cart, public echo: Echo) { super(); }
    rendered() { Object.assign(window, { echo: this.echo, added: this.cart.add(2) }); }`,
    "import { Echo } from './Echo.js';",
  ),
  'app/Busy.html': `<Layout><button (click)="cart.empty">Empty</button> <output>{cart.total}</output>
    <Adder id="1" hydrate="idle" /></Layout>`,
  'app/routes.ts': `import { defineRoutes } from 'viewi/server';
    import { Busy } from './Busy.js';
    import { Filled } from './Filled.js';
    import { Greeted } from './Greeted.js';
    import Guarded from './Guarded.html';
    import { Home } from './Home.js';
    import { LeaveController } from './Leave.server.js';
    import { PassGuard } from './PassGuard.js';
    import Plain from './Plain.html';
    import { Visited } from './Visited.js';
    export default defineRoutes((router) => {
      router.get('/', Home);
      router.get('/filled', Filled);
      router.get('/greeted', Greeted);
      router.get('/busy', Busy);
      router.get('/plain', Plain);
      router.get('/visited', Visited);
      router.get('/guarded', Guarded).guard(PassGuard);
      router.post('/leave', [LeaveController, 'leave']);
    });`,
};
