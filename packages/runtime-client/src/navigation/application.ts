/** The running application. A document has one. */

import { Container } from '../../../core/src/injection/container.js';
import { readPageState, type PageState } from '../http/page-state.js';
import type { StartOptions } from './start-options.js';
import type { Visit } from './visit.js';

/**
 * Gives a container one built-in service. `visit` is there while the container's page is on its
 * way. It runs again, without, once that page is shown and whenever its URL changes.
 */
export type Provider = (container: Container, visit?: Visit) => void;

/** Holds the singletons. */
export const application = new Container();
export let options: StartOptions;
export let state: PageState;

export function configure(startOptions: StartOptions): void {
  options = startOptions;
  state = readPageState();
}

export function provide(container: Container, visit?: Visit): void {
  for (const provider of options.providers) provider(container, visit);
}
