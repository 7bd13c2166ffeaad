import type { Token } from '../../../../core/src/injection/container.js';
import { ofNearestBase, type Binding, type Injector } from './bindings.js';

/** What one container has been told. Most are told nothing, so the maps are made at first use. */
export class Registry {
  values: Map<Token, unknown> | undefined;
  bindings: Map<Token, Binding> | undefined;
  injectors: Map<Token, Injector<unknown>> | undefined;

  constructor(readonly parent: Registry | undefined) {}

  /** Whether `token` has a value, a binding or an injector, here or further out. */
  has(token: Token): boolean {
    return Boolean(this.#names(token) || this.#ownInjectorOf(token) || this.parent?.has(token));
  }

  injectorOf(token: Token): Injector<unknown> | undefined {
    return this.#ownInjectorOf(token) ?? this.parent?.injectorOf(token);
  }

  /** Whether `token` has a value or a binding that ends with a scope. */
  isSetInScope(token: Token): boolean {
    if (!this.parent) return false;
    return this.#names(token) || this.parent.isSetInScope(token);
  }

  #names(token: Token): boolean {
    return Boolean(this.values?.has(token) || this.bindings?.has(token));
  }

  #ownInjectorOf(token: Token): Injector<unknown> | undefined {
    return this.injectors && ofNearestBase(this.injectors, token);
  }
}
