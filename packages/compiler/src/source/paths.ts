// The platform's rules are a parameter, so that Windows' can be tested anywhere.
import path, { type PlatformPath } from 'node:path';

/** With forward slashes on every platform. It is absolute if `to` lies on another drive. */
export function relativePath(from: string, to: string, rules: PlatformPath = path): string {
  return rules.relative(from, to).replaceAll(rules.sep, '/');
}

/** What to import a `relativePath` by. */
export function toSpecifier(relative: string, rules: PlatformPath = path): string {
  return rules.isAbsolute(relative) ? relative : `./${relative}`;
}

/** Whether `file` is `folder` or lies under it. */
export function isInside(folder: string, file: string, rules: PlatformPath = path): boolean {
  const between = relativePath(folder, file, rules);
  return !/^\.\.(\/|$)/.test(between) && !rules.isAbsolute(between);
}

/** Another tool's path as the compiler spells it. Some editors start a process on `c:`, not `C:`. */
export function ownSpelling(file: string, rules: PlatformPath = path): string {
  return rules.resolve(file).replace(/^[a-z](?=:)/, (drive) => drive.toUpperCase());
}

/** A quoted specifier for generated code. It is relative, so no output holds the machine's paths. */
export function importPath(from: string, file: string): string {
  return JSON.stringify(toSpecifier(relativePath(from, file)));
}
