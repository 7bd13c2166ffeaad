/** It exists only in memory. */
export const HELPERS_FILE = 'viewi-templates.d.ts';

/** The types that the templates' code uses. Each mirrors what the runtime does. */
export const HELPERS = `
declare namespace $viewi {
  function value<T>(): T;
  function result<T>(slot: (this: any) => T): T;
  function defined<T>(value: T): Exclude<T, undefined>;

  type Tag = string | (abstract new (...args: never) => object) | null | undefined | false;
  type Spread<Component, Name extends keyof Component> =
    Partial<Pick<Component, Name>> & Record<string, unknown>;

  // foreach. A list of literals keeps them, so that each fits a union.
  function list<T extends string | number>(source: readonly T[]): readonly T[];
  function list<T>(source: T): T;
  function entry<K, V>(source: ReadonlyMap<K, V> | null | undefined): [K, V];
  function entry<V>(source: Iterable<V> | null | undefined): [number, V];
  function entry<T>(source: T): 0 extends 1 & T ? [any, any] : Entry<NonNullable<T>>;
  type Entry<T> =
    T extends ReadonlyMap<infer K, infer V> ? [K, V]
    : T extends Iterable<infer V> ? [number, V]
    : T extends object ? [\`\${keyof T & (string | number)}\`, T[keyof T]]
    : [any, any];

  // Elements and events. One that the DOM's types do not know could be anything.
  type Find<Map, Name, Otherwise> = Name extends keyof Map ? Map[Name] : Otherwise;
  type Html<Name> = Find<HTMLElementTagNameMap, Name,
    Find<SVGElementTagNameMap, Name, Find<MathMLElementTagNameMap, Name, any>>>;
  type Svg<Name> = Find<SVGElementTagNameMap, Name, Html<Name>>;
  type EventOf<Name> = Find<HTMLVideoElementEventMap, Name, any>;

  // What a control writes to its model.
  function literal<Model, Converted, const Value extends Converted, const Text>(
    model: Model, like: Converted, converted: Value, text: Text,
  ): [Model] extends [Converted] ? Value : Text;
  function ticked<Model, const Value>(model: Model, value: Value):
    Model extends readonly unknown[] ? Value[]
    : Model extends ReadonlySet<unknown> ? Set<Value>
    : Model extends null | undefined ? never
    : boolean;
  function several<Model, const Value>(model: Model, value: Value):
    Model extends ReadonlySet<unknown> ? Set<Value> : Value[];
}
`;
