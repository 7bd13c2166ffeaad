import type { NamedRoutes, RouteLocation, RouteParams, UrlPart } from './route-table.js';

/**
 * The URL of a named route. What the pattern does not take goes into the query. A route on another
 * host gets an absolute URL, with the scheme and port of `current`.
 */
export function generateUrl(
  names: NamedRoutes,
  basePath: string,
  name: string,
  params: RouteParams,
  current?: RouteLocation,
): string {
  if (!Object.hasOwn(names, name)) throw new Error(`No route is named "${name}".`);
  const template = names[name];
  const unused = new Map(Object.entries(params));

  const fill = (parts: UrlPart[], fallbacks: RouteParams | undefined): string => {
    let result = '';
    // Defaults of optional parameters, written only if a given one follows that would take their place.
    let skipped = '';
    for (const part of parts) {
      if (typeof part === 'string') {
        result += part;
        skipped = '';
        continue;
      }
      const [key, prefix, isOptional, spansSlashes] = part;
      const given = String(unused.get(key) ?? '');
      unused.delete(key);
      let text = encodeURIComponent(given || String(fallbacks?.[key] ?? ''));
      // A leading slash stays encoded: `//` at the start of a URL would name a host.
      if (spansSlashes) text = text.replace(/(?!^)%2F/g, '/');
      // Browsers resolve `.` and `..`, so no URL can carry them.
      if ((!text && !isOptional) || /\/\.\.?\//.test(`${prefix}${text}/`)) {
        throw new Error(`The route "${name}" needs a usable value for "${key}".`);
      }
      if (text) skipped += prefix + text;
      if (given || !isOptional) {
        result += skipped;
        skipped = '';
      }
    }
    return result;
  };

  const host = template.host && fill(template.host, { ...template.defaults, ...current?.params });
  const path = basePath + fill(template.path, template.defaults) || '/';
  const query = new URLSearchParams();
  for (const [key, value] of unused) {
    for (const item of [value].flat()) {
      if (item !== undefined && item !== null) query.append(key, String(item));
    }
  }

  const { protocol = '', hostname, port } = current?.url ?? {};
  const origin = host && host !== hostname ? `${protocol}//${host}${port ? `:${port}` : ''}` : '';
  return origin + path + `?${query}`.replace(/\?$/, '');
}
