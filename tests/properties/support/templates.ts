import fc from 'fast-check';

const component = (name: string, body = '') =>
  `import { BaseComponent } from 'viewi';\nimport { State } from './State.js';
export class ${name} extends BaseComponent { constructor(protected s: State) { super(); } ${body} }`;

/** One component of each shape that the compiler places differently. */
export const library = {
  'State.ts': `import { ConfigService, Singleton } from 'viewi';
@Singleton export class State {
  a; b; n; on; off; user; items; words; record; tag; attributes; html; outlet;
  set: Set<string>; map: Map<string, number>;
  constructor(config: ConfigService) { Object.assign(this, config.get('state')); }
  get open() { return this.items.filter((item) => !item.done); }
}`,
  'Single.ts': component('Single', `label = 'none';`),
  'Single.html': '<span title="{label}">{label}<slot>empty</slot></span>',
  'Several.ts': component('Several', `label = '';`),
  'Several.html': '{label}<slot name="top"><i>top</i></slot><slot />{s.b}',
  'Slow.ts': component('Slow', `label = ''; async mounted() { await 0; }`),
  'Slow.html': '<b>{label}<slot /></b>',
  'Wrapper.ts': component('Wrapper', `label = '';`),
  'Wrapper.html': '<Single label="{label}"><slot /></Single>',
  'Bare.ts': component('Bare', `label = '';`),
  'Bare.html': '<slot />',
  'Maybe.ts': component('Maybe', `label = '';`),
  'Maybe.html': '<template if="s.off"><slot /></template>',
  'Repeat.ts': component('Repeat'),
  'Repeat.html': '<slot foreach="s.words as word" name="row" data="{word}" />',
  'Row.ts': component('Row', `label = '';`),
  'Row.html': '<tr><td>{label}</td></tr>',
};

/** `values` are the expressions in scope, and `lists` what can be looped over. */
interface Scope {
  depth: number;
  values: string[];
  lists: [source: string, item: (name: string) => string[], key?: (name: string) => string][];
}

const item = (name: string) => [`${name}.label`, `${name}.done`, `${name}.id`];
const itself = (name: string) => [name];

const ROOT: Scope = {
  depth: 0,
  values: [
    's.a',
    's.b',
    's.n',
    's.on',
    's.off',
    's.user?.name',
    's.items.length',
    's.words.join()',
    's.record.k',
    's.set.has(s.a)',
    's.map.size',
  ],
  lists: [
    ['s.items', item, (name) => `${name}.id`],
    ['s.items', item],
    ['s.open', item, (name) => `${name}.id`],
    ['s.words', itself],
    ['s.user?.tags', itself],
    ['s.record', itself],
    ['s.set', itself],
    ['s.map', itself],
  ],
};

