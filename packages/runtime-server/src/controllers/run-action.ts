import type { RequestContext } from '../http/request-context.js';
import { callableOf } from '../kernel/layers.js';
import type { Action } from './action.js';
import type { ActionInterceptor } from './interceptor.js';

type Controller = Record<string, (...args: readonly unknown[]) => unknown>;

/** Gives what the action, or an interceptor in its place, returns. */
export async function runAction(
  { controller, action, resolveArguments }: Action,
  own: readonly ActionInterceptor[],
  { container, request, site, stores }: RequestContext,
): Promise<unknown> {
  const interceptors = [...site.kernel.pipeline.interceptors, ...own];
  if (stores) await stores.prepare([controller, ...interceptors], resolveArguments);
  const proceed = async (index: number, args: readonly unknown[]): Promise<unknown> => {
    if (index === interceptors.length) {
      return (container.get(controller) as Controller)[action](...args);
    }
    const intercept = callableOf(interceptors[index], 'intercept', container);
    const call = { controller, action, arguments: args, request };
    return intercept(call, (changed = args) => proceed(index + 1, changed), container);
  };
  const name = `${controller.name}.${action}`;
  return proceed(
    0,
    container.onBehalfOf(name, () => resolveArguments(container)),
  );
}
