import type { Token } from '../../../core/src/injection/container.js';
import { guardsOf } from '../../../core/src/routing/guards.js';
import type { StoreSnapshot } from '../../../core/src/stores/protocol.js';
import type { RequestContext } from '../http/request-context.js';
import type { MethodResolver } from '../kernel/injection/methods.js';
import type { Route } from '../routing/route.js';
import { ActionRunner, LOCK_HEADER } from './actions/action-runner.js';
import { linkStore } from './actions/link-store.js';
import type { Update } from './actions/update.js';
import type { Catalogue } from './catalogue.js';
import type { StoreDefinition } from './definition.js';
import type { Dependent } from './needs.js';
import type { StoreOptions } from './options.js';
import { PageTransfer } from './page-transfer.js';
import { LoadedStore } from './state/loaded-store.js';
import { publicState } from './state/public-state.js';
import { SEED_HEADER } from './visitor/cookies.js';
import { Visitor } from './visitor/visitor.js';

/** The stores of one request. Each `prepare` reads the record, once, if what comes next needs it. */
export class RequestStores {
  readonly visitor: Visitor;
  readonly options: StoreOptions;
  readonly loaded = new Map<Token, LoadedStore>();
  readonly actions: ActionRunner = new ActionRunner(this);

  #loading: Promise<void> | undefined;
  #hasRecord = false;
  /** Set once guards or components run, whose actions the browser will come to as well. */
  #transfer: PageTransfer | undefined;

  constructor(
    readonly context: RequestContext,
    readonly catalogue: Catalogue,
  ) {
    this.options = catalogue.options;
    this.visitor = new Visitor(context, catalogue);
  }

  /** Whether the response may hold a visitor's state. */
  get isUsed(): boolean {
    return this.#loading !== undefined;
  }

  load(): Promise<void> {
    this.context.isPersonal = true;
    return (this.#loading ??= this.visitor.load().then(() => void (this.#hasRecord = true)));
  }

  async prepareStores(stores: readonly StoreDefinition[]): Promise<void> {
    if (stores.some((store) => this.catalogue.readsRecord(store))) await this.load();
  }

  prepare(classes: readonly Dependent[], method?: MethodResolver): Promise<void> {
    const { catalogue } = this;
    const ofMethod = method ? catalogue.among(catalogue.needs.ofMethod(method)) : [];
    return this.prepareStores([...this.#neededBy(classes), ...ofMethod]);
  }

  /** For what runs in the browser too: these classes, and the page of this name. */
  prepareRender(classes: readonly Dependent[], page?: string): Promise<void> {
    const stores = [...this.#neededBy(classes), ...(page ? this.catalogue.ofPage(page) : [])];
    this.#transfer ??= new PageTransfer((store) => this.snapshotOf(store));
    for (const store of stores) if (store.isShipped) this.#transfer.stores.add(store);
    return this.prepareStores(stores);
  }

  prepareGuards({ guards, target }: Route): Promise<void> {
    const classes = [...this.context.site.built.views.startUp, ...guards];
    if (target.kind !== 'page') return this.prepare(classes);
    return this.prepareRender([...classes, ...guardsOf(target.page)]);
  }

  /** The container calls this, once for each store. */
  instantiate(definition: StoreDefinition): LoadedStore {
    const { type, name, persistence } = definition;
    const { container } = this.context;
    if (persistence !== 'none' && !this.#hasRecord) {
      container.refuse(
        `${type.name} is not loaded, since nothing on this route declares it. Inject it in a class, ` +
          `or use "await container.get(Stores).get(${type.name})".`,
      );
    }
    const loaded = new LoadedStore(definition, container);
    loaded.adopt(loaded.isPersisted ? this.visitor.entryOf(name) : undefined);
    linkStore(
      loaded,
      (update) => this.#perform(update),
      () => this.#stateOf(loaded),
    );
    this.loaded.set(type, loaded);
    return loaded;
  }

  get({ type }: StoreDefinition): LoadedStore {
    this.context.container.get(type);
    return this.loaded.get(type)!;
  }

  adoptRecord(): void {
    for (const store of this.loaded.values()) {
      if (store.isPersisted) store.adopt(this.visitor.entryOf(store.definition.name));
    }
  }

  mayWriteRecord({ definition }: LoadedStore): boolean {
    const { catalogue } = this;
    return catalogue.reachesAll(definition) || catalogue.readsRecord(definition);
  }

  snapshotOf(definition: StoreDefinition): StoreSnapshot {
    // Any other store would seem to change its visitor, between requests that read the record or not.
    const visitor = this.catalogue.readsRecord(definition) ? this.visitor : undefined;
    const state = this.#stateOf(this.get(definition));
    return {
      name: definition.name,
      visitor: visitor?.clientId?.slice(0, 12) ?? '',
      revision: visitor?.record?.revision ?? 0,
      state,
    };
  }

  /** The `stores` of the page's state as JSON, or `''`. */
  transferred(): string {
    const transfer = this.#transfer;
    if (!transfer?.stores.size) return '';
    return JSON.stringify(transfer.finish());
  }

  /** The error page hydrates with nothing of the render that failed. */
  dropTransfer(): void {
    this.#transfer = undefined;
  }

  bridgedHeaders(): Record<string, string | undefined> {
    const isInsideAction = this.actions.isInsideAction && this.visitor.isLocked;
    const lock = isInsideAction ? '1' : this.context.request.headers[LOCK_HEADER];
    return { [SEED_HEADER]: this.visitor.cookies.seed, ...(lock && { [LOCK_HEADER]: lock }) };
  }

  /** Reads the record again, after a bridged call that may have changed it. */
  async refresh(): Promise<void> {
    if (!this.#hasRecord || this.actions.isInsideAction || this.actions.overrun) return;
    const refreshed = this.actions.between(async () => {
      await this.visitor.load();
      for (const store of this.loaded.values()) store.refuseStrayWrites();
      this.adoptRecord();
    });
    // The action that holds the lock may itself be waiting for whoever made the call.
    if (this.visitor.isLocked) refreshed.catch((error: unknown) => this.context.report(error));
    else await refreshed;
  }

  /** Comes before the response, which must carry the cookie of an action that nobody awaited. */
  async settle(): Promise<void> {
    await this.actions.idle();
    this.actions.isAnswered = true;
    if (!this.actions.overrun) for (const store of this.loaded.values()) store.refuseStrayWrites();
  }

  #perform(update: Update): Promise<unknown> {
    const { actions, context } = this;
    if (!this.#transfer || actions.isCalledByStore || actions.isAnswered)
      return actions.perform(update);
    const outcome = this.#transfer.record(update, actions.isIdle, (inspect) =>
      actions.perform(update, inspect),
    );
    context.scope.container.calls!.track(outcome);
    // The tracker has handled `outcome`. A failure that nobody awaits must still show.
    return outcome.then();
  }

  #neededBy(classes: readonly Dependent[]): StoreDefinition[] {
    return classes.flatMap((type) => this.catalogue.among(this.catalogue.needs.ofClass(type)));
  }

  #stateOf(store: LoadedStore): string {
    const { context } = this;
    const report = (error: unknown): unknown => context.report(error);
    // A template may well ask for a getter only in the states in which it has a value.
    return publicState(store, (error) => context.site.built.development && report(error), report);
  }
}
