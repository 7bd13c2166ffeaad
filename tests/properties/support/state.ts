import fc from 'fast-check';
import { awkwardString } from './strings.js';

const plain = { noNullPrototype: true };
const text = fc.oneof(fc.constantFrom('', 'p', 'q', 'k'), awkwardString);
const list = <T>(item: fc.Arbitrary<T>) => fc.array(item, { maxLength: 4 });
const id = fc.nat(5);
const item = fc.record({ id, label: text, done: fc.boolean() }, plain);
const key = fc.constantFrom('k', 'p', 'q', '1');

const fields = {
  a: text,
  b: text,
  n: fc.option(id),
  on: fc.boolean(),
  off: fc.boolean(),
  user: fc.option(fc.record({ name: text, tags: list(text) }, plain), { freq: 2 }),
  items: list(item),
  words: list(text),
  record: fc.dictionary(key, text, plain),
  tag: fc.constantFrom(null, 'em', 'pre', 'br', 'Single', 'Slow', 'Several'),
  attributes: fc.dictionary(
    fc.constantFrom('title', 'class', 'id', 'inert', 'onclick'),
    fc.oneof(text, fc.boolean(), fc.constant(null)),
    plain,
  ),
  html: fc.constantFrom('', 'text', '<b>x</b>', ' <i>a</i>b<!--c-->', '\n'),
};

/** JSON, so `set` and `map` are lists until the page makes them. */
export const state = fc.record({ ...fields, set: list(text), map: list(fc.tuple(key, id)) }, plain);

export type Change = {
  path: (string | number)[];
  set?: unknown;
  call?: [string, ...unknown[]];
  remove?: true;
};

const assign = (path: fc.Arbitrary<Change['path']>, set: fc.Arbitrary<unknown>) =>
  fc.record({ path, set });
const call = (path: string[], name: string, ...args: fc.Arbitrary<unknown>[]) =>
  fc.record({ path: fc.constant(path), call: fc.tuple(fc.constant(name), ...args) });
const at = (...steps: (string | fc.Arbitrary<string | number>)[]) =>
  fc.tuple(...steps.map((step) => (typeof step === 'string' ? fc.constant(step) : step)));

const index = fc.nat(3);
const listChanges = (path: string[], element: fc.Arbitrary<unknown>) => [
  ...['push', 'unshift'].map((name) => call(path, name, element)),
  ...['pop', 'shift', 'reverse'].map((name) => call(path, name)),
  call(path, 'splice', index, index),
  call(path, 'splice', index, index, element),
  call(path, 'copyWithin', index, index),
  assign(at(...path, 'length'), fc.constant(0)),
];

const change = fc.oneof(
  ...Object.entries(fields).map(([name, value]) => assign(at(name), value)),
  ...listChanges(['items'], item),
  ...listChanges(['words'], text),
  call(['words'], 'sort'),
  call(['user', 'tags'], 'push', text),
  assign(at('user', 'name'), text),
  assign(at('items', index, 'label'), text),
  assign(at('items', index, 'done'), fc.boolean()),
  assign(at('items', index, 'id'), id),
  assign(at('record', key), text),
  assign(at('attributes', 'title'), text),
  fc.record({ path: at('record', key), remove: fc.constant(true) }),
  call(['set'], 'add', text),
  call(['set'], 'delete', text),
  call(['set'], 'clear'),
  call(['map'], 'set', key, id),
  call(['map'], 'delete', key),
) as fc.Arbitrary<Change>;

/** Each step is several changes, which the page takes as one update. */
export const steps = fc.array(fc.array(change, { minLength: 1, maxLength: 4 }), {
  minLength: 1,
  maxLength: 4,
});
