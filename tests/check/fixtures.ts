import { component } from '../compiler/support.js';
import type { Files } from '../support/files.js';

/** The members of the class that each template below is given. */
export const MEMBERS = `
  count = 0; title = ''; isOn = false; anything: any; mystery: unknown;
  amount: number | null = null; size: 's' | 'm' = 's'; readonly fixed = '';
  user: User | null = null; users: User[] = []; post: { author?: User } = {};
  result!: { kind: 'ok'; value: number } | { kind: 'failed'; error: Error } | { kind: 'waiting' };
  names: string[] = []; ids = new Set<number>(); byId = new Map<number, User>();
  scores: Record<'home' | 'away', number> = { home: 0, away: 0 }; mixed: string[] | number[] | null = null;
  input: HTMLInputElement | null = null; card?: Card; view = Card; onDone?: () => void;
  protected hidden = 1; protected guarded(): number { return 1; }
  greet(user: User): string { return user.name; }
  save(): void {} onKey(event: KeyboardEvent): void { void event; }
  *steps(): Generator<Date> {}
`;

export const IMPORTS =
  "\nimport { Card } from './Card.js';\nimport type { User } from './user.js';";

export const SHARED: Files = {
  'app/user.ts': 'export interface User { id: number; name: string }',
  'app/Locale.ts': `import { GlobalEntry, Singleton } from 'viewi';
    @Singleton export class Locale { @GlobalEntry t(key: 'yes' | 'no'): string { return key; } }`,
  'app/Card.ts': component(
    'Card',
    `size = 0; isOpen = false; label = ''; tone: 'info' | 'warn' = 'info'; readonly user?: User;
    width: \`\${number}px\` = '0px'; format = (value: number): string => String(value);
    get limit(): number { return 0; } set limit(value: number | null) { void value; }`,
    "\nimport type { User } from './user.js';",
  ),
  'app/Card.html':
    '<slot /><p if="user"><slot name="owner" data="{user}" /></p><slot name="plain" />',
  'app/WideCard.ts':
    "import { Card } from './Card.js';\nexport class WideCard extends Card { columns = 1; }",
  'app/List.ts': `import { BaseComponent } from 'viewi';
    interface Row { id: number }
    export class List<T extends Row> extends BaseComponent { items: T[] = []; model?: T; describe?: (item: T) => string; }`,
  'app/List.html':
    '<p foreach="items as index => item">{item.id}<slot name="row" data="{{ item, index }}" /></p>',
  'app/Rows.ts': `import { BaseComponent } from 'viewi';
    export default class<T extends { id: number }> extends BaseComponent { rows: T[] = []; }`,
  'app/Rows.html':
    '<List items="{rows}"><slotContent name="row" data="row"><slot data="{row.item}" /></slotContent></List>',
  'app/Stars.ts': component('Stars', 'model: number | null = null;'),
  'app/Stars.html': '{model}',
  'app/Today.html': '<slot data="{new Date()}" />{_props.anything}',
  'app/Tree.ts': component('Tree', 'depth = 0;'),
  'app/Tree.html': '<slot data="{depth}" /><Tree if="depth" depth="{depth - 1}" />',
};

