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
