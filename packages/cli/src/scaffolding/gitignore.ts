import { appendFileSync, lstatSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { detectEncoding } from '../../../core/src/text-encoding.js';
import { isTaken } from './file-plan.js';

/** What the app writes in `storage/`, for a project that keeps files of its own there. */
const STORED = ['records', 'locks', 'damaged', 'errors'].map((name) => `/storage/${name}/`);

const VENDORED = '!/vendor/viewi-*.tgz';

/** What must stay out of a repository: packages, builds, secrets and visitors' records. */
export function ignoredPaths(root: string, buildFolder: string): string[] {
  const storage = isTaken(join(root, 'storage')) ? STORED : ['/storage/'];
  return ['node_modules/', `${buildFolder}/`, '.env', ...storage];
}

/**
 * Writes a `.gitignore`, or adds what it lacks to the end of the user's, in that file's encoding
 * and with its line endings. Gives what the user should be told of it.
 */
export function ignoreInGit(root: string, paths: string[]): string[] {
  const file = join(root, '.gitignore');
  if (!isTaken(file)) {
    appendFileSync(file, `${paths.join('\n')}\n`);
    return [];
  }
  const byHand = [`Your .gitignore cannot be added to. Have git ignore ${paths.join(' ')}`];
  // Git follows no link here, and the file behind one may be shared.
  if (!lstatSync(file).isFile()) return byHand;
  try {
    return append(file, paths);
  } catch {
    return byHand;
  }
}

function append(file: string, paths: string[]): string[] {
  const bytes = readFileSync(file);
  const encoding = detectEncoding(bytes);
  const text = new TextDecoder(encoding).decode(bytes);
  const notes =
    encoding === 'utf-8'
      ? []
      : ['Git cannot read your .gitignore, which is UTF-16. Save it as UTF-8.'];
  const lines = missingLines(text, paths);
  if (lines.length === 0) return notes;

  const newline = text.includes('\r\n') ? '\r\n' : '\n';
  const gap = text === '' ? [] : text.endsWith('\n') ? [''] : ['', ''];
  const addition = [...gap, '# Viewi', ...lines, ''].join(newline);
  const encoded = Buffer.from(addition, encoding === 'utf-8' ? 'utf8' : 'utf16le');
  appendFileSync(file, encoding === 'utf-16be' ? encoded.swap16() : encoded);
  return [`Added to your .gitignore: ${lines.join(' ')}`, ...notes];
}

/** A path that the file names, even to keep it with `!`, is one that the user has decided on. */
function missingLines(text: string, paths: string[]): string[] {
  const bare = (pattern: string): string => pattern.replace(/^(\*\*)?\/|\/\**$/g, '');
  const patterns = text.split('\n').map((line) => bare(line.trimEnd()));
  const named = new Set(patterns.map((pattern) => bare(pattern.replace(/^!/, ''))));
  const missing = paths.filter(
    (path) => !named.has(bare(path)) && !patterns.includes(bare(path).split('/')[0]),
  );

  // The usual files for PHP, Go and Node would leave out the copy of Viewi that a clone installs.
  if (patterns.includes(VENDORED)) return missing;
  if (patterns.includes('vendor')) return [...missing, '!/vendor/', '/vendor/*', VENDORED];
  return patterns.includes('*.tgz') ? [...missing, VENDORED] : missing;
}
