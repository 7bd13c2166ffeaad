import type { Files } from '../support/files.js';
import { component } from './support.js';

const IMPORTS =
  "import { Action, BaseComponent, ClientRoute, Persist, Singleton, Store } from 'viewi';";

const stores = (code: string): Files => ({ 'app/stores.ts': `${IMPORTS}\n${code}` });
const cart = (members: string): Files => stores(`export class Cart extends Store { ${members} }`);
const persisted = (decorator: string): Files =>
  stores(`‸${decorator} export class Cart extends Store {}`);

/** A template whose component has the store as `cart`, and through a service as `shop.cart`. */
export const usingCart = (template: string): Files => ({
  ...stores(`export class Mailer {}
export class Cart extends Store {
  items: { count: number }[] = []; note = ''; since = new Date(); private cost = 0;
  constructor(public mailer: Mailer) { super(); }
  @Action async add(id: number) {}
  has(id: number) { return false; }
}`),
  'app/Shop.ts': `import { Cart } from './stores.js';
export class Shop { open = false; constructor(public cart: Cart) {} }`,
  'app/Page.ts': component(
    'Page',
    'own: any[] = []; constructor(protected cart: Cart, protected shop: Shop) { super(); }',
    "\nimport { Shop } from './Shop.js';\nimport type { Cart } from './stores.js';",
  ),
  'app/Page.html': template,
});

export const STORE_DECORATOR_CASES: Files[] = [
  persisted("@Persist('disk')"),
  persisted('@Persist'),
  persisted("@Persist('file', { name: 'a/b' })"),
  persisted("@Persist('file', { name: String(1) })"),
  persisted('@Singleton'),
  stores("‸@Persist('file') export class Cart {}"),
  stores("‸@Persist('file', { name: 'a' }) export abstract class Base extends Store {}"),
  stores('export class Cart { ‸@Action async add() {} }'),
  cart('‸@Action private async add() {}'),
  cart('‸@Action static async add() {}'),
  cart('‸@Action add = async () => {};'),
  cart('‸@Action async on() {}'),
  cart('‸@Action async add(...ids: number[]) {}'),
  cart('‸@Action(undefined, undefined) async add(id: number) {}'),
];

export const STORE_CASES: Record<string, Files[]> = {
  store_duplicate: [
    stores(`@Persist('file', { name: 'cart' }) export class Basket extends Store {}
export class ‸Cart extends Store {}`),
  ],
  store_mixin: [
    stores(`const Dated = (Base: any) => class extends Base {};
export class ‸Cart extends Dated(Store) {}`),
    stores(`function Dated(Base: any) { return class extends Base {}; }
abstract class Shared extends Store {}
export class ‸Cart extends Dated(Shared) {}`),
  ],
  store_needs_page: [
    cart('constructor(private ‸route: ClientRoute) { super(); }'),
    stores(`export class Links { constructor(‸route: ClientRoute) {} }
export class Cart extends Store { constructor(links: Links) { super(); } }`),
  ],
  store_file_shared: [
    {
      'app/Badge.ts': `${IMPORTS}\nexport class Cart extends Store {}
export class ‸Badge extends BaseComponent {}`,
      'app/Badge.html': '<b></b>',
    },
  ],
  store_readonly: [
    '<a (click)="‸cart.note = \'\'"></a>',
    '<a (click)="‸this.cart.items[0].count++"></a>',
    '<input model="‸shop.cart.note" />',
    '<input foreach="cart.items as item" model="‸item.count" />',
    '<p foreach="‸cart.items.sort() as item"></p>',
    '<a (click)="‸cart.since.setFullYear(1)"></a>',
  ].map(usingCart),
  store_method_not_action: ['{cart.‸has(1)}', '<a (click)="cart.‸reset"></a>'].map(usingCart),
  store_member_private: ['{cart.‸cost}', '{shop.cart.‸mailer}'].map(usingCart),
  action_not_async: [cart('@Action ‸add() {}')],
  action_schema_missing: [
    cart('@Action async add(‸item: { id: number }) {}'),
    cart('@Action async add(id: number, ‸tags: string[]) {}'),
    cart('@Action async add(‸id) {}'),
  ],
};
