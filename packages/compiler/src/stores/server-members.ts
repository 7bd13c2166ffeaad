import type { ClassInfo } from '../classes/class-index.js';
import { onOneLine } from '../emit/shared/one-line.js';
import { quote } from '../emit/shared/module-writer.js';
import type { StoreAction } from './actions.js';
import type { Parameter } from './parameters.js';
import type { StoreInfo, StoreTable } from './store-table.js';

/**
 * The static members that describe a store to the server. A decorator's code stays on the class
 * that has the decorator, where its names mean something, and subclasses inherit it.
 */
export function storeMembers(info: ClassInfo, stores: StoreTable): string[] {
  const declared = stores.declared.get(info);
  if (!declared) return [];
  const { persist, actions } = declared;
  const store = stores.byClass.get(info);
  const hidden = info.members
    .filter((member) => member.kind === 'field' && member.name[0] === '#')
    .filter((member) => !stores.isInjected(member))
    .map(
      ({ name }) =>
        `${quote(name)}: [(self) => self.${name}, (self, value) => { self.${name} = value; }]`,
    );
  return [
    persist && `static $persist = ${persist.options ? onOneLine(persist.options) : '{}'};`,
    ...actions.filter(hasSchemas).map(({ name, decorator }) => {
      return `static ${schemasKey(name)} = () => [${decorator.arguments.map(onOneLine).join(', ')}];`;
    }),
    hidden.length > 0 && `static $hidden = { ${hidden.join(', ')} };`,
    store && `static $store = ${describe(store, stores.shipped.has(store))};`,
  ].filter((member) => typeof member === 'string');
}

function describe(store: StoreInfo, isShipped: boolean): string {
  const { name, persistence, publicFields, getters, injected } = store;
  const facts = JSON.stringify({ name, persistence, publicFields, getters, injected, isShipped });
  const actions = [...store.actions.values()].map((action) => {
    const schemas = hasSchemas(action) ? `this[${schemasKey(action.name)}]` : 'undefined';
    const parameters = action.parameters.map(describeParameter).join(', ');
    return `[${quote(action.name)}]: { parameters: [${parameters}], schema: ${schemas} }`;
  });
  return `{ ...this.$persist, ...${facts}, actions: { ${actions.join(', ')} } }`;
}

function describeParameter({ literals, ...facts }: Parameter): string {
  const values = literals.length > 0 ? `[${literals.join(', ')}]` : 'undefined';
  return `{ ${JSON.stringify(facts).slice(1, -1)}, literals: ${values} }`;
}

function hasSchemas({ decorator }: StoreAction): boolean {
  return decorator.arguments.length > 0;
}

function schemasKey(action: string): string {
  return quote(`$schemas ${action}`);
}
