import { createApp, type Router } from 'viewi/server';

export const handler = () => null;

export function routerOf(routes: (router: Router) => void) {
  return createApp({ routes }).router;
}

/** The name of the route that takes a request, or the status that refuses it, or null. */
export function answer(router: ReturnType<typeof routerOf>, url: string, method = 'GET') {
  const found = router.resolve(url, method);
  return found && (found.kind === 'route' ? found.route.name : found.status);
}

export function paramsOf(router: ReturnType<typeof routerOf>, url: string) {
  const found = router.resolve(url, 'GET');
  return found?.kind === 'route' ? found.params : null;
}