/** Templates with no error. */
export const SOUND: Record<string, string> = {
  members:
    '{count.toFixed()} $title {this.hidden} {guarded()} {_uid.length} {_slots.header} {t("yes")}',
  casts: '{greet(mystery as User)} {user!.name} {user?.name}',
  if: '<p if="user" title="{user.name}" class.a="user.id">{greet(user)}</p><p if="post.author">{post.author.name}</p>',
  else: `<p if="result.kind === 'ok'">{result.value}</p><p else-if="result.kind === 'waiting'"></p><p else>{result.error.message}</p>`,
  'narrowing in handlers': '<p if="user" (click)="greet(user)" (focus)="() => greet(user)"></p>',
  'narrowing in loops':
    '<p if="user" foreach="names as name" key="{user.id}{name}">{user.name}</p>',
  'narrowing in slots':
    '<Card if="user">{user.name}</Card><Card><slotContent name="plain" if="user">{user.name}</slotContent></Card>',
  'narrowing in callbacks': `<p if="!post.author"></p><p else>
    {users.filter((other) => other.id === post.author.id && names.some((name) => name === post.author.name))}
    {users.map(function () { return post.author.id; })} {users.map(() => ({ id: post.author.id }))[0]?.id}</p>`,
  'handlers narrow nothing outside': `<p if="user" (click)="user = null; size = 'm'; return">{user.name} {size === 's'}</p>`,
  arrays:
    '<p foreach="users as index => each">{index.toFixed()} {greet(each)}</p><p foreach="mixed as each">{each.toString()}</p>',
  iterables:
    '<p foreach="ids as id">{id.toFixed()}</p><p foreach="steps() as day">{day.getTime()}</p><p foreach="title as letter">{letter.trim()}</p><p foreach="Array(count).keys() as n">{n + 1}</p>',
  maps: '<p foreach="byId as id => each">{id.toFixed()} {each.name}</p>',
  objects: '<p foreach="scores as side => goals">{scores[side]} {goals.toFixed()}</p>',
  'untyped lists':
    '<p foreach="anything as key => each">{key.a} {each.b}{anything.map((x) => x)}</p>',
  'lists of literals': `<Card foreach="['info', 'warn'] as tone" tone="{tone}" />`,
  props:
    '<Card size="2" isOpen label="007" tone="warn" user="{users[0]}" width="{count}px" limit="{null}" format="{(n) => n.toFixed()}" />',
  'inherited props':
    '<WideCard size="1" columns="{count}"><slotContent name="owner" data="owner">{owner.name}</slotContent></WideCard>',
  'generic props':
    '<List items="{users}" describe="{(each) => each.name}"><slotContent name="row" data="row">{greet(row.item)} {row.index + 1}</slotContent></List>',
  'forwarded slots':
    '<Rows rows="{users}"><slotContent data="each">{greet(each)}</slotContent></Rows>',
  'slots without a class':
    '<Today any="{(x) => x}"><slotContent data="day">{day.getTime()}</slotContent></Today><Tree><slotContent data="n">{n.toFixed()}</slotContent></Tree>',
  spreads:
    '<Card {...{ size: 1, other: 2 }} {...post} /><p {...post} {...(isOn && post)} {title}="{count}"></p>',
  events: `<input (input)="title = $event.target.value" (keydown)="onKey" (click)="save" (focus)="(event) => event.currentTarget.select()">
    <form (submit.prevent)="$event.target.reset()" (dragover.prevent) (my-event)="$event.detail.a"></form>
    <svg><a (click)="$event.currentTarget.getBBox()"></a></svg><Card (saved)="greet($event)" (closed)="greet" />`,
  'text models':
    '<input model="title"><textarea model="title"></textarea><input type="number" model="amount"><input type="range" model="count"><input type="{title}" model="count">',
  checkboxes:
    '<input type="checkbox" model="isOn"><input type="checkbox" value="a" model="names"><input type="checkbox" value="{1}" model="ids"><input type="checkbox" model="anything">',
  radios:
    '<input type="radio" value="m" model="size"><input type="radio" value="2" model="count"><input type="radio" value="true" model="isOn"><input type="radio" value="2" model="title">',
  selects: `<select model="size"><option value="" disabled></option><option> s </option><option value="m"></option></select>
    <select model="user"><option value="{null}"></option><option foreach="users as each" value="{each}"></option></select>
    <select model="names" multiple><option foreach="users as each">{each.name}</option></select>`,
  'component models':
    '<Stars model="amount" /><List if="post.author" items="{users}" model="post.author" />',
  refs: '<input #input><Card #card /><canvas #sheet (click)="sheet.getContext(\'2d\')"></canvas>{sheet?.width}<List #list (a)="list.items.pop()" />',
  'built-in components':
    '<ErrorBoundary>{count}<slotContent name="error" data="error">{error.message}</slotContent></ErrorBoundary><Portal to="{title}">{count}</Portal><$title /><{view} />',
};

