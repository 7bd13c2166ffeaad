// The application of the server's store tests. Variables in its environment vary it.
const stores = `import { Action, HttpClient, HttpError, Persist, Store } from 'viewi';
import { Stores } from 'viewi/server';
import { z } from 'zod';

const sleep = (time: number) => new Promise((resolve) => setTimeout(resolve, time));
const NO_ITEMS: string[] = [];
class Product {}
export const gate = { open() {}, opened: Promise.resolve() };
gate.opened = new Promise((resolve) => (gate.open = resolve));

@Persist('file', { name: 'wallet' })
export class WalletStore extends Store {
  credit = 10;
  constructor(private stores: Stores) { super(); }
  @Action async spend(amount: number) {
    this.credit -= amount;
    if (this.credit < 0) throw new HttpError(402, 'Not enough credit.');
  }
  @Action async reward() {
    this.credit++;
    await sleep(2);
    await (await this.stores.get(CartStore)).bump();
  }
  @Action async leave() { await this.stores.forget(); }
}

@Persist('file', { name: 'cart' })
export class CartStore extends Store {
  items = NO_ITEMS;
  count = 0;
  extra: any = undefined;
  private note = 'private-note';
  #secret = 'hidden-secret';
  #http: HttpClient;
  constructor(private wallet: WalletStore, http: HttpClient) { super(); this.#http = http; }
  get size() { return this.items.length; }
  get credit() { return this.wallet.credit; }
  get first() { return this.items[0].toUpperCase(); }
  helper() { this.count = 99; }

  @Action async add(item: string) { this.items.push(item); return this.size; }
  @Action async bump() { const { count } = this; await sleep(0); return (this.count = count + 1); }
  @Action async hold() { this.count += 1000; console.log('holding'); await sleep(20_000); }
  @Action async late() { await gate.opened; this.count = -1; }
  @Action async look() { return [this.note, this.#secret]; }
  @Action async hide(text: string) { this.note = this.#secret = text; }
  @Action async crash() { this.items.push('lost'); throw new Error('database-detail'); }
  @Action async buy(item: string, price: number) { await this.add(item); await this.wallet.spend(price); }
  @Action async tryBuy(price: number) {
    const { items } = this;
    await this.wallet.spend(price).catch(() => items.push('wish'));
  }
  @Action async both() { await this.bump(); await this.wallet.spend(0); }
  @Action async forgetful() { void this.bump(); void this.bump(); }
  @Action async loop() { await this.loop(); }
  @Action async steal() { this.count++; this.wallet.credit = 1000; }
  @Action async viaHttp() { this.count = 50; await this.#http.post('/api/add/inner'); }
  @Action async keepInstance() { this.extra = { product: new Product() }; }
  @Action async giveInstance() { this.count++; return new Product(); }
  @Action async empty() { await this.reset(); }
  @Action(z.any()) async keep(value: any) { this.extra = value; }
  @Action(undefined, z.object({ city: z.string().trim() }))
  async ship(speed: 'fast' | 'slow', to: { city: string }, floor?: number) { this.extra = [speed, to, floor]; }
}

@Persist('file', { name: 'hooked' })
export class HookedStore extends Store {
  value = 0;
  constructor() {
    super();
    this.before('set', (value) => { console.log('hook before', value); return value !== 13; });
    this.after('set', (result, value) => console.log('hook after', result, value));
    this.on('update', (previous, next) => console.log('hook update', previous.value, next.value));
    this.on('reset', () => console.log('hook reset'));
    const removed = () => console.log('hook removed');
    this.on('update', removed);
    this.off('update', removed);
  }
  @Action async set(value: number) { this.value = value; if (value === 4) throw new HttpError(418); return 'done'; }
  @Action override async reset() { await super.reset(); }
  override middlewares() {
    return [async (update: any, next: () => Promise<unknown>) => {
      console.log('hook middleware', update.action, update.previous.value);
      if (update.arguments[0] === 1) return;
      await next().catch(() => {});
      if (this.value === 2) return false;
      if (this.value === 3) throw new HttpError(403, 'Not three.');
    }];
  }
  override onUpdate(_previous: any, next: any) { if (next.value === 5) throw new Error('listener-failed'); }
}

@Persist('cache', { name: 'recent', ttl: 600_000 })
export class RecentStore extends Store { count = 0; @Action async bump() { return ++this.count; } }
@Persist('session', { name: 'draft' })
export class DraftStore extends Store { count = 0; @Action async bump() { return ++this.count; } }
@Persist('none', { name: 'flash' })
export class FlashStore extends Store { count = 0; @Action async bump() { return ++this.count; } }
export class ServerOnlyStore extends Store { count = 0; @Action async bump() { return ++this.count; } }

@Persist('file', { name: 'profile' })
export class ProfileStore extends Store {
  static version = Number(process.env.VERSION ?? 1);
  static migrate(old: any, from: number) {
    if (old.name === 'bad') throw new Error('cannot');
    return { name: old.name + ' from ' + from };
  }
  name = '';
  added = 'default ' + ProfileStore.version;
  @Action async rename(name: string) { this.name = name; }
}
`;

