import { join } from 'node:path';
import { brotliDecompressSync, gunzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { component, document, failure, project, readTree, routesFile } from './support.js';

test.each([
  'node:fs',
  'fs/promises',
  'viewi/server',
  './db.server.js',
  './db.server.ts?raw',
  '#db',
])('browser code that imports %s fails with the chain', async (specifier) => {
  const app = await project({
    'package.json': '{ "type": "module", "imports": { "#db": "./app/db.server.ts" } }',
    'app/db.server.ts': 'export const rows = [];',
    'app/Home.html': document('<Card />'),
    'app/Card.html': '{text}',
    'app/Card.ts': component('Card', 'text = format();', "import { format } from './format.js';"),
    'app/format.ts': `\nimport * as server from '${specifier}';\nexport const format = () => String(server);`,
  });
  const { found, message } = await failure(app);
  expect(found).toEqual(['import_server_only app/format.ts:2']);
  expect(message).toContain(
    `only: app/Home.html → app/Card.html → app/Card.ts → app/format.ts → ${specifier}`,
  );
});

test('so does a controller whose only import is a decorator, which is compiled away', async () => {
  const app = await project({
    'app/Notes.ts': `import { Route } from 'viewi/server';
      export const LIMIT = 5;
      export class Notes { @Route('GET', '/notes') list() { return 'private'; } }`,
    'app/Home.ts': component('Home', 'count = LIMIT;', "import { LIMIT } from './Notes.js';"),
  });
  const { found, message } = await failure(app);
  expect(found).toEqual(['import_server_only app/Notes.ts:1']);
  expect(message).toContain('app/Home.ts → app/Notes.ts → viewi/server');
});

test.each([
  ['is in a server file', 'mail.server', { 'app/mail.server.ts': 'export class Mail {}' }],
  [
    'imports server code at some remove',
    'mail',
    {
      'app/mail.ts': "import { send } from './smtp.js'; export class Mail { send = send; }",
      'app/smtp.ts': "export { connect as send } from 'node:net';",
    },
  ],
  [
    'is provided in a server file',
    'mail',
    {
      'app/mail.ts': 'export abstract class Mail {}',
      'app/smtp.server.ts': `import { Provides } from 'viewi'; import { Mail } from './mail.js';
        @Provides(Mail) export class Smtp extends Mail {}`,
    },
  ],
  [
    'is declared in one, and provided outside',
    'mail.server',
    {
      'app/mail.server.ts': 'export abstract class Mail {}',
      'app/outbox.ts': `import { Provides } from 'viewi'; import { Mail } from './mail.server.js';
        @Provides(Mail) export class Outbox {}`,
    },
  ],
])('so does injecting through "import type" a service that %s', async (_, home, files) => {
  const app = await project({
    ...files,
    'app/Home.ts': component(
      'Home',
      'count = 0; constructor(private mail: Mail) { super(); }',
      `import type { Mail } from './${home}.js';`,
    ),
  });
  expect((await failure(app)).found[0]).toMatch(/^(import|injection)_server_only /);
});

test('a dynamic import and a guard are held to it too', async () => {
  const app = await project({
    'app/db.server.ts': 'export class Hidden { check() { return true; } }',
    'app/Gate.ts':
      "export class Gate { async check() { return !!(await import('./db.server.js')); } }",
    'app/routes.ts': routesFile(
      "router.get('/', Home).guard(Gate);\nrouter.get('/b', Home).guard(Hidden);",
      "import { Gate } from './Gate.js'; import { Hidden } from './db.server.js';",
    ),
  });
  expect((await failure(app)).found).toEqual([
    'route_class_hidden app/routes.ts:5',
    'import_server_only app/Gate.ts:1',
  ]);
});

test.each(['./texts/', './'])(
  'so is an import of %s and a variable, which bundles all that it could mean',
  async (prefix) => {
    const app = await project({
      'app/parts/texts/keys.server.ts': "export default 'secret';",
      'app/parts/load.ts': `\nexport const load = (name: string) => import(\`${prefix}\${name}.ts\`);`,
      'app/Home.ts': component(
        'Home',
        'count = 0; load = load;',
        "import { load } from './parts/load.js';",
      ),
    });
    const { found, message } = await failure(app);
    expect(found).toEqual(['import_server_only app/parts/load.ts:2']);
    expect(message).toContain('app/parts/load.ts → app/parts/texts/keys.server.ts');
  },
);

test('a package may switch Node’s modules off for the browser', async () => {
  const app = await project({
    'node_modules/both-sides/package.json': '{ "main": "index.js", "browser": { "fs": false } }',
    'node_modules/both-sides/index.js': "exports.side = require('fs').stat ? 'node' : 'browser';",
    'app/Home.ts': component('Home', 'count = side;', "import { side } from 'both-sides';"),
  });
  await app.build();
  expect(await (await fetch((await app.start()).url)).text()).toContain('node');
});

test('nothing that can be downloaded holds a trace of server code', async () => {
  const MARKER = 'server-only-7c1f';
  const app = await project({
    'app/db.server.ts': `export interface Row { id: number }\nexport const key = '${MARKER}-module';`,
    'app/helper.ts': `export const helper = () => '${MARKER}-helper'.length;`,
    'app/Home.ts': component(
      'Home',
      'count = 0; row?: Row;',
      "import type { Row } from './db.server.js';",
    ),
    'app/Receipt.html': `<p>${MARKER}-receipt {size}</p>`,
    'app/Receipt.ts': component(
      'Receipt',
      'size = key.length;',
      "import { key } from './db.server.js';",
    ),
    'app/routes.ts': routesFile(
      `// ${MARKER}-comment
      router.get('/', Home).transform((response) => ('${MARKER}-transform' ? response : response));
      router.get('/post/{id}', Home);
      router.get('/api/${MARKER}-path', () => (key + '${MARKER}-handler').length + helper());
      router.post('/pay', Receipt);`,
      "import { key } from './db.server.js'; import { helper } from './helper.js'; import { Receipt } from './Receipt.js';",
    ),
    'app/app.ts': `import { createApp } from 'viewi/server';
import routes from './routes.js';
process.title = '${MARKER}-app';
export default createApp({ routes });`,
  });
  await app.build();
  const { url } = await app.start();
  const built = await readTree(join(app.root, 'dist'));
  for (const part of ['module', 'helper', 'receipt', 'path', 'handler', 'app']) {
    expect(`${built['server.js']}`).toContain(`${MARKER}-${part}`);
  }

  const served = Object.keys(built).filter((name) => name.startsWith('public/'));
  expect(served.some((name) => name.endsWith('.js.map'))).toBe(true);
  for (const name of served) {
    const decode = name.endsWith('.br')
      ? brotliDecompressSync
      : name.endsWith('.gz')
        ? gunzipSync
        : String;
    expect(`${decode(built[name])}`, name).not.toContain(MARKER);
  }
  const others = Object.keys(built).filter((name) => !served.includes(name));
  for (const path of others.flatMap((name) => [name, `dist/${name}`, `_viewi/..%2F..%2F${name}`])) {
    const response = await fetch(`${url}/${path}`);
    expect(response.ok, path).toBe(false);
    expect(await response.text(), path).not.toContain(MARKER);
  }
  expect(await (await fetch(url)).text()).not.toContain(MARKER);
});
