// What the generated browser entry imports. Unstable: only the build may rely on it.
import { Container } from '../../core/src/injection/container.js';
import { locationOf } from '../../core/src/routing/match.js';
import { dropTransferredCalls } from './http/page-state.js';
import { application, configure, options, provide, state } from './navigation/application.js';
import { hasMovedUnseen } from './navigation/history.js';
import { show } from './navigation/locations.js';
import { startNavigation } from './navigation/navigator.js';
import type { StartOptions } from './navigation/start-options.js';
import { hydratePage, type Page } from './page/page.js';

export { rerunGuards } from './navigation/first-guards.js';
export * from './navigation/providers.js';
export type { StartOptions };

/** Brings the page that the server rendered to life, and takes over navigation. */
export function start(startOptions: StartOptions): void {
  if (hasMovedUnseen()) return location.reload();
  configure(startOptions);
  show(locationOf(new URL(location.href), options.basePath, state.params));
  provide(application);
  startNavigation(hydrate);
}

async function hydrate(): Promise<Page | undefined> {
  try {
    const [{ view }] = await Promise.all([options.pages[state.page](), runStartUp()]);
    const container = new Container(application);
    container.params = state.params;
    provide(container);
    await options.guard?.(container);
    return await hydratePage(view, container);
  } catch (error) {
    // Loading again could fail again, for ever. The server's HTML stays, and its links work.
    reportError(error);
  } finally {
    dropTransferredCalls(state);
  }
}

async function runStartUp(): Promise<void> {
  for (const service of options.startUp) {
    await (application.get(service) as { setUp?(): unknown }).setUp?.();
  }
}
