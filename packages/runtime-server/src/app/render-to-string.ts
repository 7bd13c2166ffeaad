import { AsyncLocalStorage } from 'node:async_hooks';
import type { ComponentClass } from '../../../core/src/component/base-component.js';
import type { HeaderInput } from '../../../core/src/http/headers.js';
import { HttpRequest } from '../../../core/src/http/http-request.js';
import { RequestContext } from '../http/request-context.js';
import { asCurrentScope } from '../kernel/injection/proxy.js';
import type { Site } from './site.js';

/** The options of `app.renderToString`. */
export interface RenderToStringOptions {
  /** A visitor's request headers, so that the component's calls are made in their name. */
  headers?: HeaderInput;
  signal?: AbortSignal;
}

interface Level {
  depth: number;
  isOpen: boolean;
}

// An API route that renders a component which calls that route would recurse for ever, and only
// the async context links the two. It slows every promise, so it is on only during these renders.
const levels = new AsyncLocalStorage<Level>();
let openLevels = 0;

/** @internal */
export async function renderToString(
  site: Site,
  component: ComponentClass,
  props: Record<string, unknown> = {},
  { headers, signal }: RenderToStringOptions = {},
): Promise<string> {
  await site.kernel.boot();
  signal?.throwIfAborted();
  const outer = levels.getStore();
  const level = { depth: outer?.isOpen ? outer.depth + 1 : 1, isOpen: true };
  if (level.depth > site.limits.nesting) {
    throw new Error(
      `${component.name} is rendered inside ${site.limits.nesting} other renders (limits.nesting). ` +
        'Does it call the route that renders it?',
    );
  }

  const url = new URL(`${site.built.basePath}/`, site.origin ?? 'http://localhost');
  const request = new HttpRequest('GET', url.pathname, { headers, origin: url.origin });
  const context = new RequestContext(site, request, url, { bridge: site.hostBridge });
  const { scope } = context;
  const abort = (): void => scope.abort(signal!.reason);
  signal?.addEventListener('abort', abort);
  openLevels++;
  try {
    const render = async (): Promise<string[]> => {
      const { stores } = context;
      // Only of a page is it known which stores it reaches.
      if (stores) await Promise.all([stores.prepareRender([]), stores.load()]);
      const pieces = await scope.render(component, { props });
      await stores?.settle();
      return pieces;
    };
    return (await levels.run(level, () => asCurrentScope(context, render))).join('');
  } finally {
    level.isOpen = false;
    if (--openLevels === 0) levels.disable();
    signal?.removeEventListener('abort', abort);
    await context.close();
  }
}
