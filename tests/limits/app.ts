import type { Files } from '../support/files.js';

const component = (
  name: string,
  members: string,
) => `import { BaseComponent, ClientRoute, HttpClient } from 'viewi';
export class ${name} extends BaseComponent { ${members} }`;

/** A tree that is `left` levels deep, where each node has `width` children. */
function tree(name: string, child: string, hook = ''): Files {
  const members = `left = 0; width = 1; own = ${name}; ${hook}
  get children() { return this.left > 0 ? Array.from({ length: this.width }) : []; }`;
  const tag = child.replace('@', 'left="{left - 1}" width="{width}"');
  return {
    [`app/${name}.ts`]: component(name, members),
    [`app/${name}.html`]: `<i class="node"></i><template foreach="children as child">${tag}</template>`,
  };
}

/** The ways in which a component can come to hold itself. */
const RECURSIVE: Record<string, Files> = {
  Plain: tree('Plain', '<Plain @ />'),
  Waiting: tree('Waiting', '<Waiting @ />', 'async mounted() {}'),
  Dynamic: tree('Dynamic', '<{own} @ />'),
  Delayed: tree('Delayed', '<DelayRender><Delayed @ /></DelayRender>'),
  Guarded: tree('Guarded', '<ErrorBoundary><Guarded @ /></ErrorBoundary>'),
};

export const TREES = Object.keys(RECURSIVE);

const BLOCKS = 30;
const HEAVY = `${'<template if="left">'.repeat(BLOCKS)}<Heavy @ />${'</template>'.repeat(BLOCKS)}`;

export const LIMITS_APP: Files = {
  ...Object.assign({}, ...Object.values(RECURSIVE)),
  ...tree('Heavy', HEAVY),
  'app/Trees.ts': component(
    'Trees',
    `kind = ''; levels = 0; width = 0; isShown = true;
  init(route: ClientRoute, kind: string, levels: number, width: number) {
    Object.assign(this, { kind, levels, width, isShown: !route.query.later });
  }`,
  ),
  'app/Trees.html': `<button (click)="isShown = !isShown">{isShown ? 'Hide' : 'Show'}</button>
<div if="isShown">${[...TREES, 'Heavy'].map((name) => `<${name} if="kind === '${name}'" left="{levels - 1}" width="{width}" />`).join('')}</div><ViewiAssets />`,

  'app/Grid.ts': component(
    'Grid',
    `kind = ''; cells: unknown[] = [];
  init(kind: string, side: number) { this.kind = kind; this.cells = Array.from({ length: side }); }
  work() { for (const end = Date.now() + 1; Date.now() <= end; ); return 'x'.repeat(1000); }`,
  ),
  'app/Grid.html': `<p foreach="cells as row"><template foreach="cells as column => cell">
<b if="kind === 'text'">{column}${'.'.repeat(100)}</b><Waiting else-if="kind === 'waiting'" /><b else>{work()}</b></template></p>`,

  'app/Calls.ts': component(
    'Calls',
    `outcome = '';
  async init(http: HttpClient, route: ClientRoute) {
    const { url, times = 1 } = route.query;
    try {
      for (let count = 0; count < Number(times); count++) await http.get(url);
      this.outcome = 'answered';
    } catch (error: any) {
      this.outcome = error.message + ' ' + error.cause?.message;
    }
  }`,
  ),
  'app/Calls.html': '<pre id="out">{JSON.stringify(outcome)}</pre><ViewiAssets />',
  'app/Relay.ts': component(
    'Relay',
    `left = 0; answer = '';
  constructor(private http: HttpClient) { super(); }
  async mounted() { this.answer = this.left > 1 ? await this.http.get('/api/render/' + (this.left - 1)) : 'end'; }`,
  ),
  'app/Relay.html': '{answer}',

  'app/faults.server.ts': `import { Readable } from 'node:stream';
import { gzipSync } from 'node:zlib';
export const errors: string[] = [];
export const endless = () => new Readable({ read() { setImmediate(() => this.push(Buffer.alloc(65536))); } });
/** Members of a gzip file add up, so this holds 4 GiB. */
export const bomb = () => Buffer.concat(Array(4096).fill(gzipSync(Buffer.alloc(2 ** 20))));`,
  'app/routes.ts': `import { HttpClient, HttpResponse } from 'viewi';
import { defineRoutes } from 'viewi/server';
import { Calls } from './Calls.js';
import { bomb, endless, errors } from './faults.server.js';
import { Grid } from './Grid.js';
import { Relay } from './Relay.js';
import { Trees } from './Trees.js';

class Chain {
  async follow(http: HttpClient, left: number) { return left > 0 ? http.get('/api/chain/' + (left - 1)) : 'end'; }
}

export default defineRoutes((router) => {
  router.get('/tree/{kind}/{levels}/{width}', Trees);
  router.get('/grid/{kind}/{side}', Grid);
  router.get('/calls', Calls);
  router.get('/errors', () => errors.splice(0));
  router.get('/echo/*', () => 'ok');
  router.post('/length', async (request) => (await request.bytes()).length);
  router.get('/api/text/{length}', ({ params }) => new HttpResponse('x'.repeat(Number(params.length))));
  router.get('/api/endless', () => new HttpResponse(endless()));
  router.get('/api/bomb', () => new HttpResponse(bomb(), { headers: { 'content-encoding': 'gzip' } }));
  router.get('/api/hanging', () => new Promise(() => {}));
  router.get('/api/hop/{left}', ({ params }) => (params.left === '0' ? 'end' : HttpResponse.redirect('/api/hop/' + (Number(params.left) - 1))));
  router.get('/api/chain/{left}', [Chain, 'follow']);
  router.get('/api/render/{left}', ({ params }) => (globalThis as any).app.renderToString(Relay, { left: Number(params.left) }));
});`,
  'app/app.ts': `import { createApp } from 'viewi/server';
import { errors } from './faults.server.js';
import routes from './routes.js';
export default createApp({
  routes,
  deadline: Number(process.env.DEADLINE ?? 100_000),
  onError: (error: any) => errors.push([error.message, error.cause?.message].join(' ').trim()),
});`,
  'server.ts': `import express from 'express';
import { viewi } from 'viewi/express';
import { listen } from 'viewi/server';
import app from './app/app.js';
Object.assign(globalThis, { app });
await listen(app, express().use(express.json({ limit: '20mb' })).use(viewi(app)));`,
};
