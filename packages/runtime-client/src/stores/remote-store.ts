import { Store } from '../../../core/src/stores/store.js';
import { application } from '../navigation/application.js';
import { runAction } from './actions.js';
import { refuseWrite } from './read-only.js';
import { replicas } from './replica.js';
import { failure } from './requests.js';

/** All that the browser knows of a store's class. */
interface Outline {
  name: string;
  /** Its public fields and getters. */
  state: string[];
  actions: [name: string, parameterCount: number][];
  /** Its other public methods. */
  methods: string[];
}

/** Makes the class that stands for a store in the browser. */
export function remoteStore({ name, state, actions, methods }: Outline): new () => Store {
  const refuseCall = (method: string): never => {
    throw new TypeError(`${name}.${method} is not an @Action, so the browser cannot call it.`);
  };

  return class RemoteStore extends Store {
    static $lifetime = 'singleton';

    constructor() {
      super();
      const replica = replicas.get(name);
      if (!replica) throw new Error(`The store ${name} was not loaded for this page.`);
      replica.onUpdate = (previous, next) => announce(this, 'update', previous, next);
      Store.$link(this, {
        getState() {
          // So that a template or a watcher that calls it follows each field.
          for (const field of state) replica.read(field);
          return replica.copy();
        },
        reset: () => refuseCall('reset'),
      });

      for (const field of state) {
        Object.defineProperty(this, field, {
          enumerable: true,
          get: () => replica.read(field),
          set: () => refuseWrite(`${name}.${field}`),
        });
      }
      for (const method of methods) {
        Object.defineProperty(this, method, { value: () => refuseCall(method) });
      }
      for (const [action, count] of actions) {
        // As any method does, it ignores further arguments: a handler's event, or `map`'s index.
        const value = (...args: unknown[]): Promise<unknown> =>
          tracked(act(this, name, action, args.slice(0, count)));
        Object.defineProperty(this, action, { value });
      }
    }
  };
}

/** As on the server, a component waits for an action that its hook began and did not await. */
function tracked(result: Promise<unknown>): Promise<unknown> {
  application.calls!.track(result);
  // The tracker has handled `result`. A failure that nobody awaits must still show.
  return result.then();
}

async function act(store: Store, name: string, action: string, args: unknown[]): Promise<unknown> {
  for (const listener of Store.$listeners(store, `before ${action}`)) {
    if ((await listener(...args)) === false)
      throw failure(409, { detail: 'The change was refused.' });
  }
  const result = await runAction(name, action, args);
  announce(store, `after ${action}`, result, ...args);
  if (action === 'reset') announce(store, 'reset');
  return result;
}

/** The change has been made, and a listener that fails cannot undo it. */
function announce(store: Store, event: string, ...args: unknown[]): void {
  for (const listener of Store.$listeners(store, event)) {
    try {
      listener(...args);
    } catch (error) {
      reportError(error);
    }
  }
}
