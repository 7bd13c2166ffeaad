import { isAbsolute, relative, sep } from 'node:path';

/** With forward slashes on every platform. */
export function relativePath(from: string, to: string): string {
  return relative(from, to).replaceAll(sep, '/');
}

/** A quoted specifier for generated code. It is relative, so no output holds the machine's paths. */
export function importPath(from: string, file: string): string {
  const path = relativePath(from, file);
  return JSON.stringify(isAbsolute(path) ? path : `./${path}`);
}

/** Whether `path` is `folder` or lies under it. */
export function isInside(folder: string, path: string): boolean {
  const between = relativePath(folder, path);
  return !/^\.\.(\/|$)/.test(between) && !isAbsolute(between);
}
