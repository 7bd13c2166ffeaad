// The rules for actions that call actions. A server and `mount` each have code for them.
export const ACTIONS_APP = {
  'app/stores.ts': `import { Action, HttpError, Store } from 'viewi';
    /** What the listeners have heard, which no failure undoes. */
    const heard: string[] = [];

    export class Inner extends Store {
      values: string[] = [];
      constructor() {
        super();
        this.before('add', (value) => value !== 'vetoed');
        this.after('add', (_, value) => heard.push('after ' + value));
        this.on('reset', () => heard.push('reset'));
      }
      override onUpdate() { heard.push('inner updated'); }
      @Action async add(value: string) {
        const { length } = this.values;
        await Promise.resolve();
        this.values[length] = value;
        if (value === 'bad') throw new HttpError(418);
      }
      @Action async addTwo(first: string, second: string) { await this.add(first); await this.add(second); }
      @Action async empty(fails: boolean) { await this.reset(); if (fails) throw new HttpError(418); }
    }

    export class Outer extends Store {
      count = 0;
      constructor(private inner: Inner) {
        super();
        this.after('followed', () => this.inner.add('later'));
      }
      override onUpdate() { heard.push('outer updated'); }
      @Action async report() { return { count: this.count, values: this.inner.values, heard: heard.splice(0) }; }

      @Action async calls(value: string) { this.count++; await this.inner.add(value); }
      @Action async failsLast() { await this.calls('a'); throw new HttpError(402); }
      @Action async catches() {
        await this.calls('a');
        await this.inner.addTwo('b', 'bad').catch(() => this.count++);
      }
      @Action async unawaited() { void this.inner.add('a'); void this.inner.add('b'); }
      @Action async failsEarly() { void this.inner.add('a'); throw new HttpError(402); }
      @Action async together() { await Promise.allSettled(['a', 'bad', 'b'].map((value) => this.inner.add(value))); }
      @Action async mistypes() { await this.calls('a'); await this.inner.add(1 as never); }
      @Action async resets(fails: boolean) { await this.inner.add('a'); await this.inner.empty(fails).catch(() => {}); }
      @Action async followed() { this.count++; }
      @Action async unsendable() { await this.calls('a'); return new (class Thing {})(); }
      @Action async descends(levels: number): Promise<void> {
        if (levels > 1) await this.descends(levels - 1);
        this.count++;
      }
    }`,
  'app/Home.ts': `import { BaseComponent } from 'viewi';
    import { Outer } from './stores.js';
    export class Home extends BaseComponent { constructor(public outer: Outer) { super(); } }`,
  'app/Home.html': '<p (click)="outer.followed()">{outer.count}</p><ViewiAssets />',
  'app/routes.ts': `import { defineRoutes } from 'viewi/server';
    import { Home } from './Home.js';
    export default defineRoutes((router) => router.get('/', Home));`,
};

const undone = (status: number) => ({ status, count: 0, values: [], heard: [] });
const kept = (count: number, values: string[], heard: string[]) => ({
  status: 200,
  count,
  values,
  heard,
});

/** A rule, an action of `Outer` with its arguments, and what comes of it. */
export const ACTION_CASES: [string, [string, ...unknown[]], object][] = [
  [
    'a called action commits with its caller',
    ['calls', 'a'],
    kept(1, ['a'], ['outer updated', 'inner updated', 'after a']),
  ],
  ["a called action's failure undoes its caller", ['calls', 'bad'], undone(418)],
  ['so does a veto', ['calls', 'vetoed'], undone(409)],
  ['so does a wrong argument', ['mistypes'], undone(422)],
  ["a caller's failure undoes what it called", ['failsLast'], undone(402)],
  ['also what it did not await', ['failsEarly'], undone(402)],
  ['a result that cannot be sent undoes all', ['unsendable'], undone(500)],
  [
    'a caught failure undoes that action and its own calls',
    ['catches'],
    kept(2, ['a'], ['outer updated', 'inner updated', 'after a']),
  ],
  [
    'calls that nobody awaits join, in turn',
    ['unawaited'],
    kept(0, ['a', 'b'], ['inner updated', 'after a', 'after b']),
  ],
  [
    'a failure undoes no call beside it',
    ['together'],
    kept(0, ['a', 'b'], ['inner updated', 'after a', 'after b']),
  ],
  ['a reset is heard after the commit', ['resets', false], kept(0, [], ['after a', 'reset'])],
  ['an undone reset is not heard', ['resets', true], kept(0, ['a'], ['inner updated', 'after a'])],
  [
    "a listener's action commits by itself",
    ['followed'],
    kept(1, ['later'], ['outer updated', 'inner updated', 'after later']),
  ],
  ['calls may be 50 deep', ['descends', 50], kept(50, [], ['outer updated'])],
  ['and no deeper', ['descends', 51], undone(500)],
];