const server = `import { HttpRequest, Inject } from 'viewi';
import { AuthBootloader, AuthContext, Bootloader, Container, Proxy, Route, Stores } from 'viewi/server';
import { CartStore, gate, ServerOnlyStore } from './stores.js';

const realNow = Date.now;

export abstract class Checkout { abstract size(): number; }
export class CartCheckout extends Checkout {
  @Inject() cart!: CartStore;
  size() { return this.cart.size; }
}
export class Audit {
  constructor(@Proxy readonly cart: CartStore) {}
}

export class SetUp extends Bootloader {
  static dependencies = [AuthBootloader];
  init(auth: AuthBootloader, container: Container) {
    auth.addActorProvider({ getActor: (payload) => payload });
    container.bind(Checkout, CartCheckout).bindProcess(Audit);
  }
}

export class CartHeader {
  constructor(private cart: CartStore, private own: ServerOnlyStore) {}
  async handle(_request: HttpRequest, next: any) { return (await next()).withHeader('x-size', String(this.cart.size)); }
}

export class Api {
  @Route('POST', '/api/clock') setClock({ body }: HttpRequest) { Date.now = () => realNow() + Number(body); }
  @Route('POST', '/api/open-gate') openGate() { gate.open(); }
  @Route('POST', '/api/login') async login(auth: AuthContext) { await auth.start({ name: 'ada' }); }
  @Route('POST', '/api/logout') async logout(auth: AuthContext) { await auth.close(); }
  @Route('GET', '/api/me') me(auth: AuthContext) { return { actor: auth.actor }; }
  @Route('POST', '/api/add/{item}') add(item: string, cart: CartStore) { return cart.add(item); }
  @Route('POST', '/api/unawaited') unawaited(cart: CartStore) { void cart.bump(); }
  @Route('POST', '/api/stray') stray(cart: CartStore) { cart.items.push('stray'); }
  @Route('GET', '/api/state') state(cart: CartStore) { return cart.getState(); }
  @Route('GET', '/api/bound') bound(checkout: Checkout) { return checkout.size(); }
  @Route('GET', '/api/proxied') proxied(audit: Audit) { return audit.cart.size; }
  @Route('GET', '/api/undeclared') undeclared(container: Container) { return container.get(CartStore).size; }
  @Route('POST', '/api/stores') async manage(request: HttpRequest, stores: Stores) {
    const [method, ...args] = request.body as any;
    const result = await (stores as any)[method](...args);
    return { result: method === 'all' ? Object.keys(result).sort() : result };
  }
}
`;

export const STORE_APP = {
  'app/stores.ts': stores,
  'app/api.server.ts': server,
  'app/app.ts': `import { createApp } from 'viewi/server';
import { SetUp } from './api.server.js';
import routes from './routes.js';
const { ORIGIN, STORES = '{}' } = process.env;
export default createApp({ routes, bootloaders: [SetUp], origin: ORIGIN, stores: JSON.parse(STORES) });
`,
  'server.ts': `import { serve } from 'viewi/server';
import app from './app/app.js';
import { Home } from './app/Home.js';
const { MAIL_TO } = process.env;
if (MAIL_TO) console.log(await app.renderToString(Home, {}, { headers: { cookie: MAIL_TO } }));
await serve(app);
`,
  'app/routes.ts': `import { defineRoutes } from 'viewi/server';
import { Api, CartHeader } from './api.server.js';
import { HasItems } from './HasItems.js';
import { Home } from './Home.js';
import { Plain } from './Plain.js';
import { Welcome } from './Welcome.js';
export default defineRoutes((router) => {
  router.get('/', Home);
  router.get('/plain', Plain);
  router.get('/behind', Plain).middleware(CartHeader);
  router.get('/guarded', Plain).guard(HasItems);
  router.get('/welcome', Welcome);
  router.controller(Api);
});
`,
  'app/HasItems.ts': `import { CartStore } from './stores.js';
export class HasItems {
  constructor(private cart: CartStore) {}
  check() { return this.cart.size > 0; }
}
`,
  'app/Home.ts': `import { BaseComponent } from 'viewi';
import { CartStore, DraftStore, FlashStore, HookedStore, ProfileStore, RecentStore, WalletStore } from './stores.js';
export class Home extends BaseComponent {
  constructor(readonly cart: CartStore, readonly a: DraftStore, readonly b: FlashStore, readonly c: HookedStore,
    readonly d: ProfileStore, readonly e: RecentStore, readonly f: WalletStore) { super(); }
}
`,
  'app/Home.html': `<p (click)="cart.bump()">items: {cart.items.join(',')}.</p><ViewiAssets />`,
  'app/Plain.ts': `import { BaseComponent } from 'viewi';
export class Plain extends BaseComponent { clicks = 0; }
`,
  'app/Plain.html': `<p (click)="clicks++">plain</p><ViewiAssets />`,
  'app/Welcome.ts': `import { BaseComponent, HttpClient } from 'viewi';
import { CartStore } from './stores.js';
export class Welcome extends BaseComponent {
  constructor(readonly cart: CartStore, private http: HttpClient) { super(); }
  async init() {
    await Promise.all([this.http.post('/api/add/a'), this.cart.add('b'), this.http.post('/api/add/c')]);
    await this.cart.crash().catch(() => {});
    this.cart.bump();
  }
}
`,
  'app/Welcome.html': `<p (click)="cart.bump()">items: {cart.items.toSorted().join(',')}; count: {cart.count}.</p><ViewiAssets />`,
};
