import type { BaseComponent, ComponentClass } from '../../core/src/component/base-component.js';
import type { Props } from '../../core/src/component/props.js';
import type { HttpRequest } from '../../core/src/http/http-request.js';
import type { Token } from '../../core/src/injection/container.js';
import { mountStandalone } from '../../runtime-client/src/page/standalone.js';
import { cell, read, write } from '../../runtime-client/src/reactivity/cell.js';
import { toView } from '../../runtime-client/src/reactivity/views.js';
import { click, fill, findIn } from './dom.js';
import type { PropsOf, RenderOptions } from './options.js';
import { enterDocument } from './stage/enter-document.js';
import { Stage } from './stage/stage.js';
import type { StoreCall } from './stage/staged-store.js';
import { nextTurn } from './stage/test-calls.js';
import { viewsOf } from './views.js';

/** The options of `mount`. */
export interface MountOptions<T = BaseComponent> extends RenderOptions<T> {
  /** Handlers for what the component passes to `emitEvent`. */
  events?: Record<string, (value: never) => unknown>;
}

/** A component in the document. Its methods that return a promise end as `settle` does. */
export interface Mounted<T> {
  readonly instance: T;
  /** The element that it is mounted in. */
  readonly root: HTMLElement;
  /** Its `HttpClient` calls so far, as they left the interceptors. */
  readonly requests: readonly HttpRequest[];
  /** The actions of stores that it has called so far. */
  readonly actions: readonly StoreCall[];
  /** Where `ClientRoute` was told to go: URLs, and `'back'`. */
  readonly navigations: readonly string[];
  /** The first match. It throws if there is none. */
  find<E extends Element = HTMLElement>(selector: string): E;
  /** The text of the first match or of the whole, with its white space collapsed. */
  text(selector?: string): string;
  click(selector: string): Promise<void>;
  /** Enters a value in a text field or a `<select>`. */
  fill(selector: string, value: string): Promise<void>;
  /** Changes some props, as a parent would. */
  setProps(props: PropsOf<T>): Promise<void>;
  /** A service, as the component would be given it. */
  get<Service>(service: Token<Service>): Service;
  /** Waits until no call is in flight and the DOM is current. It rejects if anything has failed. */
  settle(): Promise<void>;
  /** Happens by itself at the end of the test. */
  unmount(): void;
}

/**
 * Shows a component in the test's document, and resolves once its hooks and their calls are done.
 *
 * @example
 * const counter = await mount(Counter, { props: { count: 2 } });
 * await counter.click('button');
 */
export async function mount<T extends BaseComponent>(
  component: ComponentClass<T>,
  options: NoInfer<MountOptions<T>> = {},
): Promise<Mounted<T>> {
  if (typeof document === 'undefined') {
    throw new Error("mount() needs a DOM: run this test in Vitest's happy-dom environment.");
  }
  const { view, startUp } = await viewsOf(component).client();
  const stage = await Stage.open(options, 'browser');
  const root = enterDocument(view, stage);

  const props = cell<Props>({ ...options.props });
  // The runtime would also pass the sender, which a mock's `toHaveBeenCalledWith` then sees.
  const events = Object.fromEntries(
    Object.entries(options.events ?? {}).map(([name, handler]) => [
      name,
      (value: unknown) => handler(value as never),
    ]),
  );
  const { instance } = await stage.attempt(async () => {
    await stage.startUp(startUp);
    const tag = { props: () => read(props), events };
    const shown = await mountStandalone(view, stage.container, root, tag);
    stage.onClose(shown.unmount);
    return shown;
  });

  const settle = async (): Promise<void> => {
    await stage.calls.idle();
    // A failed call that nobody took is reported a turn later.
    await nextTurn();
    stage.throwFailure();
  };
  const andSettle =
    <Args extends unknown[]>(action: (...args: Args) => void) =>
    async (...args: Args): Promise<void> => {
      action(...args);
      await settle();
    };

  return {
    instance: instance as T,
    root,
    requests: stage.transport.requests,
    actions: stage.container.actions,
    navigations: stage.route.navigations,
    find: (selector) => findIn(root, selector),
    text: (selector) =>
      (selector ? findIn(root, selector) : root).textContent.replace(/\s+/g, ' ').trim(),
    click: andSettle((selector) => click(findIn(root, selector))),
    fill: andSettle((selector, value) => fill(findIn(root, selector), value)),
    setProps: andSettle((changes) => write(props, { ...props.value, ...changes })),
    get: (service) => toView(stage.container.get(service)),
    settle,
    unmount: () => stage.close(),
  };
}
