import { describe, expect, test } from 'vitest';
import { compile } from '../../dist/compiler/src/index.js';
import { StoreReach } from '../../dist/compiler/src/stores/reach.js';
import { project } from '../build/support.js';
import { usingCart } from '../compiler/store-cases.js';
import { compileFiles, component } from '../compiler/support.js';
import { directoryForTest } from '../support/files.js';

const store = (name: string, members = '', imports = '') =>
  `import { Store } from 'viewi';${imports}\nexport class ${name} extends Store { ${members} }`;
const importOf = (name: string) => `\nimport { ${name} } from './${name}.js';`;
const user = (name: string, service: string) =>
  component(name, `constructor(public used: ${service}) { super(); }`, importOf(service));

test('a template may read a store, call its actions and change what is its own', async () => {
  const { diagnostics } = await compileFiles(
    usingCart(`<a (click)="cart.add(1); own.push(cart.note); shop.open = true"></a>
      <a (click)="own.forEach((cart) => cart.note = 1)">{cart.getState().note}</a>
      <p foreach="cart.items.toSorted() as item">{item.count} {cart.since.getTime()}</p>
      <input foreach="own as item" model="item.count" />`),
  );
  expect(diagnostics).toEqual([]);
});

test('stores that inject each other are one error', async () => {
  const needing = (name: string, other: string) =>
    store(name, `constructor(other: ${other}) { super(); }`, importOf(other));
  const { diagnostics } = await compileFiles({
    'app/A.ts': needing('A', 'B'),
    'app/B.ts': needing('B', 'A'),
  });
  expect(diagnostics.map(({ message }) => message)).toEqual([
    'Services depend on each other in a circle: A → B → A.',
  ]);
});

test("another value from a store's file is refused in the browser, at its import", async () => {
  const app = await project({
    'app/Cart.ts': `${store('Cart')}\nexport const LIMIT = 3;\nexport type Id = number;`,
    'app/Home.ts': component(
      'Home',
      'count: Id = LIMIT;',
      "\nimport { Id, LIMIT } from './Cart.js';",
    ),
  });
  await expect(app.build()).rejects.toMatchObject({
    diagnostics: [{ code: 'store_file_shared', line: 2, column: 14 }],
  });
});

describe('the stores of a page', () => {
  const names = ['Deep', 'Served', 'Entry', 'Start', 'Guarded', 'Tag', 'Late', 'Brand', 'Unused'];
  const service = (name: string, used: string, decorators: string, members = '') =>
    `import { GlobalEntry, Singleton, StartUp } from 'viewi';${importOf(used)}
    ${decorators} export class ${name} { constructor(used: ${used}) {} ${members} }`;
  const files = {
    ...Object.fromEntries(names.map((name) => [`app/${name}.ts`, store(name)])),
    'app/Layout.html': '<div><Inner /><slot /></div>',
    'app/Inner.ts': user('Inner', 'Deep'),
    'app/Inner.html': '<b></b>',
    'app/Helper.ts': service('Helper', 'Served', ''),
    'app/Words.ts': service('Words', 'Entry', '@Singleton', '@GlobalEntry t() {}'),
    'app/Boot.ts': service('Boot', 'Start', '@Singleton @StartUp', 'setUp() {}'),
    'app/Guard.ts': service('Guard', 'Guarded', '', 'check() { return true; }'),
    'app/Chosen.ts': user('Chosen', 'Tag'),
    'app/Chosen.html': '<b></b>',
    'app/choices.ts': `${importOf('Chosen')}\nexport const choices = [Chosen];`,
    'app/Sleepy.ts': user('Sleepy', 'Late'),
    'app/Sleepy.html': '<b></b>',
    'app/Button.ts': component('Button'),
    'app/Button.html': '<b></b>',
    'app/BrandButton.ts': `import { OverrideComponent } from 'viewi';${importOf('Button')}${importOf('Brand')}
      @OverrideComponent(Button) export class BrandButton extends Button { constructor(brand: Brand) { super(); } }`,
    'app/Full.ts': `import { BaseComponent, Guards } from 'viewi';${importOf('Guard')}${importOf('Helper')}
      import { choices } from './choices.js';
      @Guards(Guard) export class Full extends BaseComponent { tag = choices[0]; init(helper: Helper) {} }`,
    'app/Full.html': '<Layout>{t()} <Sleepy hydrate="idle" /> <Button /></Layout>',
    'app/Bare.html': '<p></p>',
  };

  test('are all that its components, services and guards can ask for, and no others', async () => {
    const { program, diagnostics } = compile({ root: await directoryForTest(files) });
    expect(diagnostics).toEqual([]);
    const reach = new StoreReach(program, ['Full', 'Bare']);
    const of = (page: string) => reach.ofPage(page).map(({ name }) => name);
    expect(of('Full').sort()).toEqual(names.filter((name) => name !== 'Unused').sort());
    expect(of('Bare')).toEqual(['Start']);
  });
});
