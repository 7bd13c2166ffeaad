import { join } from 'node:path';
import { expect, test } from 'vitest';
import { Loader } from '../../dist/compiler/src/bundler/loader.js';
import { compile } from '../../dist/compiler/src/index.js';
import { directoryForTest, type Files } from '../support/files.js';
import { component } from './support.js';

/** Compiles the files, and loads each class file for one side. */
async function load(files: Files, target: 'server' | 'client') {
  const compilation = compile({ root: await directoryForTest(files) });
  const loader = new Loader(compilation, target);
  const problems = [...compilation.diagnostics];
  const code: Record<string, string | undefined> = {};
  for (const path of Object.keys(files).filter((name) => name.endsWith('.ts'))) {
    const loaded = await loader.load({ path: join(compilation.program.root, path), suffix: '' });
    problems.push(...(loaded!.errors ?? []));
    code[path] = loaded!.code;
  }
  return { code, problems: problems.map((problem) => problem.code) };
}

const store = (members: string, decorator = '') =>
  `import { Action, Persist, Store } from 'viewi'; import { z } from 'zod';
  ${decorator} export class Notes extends Store { ${members} }`;

test.each([
  [store('@Action(z.string().transform((s) => s.trim())) async add(text: string) {}'), 's.trim()'],
  [store('', "@Persist('file', { migrate: (old) => upgrade(old) })"), 'upgrade(old)'],
  [
    `import { Route } from 'viewi/server';
    export class Notes {
      @Route('GET', '/', { middleware: [(request, next) => { audit(); return next(request); }] })
      list() {}
    }`,
    'audit();',
  ],
  [store('@Action(z.literal(`a\n  b\\\nc`)) async add(text: string) {}'), '`a\n  bc`'],
])('the code in a decorator is kept as it is: %s', async (source, kept) => {
  const { code, problems } = await load({ 'app/Notes.ts': source }, 'server');
  expect(problems).toEqual([]);
  expect(code['app/Notes.ts']).toContain(kept);
});

test('a class with a check method need not be a guard', async () => {
  const { problems } = await load(
    {
      'app/rules.ts': `export abstract class Rule { constructor(public field: string) {} }
        export class Required extends Rule { check(value: string) { return value !== ''; } }`,
    },
    'client',
  );
  expect(problems).toEqual([]);
});

test("a parent's services cannot follow others as a rest parameter", async () => {
  const { problems } = await load(
    {
      'app/Clock.ts': 'export class Clock {}',
      'app/Page.html': '',
      'app/Page.ts': `import { BaseComponent } from 'viewi'; import { Clock } from './Clock.js';
        abstract class Base extends BaseComponent { constructor(public clock: Clock) { super(); } }
        export class Page extends Base {
          constructor(own: Clock, ...rest: ConstructorParameters<typeof Base>) { super(...rest); }
        }`,
    },
    'server',
  );
  expect(problems).toEqual(['injection_type']);
});

const injecting = (service: string) => ({
  'app/users.server.ts':
    'export interface User {} export const user = {}, Audited = (base) => base;',
  'app/Session.ts': service,
  'app/Page.html': '',
  'app/Page.ts': component(
    'Page',
    'constructor(public session: Session) { super(); }',
    "import { Session } from './Session.js';",
  ),
});

test.each([
  "import type { User } from './users.server.js'; enum Role { User } const first = Role.User;",
  "import { User } from './users.server.js'; const labels = { User: 'user' }; let last: User;",
  "import { type user } from './users.server.js'; const keep = (user: unknown) => user;",
  "import type { User } from './users.server.js'; export type { User };",
  "export { type User } from './users.server.js';",
])('a type from a server file does not make a service server code: %s', async (lines) => {
  const { code, problems } = await load(injecting(`${lines} export class Session {}`), 'client');
  expect(problems).toEqual([]);
  expect(code['app/Session.ts']).not.toContain('users.server');
});

