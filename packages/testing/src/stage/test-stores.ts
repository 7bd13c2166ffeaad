import { Container, type Lifetime, type Token } from '../../../core/src/injection/container.js';
import type { Store } from '../../../core/src/stores/store.js';
import type { Replacement } from './replacements.js';
import { StagedActions } from './staged-actions.js';
import { stageStore, type StoreCall } from './staged-store.js';
import type { TestCalls } from './test-calls.js';

function isStore(type: Token): type is Token<Store> {
  return Object.hasOwn(type, '$store');
}

/** A container that also has one of each store, which lives in memory. */
export class ContainerWithStores extends Container {
  readonly actions: StoreCall[] = [];
  readonly #stores = new Map<Token, Store>();
  readonly #runner = new StagedActions(({ target, action, given = [] }, ended) => {
    this.actions.push({ store: target.definition.name, action, arguments: given });
    this.calls.track(ended);
  });

  constructor(
    override readonly calls: TestCalls,
    private readonly replacements: readonly Replacement[],
  ) {
    super();
  }

  override get<T>(token: Token<T>, implementation: Token<T> = token, lifetime?: Lifetime): T {
    if (!isStore(implementation)) return super.get(token, implementation, lifetime);
    if (!this.#stores.has(implementation)) {
      const given = this.replacements.findLast(({ service }) => service === implementation);
      const store = stageStore(implementation, this, given?.standIn ?? {}, this.#runner);
      this.#stores.set(implementation, store);
    }
    return this.#stores.get(implementation) as T;
  }
}
