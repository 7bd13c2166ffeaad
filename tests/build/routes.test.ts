import { expect, test } from 'vitest';
import { brief, document, failure, project, routesFile, viewi } from './support.js';

test('the build needs no secret: server modules are stood in for', async () => {
  const app = await project({
    'app/api.server.ts': `if (!process.env.SECRET) throw new Error('Set SECRET.');
export class Database { table = (name: string) => ({ all: () => [name] }); }
export const prefix = '/v1';
export const names = ['a'];
export const connect = async () => new Database();
export default (router) => router.get('/mounted', () => 'mounted');`,
    'app/routes.ts': routesFile(
      `mount(router);
      router.get('/', Home);
      for (const name of api.names) router.get(\`\${prefix}/\${name}\`, database.table(name).all);
      router.get('/users', new Users().table('users').all);`,
      `import mount, { connect, Database, prefix } from './api.server.js';
      import * as api from './api.server';
      class Users extends Database {}
      const database = await connect();`,
    ),
  });
  expect((await app.build()).diagnostics).toEqual([]);
  const { url } = await app.start({ SECRET: 'set' });
  expect(await (await fetch(`${url}/v1/a`)).json()).toEqual(['a']);
  expect(await (await fetch(`${url}/users`)).json()).toEqual(['users']);
  expect((await fetch(`${url}/mounted`)).status).toBe(200);
});

test('a server whose page routes differ from the built table refuses to start', async () => {
  const app = await project({
    'app/routes.ts': routesFile(`router.get('/', Home);
      if (process.env.EXTRA_PAGE) router.get('/beta', Home);
      if (process.env.EXTRA_API) router.get('/api', () => 1);`),
  });
  await app.build();
  await expect(app.start({ EXTRA_PAGE: '1' })).rejects.toThrow(/Only now: GET \/beta to app\/Home/);
  expect((await fetch(`${(await app.start({ EXTRA_API: '1' })).url}/api`)).status).toBe(200);
});

test('a page route holds only what the browser can be given', async () => {
  const app = await project({
    'app/values.server.ts': "export const prefix = '/x';",
    'app/routes.ts': routesFile(
      [
        'router.get(`${prefix}/a`, Home);',
        "router.get('/b', Home, { since: new Date() });",
        "router.get('/c', Home).guard(Local);",
        "router.get('/d', () => 1, { since: new Date() }).guard(Local);",
      ].join('\n'),
      "import { prefix } from './values.server.js'; class Local { check() { return true; } }",
    ),
  });
  expect((await failure(app)).found).toEqual([
    'route_server_value app/routes.ts:4',
    'route_default_opaque app/routes.ts:5',
    'route_class_hidden app/routes.ts:6',
  ]);
});

test('an unreachable route is a warning, and a reachable one is not', async () => {
  const PAIRS: [earlier: string, later: string, isHidden: boolean][] = [
    ['get /{id}', 'get /new', true],
    ['get /{id}', 'get /{slug<int>}', true],
    ['get /{a<int>}/x', 'get /{b<int>}/x', true],
    ['get /*', 'get /a/{b?}', true],
    ['get /{a?}/{b}', 'get /{c}', true],
    ['get /{path<.+>}', 'get /{a}/{b}', true],
    ['all /x', 'post /x', true],
    ['get /new', 'get /{id}', false],
    ['get /{id<int>}', 'get /new', false],
    ['get /{id<int>}', 'get /{slug}', false],
    ['get /{id}', 'get /{id?}', false],
    ['get /{id}', 'get /{path<.+>}', false],
    ['get /{path<.+>}', 'get /*', false],
    ['get /x', 'post /x', false],
    ['get /x', 'all /x', false],
  ];
  const lines = PAIRS.map(([earlier, later], n) =>
    [earlier, later].map((route) => `router.${route.replace(' ', `('/${n}`)}', Home);`).join(' '),
  );
  lines.push(
    "router.get('/h', Home).host('a.test'); router.get('/h', Home); router.fallback(Home);",
  );
  const app = await project({ 'app/routes.ts': routesFile(lines.join('\n')) });
  const { diagnostics } = await app.build();
  expect(diagnostics.map(brief(app))).toEqual(
    PAIRS.flatMap(([, , isHidden], n) =>
      isHidden ? `route_unreachable app/routes.ts:${n + 4}` : [],
    ),
  );
  expect(diagnostics[0].message).toBe(
    'GET /0/new is never reached, because GET /0/{id} matches first.',
  );
});

test.each(['utf8', 'utf16le'] as const)(
  'the error page that app.ts names is bundled (%s)',
  async (encoding) => {
    const app = await project({
      'app/Oops.html': document('oops'),
      'app/app.ts': Buffer.from(
        `\uFEFFimport { createApp } from 'viewi/server';
import errorPage from './Oops.html';
import routes from './routes.js';
export default createApp({ routes, errorPage });`,
        encoding,
      ),
    });
    expect((await app.build()).pages.map(({ name }) => name)).toEqual(['Home', 'Oops']);
  },
);

test('viewi routes prints the table in the order of matching', async () => {
  const app = await project({
    'app/Member.ts': 'export class Member { check() { return true; } }',
    'app/api.server.ts': 'export const save = () => 1;',
    'app/routes.ts': routesFile(
      `router.fallback(Home);
      router.section('/admin', (admin) => admin.get('/{id<int>}', Home).name('item')).name('admin').guard(Member);
      router.post('/hook', save).crossOrigin().priority(1);`,
      "import { Member } from './Member.js'; import { save } from './api.server.js';",
    ),
  });
  expect(await viewi(app.root, 'routes')).toEqual({
    code: 0,
    stderr: '',
    stdout: `Method  Pattern           Target  Name        Guards  Notes
POST    /hook             save()                      cross-origin
GET     /admin/{id<int>}  Home    admin.item  Member
GET     /*                Home                        fallback
`,
  });
});
