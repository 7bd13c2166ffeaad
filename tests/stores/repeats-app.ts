/** Each run of a body, a middleware or a listener prints a line with the call's label. */
export const REPEATS_APP = {
  'server.ts': `import express from 'express';
    import { viewi } from 'viewi/express';
    import { listen } from 'viewi/server';
    import app from './app/app.js';
    import { gate } from './app/gate.js';
    const now = Date.now;
    const server = express();
    server.post('/open', (_, response) => { gate.open(); response.end(); });
    server.post('/ahead/:time', (request, response) => {
      Date.now = () => now() + Number(request.params.time);
      response.end();
    });
    server.post('/print/:text', (request, response) => { console.log(request.params.text); response.end(); });
    await listen(app, server.use(viewi(app)));`,
  'app/gate.ts': 'export const gate = { open() {} };',
  'app/stores.ts': `import { Action, HttpError, Persist, Store } from 'viewi';
    import { Stores } from 'viewi/server';
    import { z } from 'zod';
    import { gate } from './gate.js';
    const taken = new Set<string>();
    const Free = z.string().refine((name) => !taken.has(name));
    const Noted = z.string().refine((label) => (console.log('checked', label), true));

    export class Points extends Store {
      points = 0;
      @Action async earn() { this.points++; }
    }
    @Persist('session')
    export class Draft extends Store {
      edits = 0;
      constructor(private stores: Stores) { super(); }
      @Action async edit() { this.edits++; }
      @Action async publish() { await (await this.stores.get(Points)).earn(); }
      @Action async leave() { this.edits++; await this.stores.forget(); }
    }
    export class Staff extends Store {
      constructor(private points: Points) { super(); throw new HttpError(403); }
    }
    export class Tally extends Store {
      count = 0;
      private label = '';
      constructor(private points: Points) {
        super();
        this.before('bump', (label) => console.log('ran', label, 'before'));
        this.after('bump', (_, label) => console.log('ran', label, 'after'));
      }
      override middlewares() {
        return [(update: any, next: any) => (console.log('ran', update.arguments[0], 'middleware'), next())];
      }
      override onUpdate() { console.log('ran', this.label, 'onUpdate'); }
      @Action async bump(label: string) {
        console.log('ran', (this.label = label), 'body');
        await this.points.earn();
        return ++this.count;
      }
      @Action(Noted) async held(label: string, size: number) {
        await new Promise<void>((resolve) => { gate.open = resolve; console.log('waiting', label); });
        const count = await this.bump(label);
        return size ? 'x'.repeat(size) : count;
      }
      @Action async give(text: string) { this.count++; return text; }
      @Action async touch() { this.count++; }
      @Action async look() { return this.count; }
      @Action async above(least: number) {
        if (this.count++ < least) throw new HttpError(409);
      }
      @Action(Free) async take(name: string) { taken.add(name); return ++this.count; }
    }`,
  'app/Home.ts': `import { BaseComponent } from 'viewi';
    import { Draft, Points, Tally } from './stores.js';
    export class Home extends BaseComponent {
      constructor(public tally: Tally, public points: Points, public draft: Draft) { super(); }
      rendered() { Object.assign(window, { tally: this.tally }); }
    }`,
  'app/Home.html': '<p>{tally.count} {points.points}</p><ViewiAssets />',
  'app/Office.ts': `import { BaseComponent } from 'viewi';
    import { Staff } from './stores.js';
    export class Office extends BaseComponent { constructor(public staff: Staff) { super(); } }`,
  'app/Office.html': '<p>Office</p><ViewiAssets />',
  'app/routes.ts': `import { defineRoutes } from 'viewi/server';
    import { Home } from './Home.js';
    import { Office } from './Office.js';
    export default defineRoutes((router) => { router.get('/', Home); router.get('/office', Office); });`,
};