/** By the code of the error that each gives at its marks. */
export const UNSOUND: Record<string, Record<string, string>> = {
  type_expression: {
    text: '<p>\n  é 😀 {title.‸toFixed()}\n</p>',
    'attributes and bindings':
      '<p title="a {count.‸a}" class.b="count.‸b" style.c="count.‸c" {count.‸d}="{count.‸e}" {...‸count}></p>',
    arguments: '{greet(‸title)} {‸greet()}',
    'a later line': '{users\n  .map((each) => each.‸age)}',
    comparisons: `{‸size === 'xl'} {‸count !== title}`,
    'raw HTML and JSON': '{@html title.‸a}<script>{@json title.‸b}</script>',
    documents:
      '<html lang="{title.‸a}"><head><title>{title.‸b}</title></head><body>{title.‸c}</body></html>',
    'built-in components':
      '<Portal to="{title.‸a}">{title.‸b}</Portal><Portal name="{title.‸c}" /><DelayRender>{title.‸d}</DelayRender><ErrorBoundary>{title.‸e}</ErrorBoundary>',
    'the wrong branch': `<p if="result.kind === 'ok'"></p><p else>{result.‸value}</p>`,
    'a method as a condition': '<p if="‸save"></p>',
    'loop variables':
      '<p foreach="users as n => each" key="{each.‸key}">{n.‸trim()}</p><p foreach="byId as id => each">{id.‸name}</p><p foreach="scores as goals">{goals.‸trim()}</p>',
    'slot variables':
      '<Card><slotContent name="owner" data="owner">{owner.‸age}</slotContent></Card><Rows rows="{users}"><slotContent data="each">{each.‸age}</slotContent></Rows>',
    'slot data': '<slot data="{title.‸a}">{title.‸b}</slot>',
    $event: '<p (click)="$event.‸key" (keydown)="$event.currentTarget.‸value"></p>',
    assignments: '<p (click)="‸count = title; ‸fixed = title"></p>',
    'global entries': '{t(‸"maybe")}',
    'a model that is read': '<input model="post.‸heading">',
    'a ref with no field': '<canvas #sheet (click)="sheet.‸value"></canvas>',
  },
  type_nullable: {
    member: '{‸user.name}',
    'outside the if': '<p if="user"></p><p>{‸user.name}</p>',
    'in a callback': '<p if="!post.author">{users.map(() => ‸user.id)}</p>',
    'a ref in the first render': '<input #field>{‸field.value}',
    call: '<p (click)="‸onDone()"></p>',
  },
  type_loop: {
    number: '<p foreach="‸count as n">{n.a}</p>',
    unknown: '<p foreach="‸mystery as n"></p>',
  },
  type_prop: {
    expression: '<Card ‸size="{title}" ‸user="{user}" />',
    literal: '<Card ‸tone="loud" ‸label ‸width="{count}em" />',
    setter: '<Card ‸limit="{title}" />',
    inherited: '<WideCard ‸size="{isOn}" />',
    generic: '<List ‸items="{names}" /><List items="{users}" ‸describe="{onKey}" />',
    spread: '<Card {...‸{ size: title }} />',
  },
  type_handler: {
    'another event': '<p (click)="‸onKey"></p>',
    'no function': '<p (click)="‸count"></p>',
    'maybe a function': '<p (click)="‸onDone"></p>',
  },
  type_model: {
    text: '<input model="‸count"><textarea model="‸size"></textarea>',
    number: '<input type="number" model="‸count">',
    'read-only': '<input model="‸fixed">',
    checkbox:
      '<input type="checkbox" model="‸title"><input type="checkbox" value="1" model="‸ids">',
    radio:
      '<input type="radio" value="xl" model="‸size"><input type="radio" value="1" model="‸amount">',
    select:
      '<select model="size"><option ‸value="xl"></option>‸<option>l</option></select><select model="title" multiple>‸<option>a</option></select>',
    component: '<Stars model="‸count" />',
  },
  type_ref: { element: '<div ‸#input></div>', component: '<Stars ‸#card />' },
  type_tag: { number: '<‸$count />' },
};
