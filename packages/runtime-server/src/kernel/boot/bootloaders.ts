import type { Container } from '../injection/container.js';
import { resolverOf } from '../injection/methods.js';
import { Bootloader, type BootloaderClass } from './bootloader.js';
import { isEnabled } from './conditions.js';

type Hook = 'init' | 'boot' | 'shutdown';

/** The application's bootloaders. One of them can inject this to load others. */
export class Bootloaders {
  readonly #container: Container;
  readonly #instances = new Map<BootloaderClass, Bootloader>();
  /** Those whose dependencies or `init` are under way, outermost first. */
  readonly #loading: BootloaderClass[] = [];
  /** Those whose `init` has ended, in that order. */
  readonly #loaded: BootloaderClass[] = [];
  readonly #booted = new Set<BootloaderClass>();
  #phase: 'init' | 'boot' | 'done' = 'init';
  #turn: Promise<unknown> = Promise.resolve();

  /** @internal */
  constructor(container: Container) {
    this.#container = container;
    container.bindInjector(Bootloader, (type) => this.#instanceOf(type as BootloaderClass));
  }

  /** Loads those that are not loaded yet. Await it: from a `boot`, it also boots them. */
  load(...bootloaders: BootloaderClass[]): Promise<void> {
    if (this.#phase === 'done') {
      return Promise.reject(new Error('Bootloaders cannot be loaded after the boot.'));
    }
    const loading = this.#loadAll(bootloaders);
    // The boot waits for it and fails with it, even if the caller forgot to.
    this.#turn = Promise.all([this.#turn, loading]);
    this.#turn.catch(() => {});
    return loading;
  }

  /** @internal */
  async bootAll(): Promise<void> {
    await this.#turn;
    this.#phase = 'boot';
    await this.#boot(this.#loaded);
    await this.#turn;
    this.#phase = 'done';
  }

  /** @internal One that fails keeps no other from its turn. */
  async shutDown(report: (error: unknown) => void): Promise<void> {
    this.#phase = 'done';
    for (const type of this.#loaded.splice(0).reverse()) {
      await this.#call(type, 'shutdown').catch(report);
    }
  }

  async #loadAll(types: readonly BootloaderClass[]): Promise<void> {
    const known = this.#loaded.length;
    for (const type of types) await this.#init(type);
    if (this.#phase === 'boot') await this.#boot(this.#loaded.slice(known));
  }

  async #init(type: BootloaderClass): Promise<void> {
    this.#check(type);
    if (this.#instances.has(type) || !isEnabled(type, this.#container)) return;
    if (this.#loading.includes(type)) {
      const circle = [...this.#loading.slice(this.#loading.indexOf(type)), type];
      const names = circle.map(({ name }) => name).join(' → ');
      throw new Error(`Bootloaders depend on each other in a circle: ${names}.`);
    }
    this.#loading.push(type);
    try {
      for (const dependency of type.dependencies ?? []) await this.#init(dependency);
      const container = this.#container;
      this.#instances.set(
        type,
        container.onBehalfOf(type.name, () => container.create(type)),
      );
      await this.#call(type, 'init');
      this.#loaded.push(type);
    } finally {
      this.#loading.splice(this.#loading.lastIndexOf(type), 1);
    }
  }

  async #boot(types: readonly BootloaderClass[]): Promise<void> {
    for (const type of types) {
      if (this.#booted.has(type)) continue;
      this.#booted.add(type);
      await this.#call(type, 'boot');
    }
  }

  async #call(type: BootloaderClass, hook: Hook): Promise<void> {
    const instance = this.#instances.get(type) as Partial<
      Record<Hook, (...args: unknown[]) => unknown>
    >;
    if (!instance[hook]) return;
    if (Object.hasOwn(instance, hook)) {
      throw new TypeError(`${type.name}.${hook} must be a method, not a field.`);
    }
    const resolve = resolverOf(type, hook);
    const container = this.#container;
    await instance[hook](...container.onBehalfOf(`${type.name}.${hook}`, () => resolve(container)));
  }

  #check(type: unknown): void {
    if (typeof type === 'function' && type.prototype instanceof Bootloader) return;
    const owner = this.#loading.at(-1);
    const what = typeof type === 'function' ? type.name : typeof type;
    throw new TypeError(
      `${owner ? `${owner.name} depends on` : 'The bootloaders include'} ${what}, which is not ` +
        `a class that extends Bootloader.${type === undefined ? ' Do two of their files import each other in a circle?' : ''}`,
    );
  }

  #instanceOf(type: BootloaderClass): Bootloader {
    const instances = [...this.#instances.values()];
    return (
      this.#instances.get(type) ??
      instances.find((instance) => instance instanceof type) ??
      this.#container.refuse(`${type.name} is not loaded. Name it in "static dependencies".`)
    );
  }
}
