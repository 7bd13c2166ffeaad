import type { Container, InjectionMetadata } from '../injection/container.js';
import type { ComponentLink } from './link.js';

export interface Hooks {
  init?(...args: unknown[]): unknown;
  mounting?(): unknown;
  mounted?(): unknown;
  rendered?(): unknown;
  destroy?(): unknown;
}

export function isThenable(value: unknown): value is PromiseLike<unknown> {
  return typeof (value as PromiseLike<unknown> | undefined)?.then === 'function';
}

/**
 * Runs `init` and `mounting`, sets the props and runs `mounted`, each after the one before has
 * settled. It returns a promise only if something really waits. `isLive` ends it early.
 */
export function runHooks(
  component: Hooks,
  container: Container,
  link: ComponentLink | undefined,
  setProps: () => void,
  isLive: () => boolean,
): Promise<void> | undefined {
  const { calls } = container;
  const { $initArguments } = component.constructor as InjectionMetadata;
  const steps = [
    () => component.init?.(...($initArguments?.(container, link!) ?? [])),
    () => component.mounting?.(),
    setProps,
    () => component.mounted?.(),
  ];

  const proceed = (hasWaited: boolean): Promise<void> | undefined => {
    if (!isLive()) return;
    for (let step = steps.shift(); step; step = steps.shift()) {
      const result = calls ? calls.attribute(component, step) : step();
      if (isThenable(result)) return Promise.resolve(result).then(() => proceed(true));
    }
    return calls?.hasCallsOf(component, hasWaited) ? calls.idle() : undefined;
  };
  return proceed(false);
}