test.each([
  "import { user } from './users.server.js'; export class Session { state = { user }; }",
  "import { user } from './users.server.js'; export { user as current }; export class Session {}",
  "export { type User, user } from './users.server.js'; export class Session {}",
  "import { Audited } from './users.server.js'; export class Session extends Audited(Object) {}",
])('a value from one does: %s', async (service) => {
  expect((await load(injecting(service), 'client')).problems).toEqual(['injection_server_only']);
});

const TYPES = `export enum Tab { Posts = 'posts', Likes = 'likes' }
  export enum Level { Low, High = 5, Top }
  export enum Flags { Read = 1 << 0, Write }
  export const SORTS = ['new', 'top'] as const, LOOSE = ['a'], FIRST = 1, OPTIONS = { size: 1 };
  export const VIEWS = <const>['grid', 'list'];
  export const Size = { Small: 's', Large: 'l' } as const;
  export type Size = (typeof Size)[keyof typeof Size];
  export interface Row { id: number }`;

const routed = (parameter: string) => ({
  'app/types.ts': TYPES,
  'app/Page.html': '',
  'app/Page.ts': component(
    'Page',
    `init(${parameter}) {}`,
    "import { FIRST, Flags, Level, LOOSE, OPTIONS, Row, Size, SORTS, Tab, VIEWS } from './types.js';",
  ),
});

test.each([
  ['value: Tab = Tab.Posts', '"string", true, ["posts", "likes"]'],
  ['value = Tab.Posts', '"string", true, ["posts", "likes"]'],
  ['value?: Tab.Likes', '"string", false, ["likes"]'],
  ['value: Level', '"number", false, [0, 5, 6]'],
  ['value: Flags', '"number", false'],
  ["value: keyof typeof Tab = 'Posts'", '"string", true, ["Posts", "Likes"]'],
  ["value: (typeof SORTS)[number] = 'new'", '"string", true, ["new", "top"]'],
  ['value: (typeof VIEWS)[number]', '"string", false, ["grid", "list"]'],
  ['value: Size = Size.Small', '"string", true, ["s", "l"]'],
  ['value = FIRST', '"number", true'],
  ["value?: number & { brand: 'id' }", '"number", false'],
])('%s is a route parameter', async (parameter, expected) => {
  const { code, problems } = await load(routed(parameter), 'server');
  expect(problems).toEqual([]);
  expect(code['app/Page.ts']).toContain(`routeParameter($container, "value", ${expected})`);
});

test.each([
  ["value: keyof Row = 'id'", ['injection_type']],
  ['value?: keyof Row', ['injection_type']],
  ["value: (typeof LOOSE)[number] = 'a'", ['injection_type']],
  ['value: string | number = 1', ['injection_type']],
  ['value: typeof OPTIONS = OPTIONS', []],
  ['value = OPTIONS', []],
])('%s is none, which is an error if it looks like one', async (parameter, expected) => {
  const { code, problems } = await load(routed(parameter), 'server');
  expect(problems).toEqual(expected);
  expect(code['app/Page.ts']).not.toContain('routeParameter');
});

test.each(['@Inject set clock(value: Clock) {}', '@Inject static clock: Clock;'])(
  '%s is refused',
  async (member) => {
    const before = "import { Inject } from 'viewi'; class Clock {}";
    const files = { 'app/Page.html': '', 'app/Page.ts': component('Page', member, before) };
    expect((await load(files, 'server')).problems).toEqual(['decorator_invalid']);
  },
);

test('a call right after a keyword stays apart from it', async () => {
  const members = 'mounted() { if (this._uid) return; else[1].map(String); }';
  const files = { 'app/Page.html': '', 'app/Page.ts': component('Page', members) };
  expect((await load(files, 'server')).code['app/Page.ts']).toMatch(/else\s+\$\$\.dropped/);
});

test('a class that is given to a function is no ancestor, unless that extends it', async () => {
  const source = `import { Singleton } from 'viewi';
    class User { constructor(public name: string) {} }
    const Repository = (Entity: unknown) => class { entity = Entity; };
    @Singleton export class Users extends Repository(User) {}`;
  expect((await load({ 'app/Users.ts': source }, 'client')).problems).toEqual([]);
});
