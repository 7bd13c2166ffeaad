import { stripBasePath } from './match.js';

/**
 * Where `navigate(target)` or a guard's redirect leads. Targets often come from a query string, so
 * one that names another origin leads to the application's root, unless `external` allows it.
 */
export function navigationTarget(
  target: string,
  current: URL,
  basePath: string,
  external?: boolean,
): URL {
  const url = URL.canParse(target, current) && new URL(target, current);
  if (url && external && !/^(javascript|data|blob):/.test(url.protocol)) return url;
  if (!url || url.protocol !== current.protocol || url.host !== current.host) {
    return new URL(`${basePath}/`, current);
  }
  // Sent as a `Location`, a path that starts with `//` would name a host.
  const path = url.pathname.replace(/^\/+/, '/');
  // What `url()` gives has the base path already.
  url.pathname = target[0] === '/' && !stripBasePath(path, basePath) ? basePath + path : path;
  return url;
}