/** Valid templates that nest every kind of block. The choices come from a seeded stream. */
export const template = fc.infiniteStream(fc.noBias(fc.nat())).map((stream) => {
  const pick = <T>(options: T[]): T => options[stream.next().value % options.length];
  const choose = (...makers: (() => string)[]) => pick(makers)();
  const some = (most: number, make: () => string) =>
    Array.from({ length: stream.next().value % (most + 1) }, make).join('');
  const deeper = (scope: Scope, ...values: string[]) => ({
    ...scope,
    depth: scope.depth + 1,
    values: [...scope.values, ...values, ...values],
  });

  const value = (scope: Scope) => pick(scope.values);
  const text = (scope: Scope) =>
    some(3, () => pick([' ', '\n', 'x', '&lt;', `{${value(scope)}}`, `{${value(scope)}}`]));
  const attributes = (scope: Scope) =>
    [
      `title="{${value(scope)}}"`,
      `data-x="a {${value(scope)}}"`,
      `hidden="{${value(scope)}}"`,
      'class="fixed"',
      `class.on="${value(scope)}"`,
      'style.width="s.n && s.n + \'px\'"',
      '{...s.attributes}',
    ]
      .filter(() => pick([true, false, false, false, false, false]))
      .map((attribute) => ` ${attribute}`)
      .join('');

  /** Puts control flow on the tags that `make` gives, or none. */
  const flow = (scope: Scope, make: (directive: string, scope: Scope) => string): string => {
    const loop = (before: string, after: (inside: Scope) => string) => {
      const [source, valuesOf, key] = pick(scope.lists);
      const name = `v${scope.depth}`;
      const inside = deeper(scope, ...valuesOf(name), `${name}Key`);
      return make(
        `${before} foreach="${source} as ${name}Key => ${name}"${key ? ` key="{${key(name)}}"` : ''}${after(inside)}`,
        inside,
      );
    };
    const branch = (directive: string, ...values: string[]) =>
      make(directive, deeper(scope, ...values));
    return choose(
      () => branch(''),
      () => branch(''),
      () => branch(` if="${value(scope)}"`),
      () => branch(' if="s.user"', 's.user.name'),
      () =>
        branch(` if="${value(scope)}"`) +
        some(1, () => branch(` else-if="${value(scope)}"`)) +
        branch(' else'),
      () => loop('', () => ''),
      () => loop('', (inside) => ` if="${value(inside)}"`),
      () => loop(` if="${value(scope)}"`, () => ''),
    );
  };

  const table = (scope: Scope) =>
    some(2, () =>
      flow(scope, (directive, inside) =>
        choose(
          () => `<tr${directive}><td>${content(inside)}</td></tr>`,
          () => `<Row${directive} label="{${value(inside)}}" />`,
        ),
      ),
    );
  const drawing = (scope: Scope) =>
    some(2, () =>
      flow(scope, (directive, inside) =>
        choose(
          () => `<text${directive}>${text(inside)}</text>`,
          () => `<Bare${directive}><a href="/{${value(inside)}}"><circle r="{s.n}" /></a></Bare>`,
          () => `<foreignObject${directive}>${content(inside)}</foreignObject>`,
        ),
      ),
    );

  const tag = (d: string, scope: Scope): string => {
    const wrap = (name: string, extra = '') => `<${name}${d}${extra}>${content(scope)}</${name}>`;
    const label = ` label="{${value(scope)}}"`;
    return choose(
      () => wrap(pick(['div', 'span', 'b', 'pre', 'section', 'my-box']), attributes(scope)),
      () => wrap(pick(['div', 'span']), attributes(scope)),
      () => wrap(d ? 'template' : 'i'),
      () => wrap(pick(['Single', 'Several', 'Slow', 'Wrapper', 'Bare', 'Maybe']), label),
      () => wrap(pick(['Single', 'Several', 'Slow', 'Wrapper', 'Bare', 'Maybe']), label),
      () =>
        `<Several${d}><slotContent name="top" if="${value(scope)}">${content(scope)}</slotContent></Several>`,
      () =>
        `<Repeat${d}><slotContent name="row" data="w${scope.depth}">${content(deeper(scope, `w${scope.depth}`))}</slotContent></Repeat>`,
      () =>
        choose(
          () => wrap('{s.tag}', label),
          () => wrap('ErrorBoundary'),
          () => wrap('DelayRender'),
          () => wrap('Portal', ' to="{s.outlet}"'),
        ),
      () =>
        choose(
          () => `<table${d}>${table(scope)}</table>`,
          () => `<svg${d}>${drawing(scope)}</svg>`,
        ),
      () =>
        pick([
          `<input${d} model="s.a">`,
          `<input${d} type="number" model="s.n">`,
          `<input${d} type="checkbox" model="s.on">`,
          `<input${d} type="checkbox" value="{${value(scope)}}" model="s.words">`,
          `<input${d} value="{${value(scope)}}" disabled="{s.off}">`,
          `<textarea${d} model="s.b"></textarea>`,
          `<textarea${d}>${text(scope)}</textarea>`,
          `<select${d} model="s.n"><option foreach="s.items as o" key="{o.id}" value="{o.id}">{o.label}</option></select>`,
          `<select${d} multiple model="s.set"><option foreach="s.words as o" value="{o}">{o}</option></select>`,
        ]),
    );
  };

  const content = (scope: Scope): string =>
    scope.depth > 3
      ? text(scope)
      : some(scope.depth > 1 ? 2 : 3, () =>
          choose(
            () => text(scope),
            () => flow(scope, tag),
            () => flow(scope, tag),
            () => pick([' ', '{@html s.html}']),
          ),
        );

  return `${flow(ROOT, tag)}${content(ROOT)}<Portal name="{s.outlet}" />`;
});

export function pageFiles(name: string, html: string) {
  return { [`${name}.ts`]: component(name), [`${name}.html`]: html };
}
