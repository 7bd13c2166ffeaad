import { existsSync, readFileSync, realpathSync } from 'node:fs';
import { dirname, join, posix, resolve } from 'node:path';
import type { Project } from '../config/project.js';
import { stampOf } from './read-css.js';

/** Told of each path that is tried, so that a watcher can wait for the file to appear. */
type Note = (file: string) => void;

interface PackageManifest {
  exports?: unknown;
  style?: string;
  main?: string;
}

/** With a scheme or a host: no file of this project. */
export function isExternal(url: string): boolean {
  return /^([a-z][a-z\d+.-]*:|\/\/)/i.test(url);
}

export function resolveStylesheet(
  specifier: string,
  from: string,
  project: Project,
  note: Note,
): { file?: string; problem?: 'style_file_missing' | 'style_not_css' } {
  const file = resolveFile(specifier, from, project, note);
  if (!file) return { problem: 'style_file_missing' };
  return /\.(s[ac]ss|less|styl|[cm]?[jt]s|html)$/i.test(file)
    ? { problem: 'style_not_css' }
    : { file };
}

/** `/x` is in the public folder. Anything else is beside `from`, or failing that in a package. */
export function resolveFile(
  url: string,
  from: string,
  project: Project,
  note: Note,
): string | undefined {
  for (const file of candidates(decode(url.replace(/[?#].*/s, '')), from, project)) {
    note(file);
    if (stampOf(file)) return file;
  }
  return undefined;
}

function* candidates(path: string, from: string, project: Project): Generator<string> {
  const { publicDirectory, basePath } = project;
  if (path.startsWith('/')) {
    const rooted = posix.normalize(path);
    yield join(publicDirectory, rooted);
    if (basePath && rooted.startsWith(`${basePath}/`))
      yield join(publicDirectory, rooted.slice(basePath.length));
    return;
  }
  yield resolve(dirname(from), path);

  const [, name, inside] = /^~?((?:@[^/]+\/)?[^./][^/]*)(.*)$/.exec(path) ?? [];
  const home = name && findPackage(name, dirname(from));
  if (!home) return;
  const text = readFileSync(join(home, 'package.json'), 'utf8').trimStart();
  const { exports, style, main } = JSON.parse(text) as PackageManifest;
  const entries = inside ? [inside] : [style, main, 'index.css'];
  const targets = [...exported(exports, `.${inside}`), ...entries];
  // A package's entry is often a script, and its stylesheet the next choice.
  for (const target of targets)
    if (target && !/\.[cm]?[jt]s$/.test(target)) yield join(home, target);
}

function findPackage(name: string, directory: string): string | undefined {
  const home = join(directory, 'node_modules', name);
  if (existsSync(join(home, 'package.json'))) return realpathSync.native(home);
  return dirname(directory) === directory ? undefined : findPackage(name, dirname(directory));
}

/** What a package's `exports` give for a subpath, under the conditions that suit a stylesheet. */
function exported(exports: unknown, subpath: string): string[] {
  if (typeof exports === 'string') return subpath === '.' ? [exports] : [];
  if (Array.isArray(exports)) return exports.flatMap((choice) => exported(choice, subpath));
  return Object.entries(exports ?? {}).flatMap(([key, value]) => {
    if (/^(style|browser|import|default)$/.test(key)) return exported(value, subpath);
    if (key === subpath) return exported(value, '.');
    const [before, after] = key.split('*');
    if (after === undefined || !subpath.startsWith(before) || !subpath.endsWith(after)) return [];
    const middle = subpath.slice(before.length, subpath.length - after.length);
    return exported(value, '.').map((target) => target.split('*').join(middle));
  });
}

/** Undoes the escapes of CSS and of URLs. */
function decode(url: string): string {
  const text = url.replace(/\\(?:([\da-f]{1,6})\s?|(.))/gi, (_, hex?: string, plain?: string) =>
    hex ? String.fromCodePoint(Math.min(parseInt(hex, 16), 0x10ffff)) : plain!,
  );
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}
