import { SourceMap, type SourceMapPayload } from 'node:module';
import { isAbsolute, join, sep } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { codeFrame } from '../../../../compiler/src/diagnostics/code-frame.js';
import { isInside, relativePath } from '../../../../compiler/src/source/paths.js';
import type { Failure, Problem } from '../../../../core/src/development/protocol.js';
import { readSource } from '../../build/diagnose.js';
import { ownDirectory } from '../../own-package.js';
import type { Asset, Assets } from '../front/assets.js';

export interface Frame {
  name: string;
  file: string;
  line: number;
  column: number;
}

/** The forms of V8, with a name and without, and that of other engines. */
const FRAME_FORMS = [
  /^\s*at (?<name>[^/\\]*?) \((?<file>.+):(?<line>\d+):(?<column>\d+)\)$/,
  /^\s*at (?:async )?(?<file>.+):(?<line>\d+):(?<column>\d+)$/,
  /^(?<name>[^@]*)@(?<file>.+):(?<line>\d+):(?<column>\d+)$/,
];

interface Mapping {
  map: SourceMap;
  /** The URL that its sources start from. */
  base: string;
}

const mappings = new WeakMap<Asset, Mapping>();

export function parseStack(stack: string): Frame[] {
  return stack.split('\n').flatMap((text) => {
    const found = FRAME_FORMS.map((form) => form.exec(text.slice(0, 2000))).find(Boolean);
    if (!found) return [];
    const { name = '', file, line, column } = found.groups!;
    return [{ name, file, line: Number(line), column: Number(column) }];
  });
}

/** The frames of a server's stack, which Node has taken through the source maps. */
export function serverFrames({ stack }: Failure): Frame[] {
  return parseStack(stack)
    .map((frame) => ({ ...frame, file: toPath(frame.file) }))
    .filter(({ file }) => isAbsolute(file));
}

/** Only frames in code that the watcher served count, so a page cannot have another file quoted. */
export function browserFrames(frames: Frame[], assets: Assets): Frame[] {
  return frames.flatMap(({ name, file, line, column }) => {
    const path = URL.canParse(file) ? new URL(file).pathname : '';
    const script = assets.known(path);
    if (!script?.type.endsWith('/javascript')) return [];
    const { map, base } = mappingOf(script, assets.known(`${path}.map`)) ?? {};
    const entry = map?.findEntry(line - 1, column - 1);
    if (!entry || !('originalSource' in entry)) return [];
    const source = toPath(new URL(entry.originalSource, base).href);
    return [{ name, file: source, line: entry.originalLine + 1, column: entry.originalColumn + 1 }];
  });
}

/** Puts an error at the innermost line that the user wrote. */
export function toProblem(label: string, message: string, frames: Frame[], root: string): Problem {
  const shown = frames.filter(({ file }) => isAbsolute(file) && !isFramework(file));
  const placeOf = ({ file, line, column }: Frame): string =>
    `${relativePath(root, file)}:${line}:${column}`;
  const own = shown.find(({ file }) => !file.split(sep).includes('node_modules'));
  const lines = shown.map((frame) =>
    frame.name ? `at ${frame.name} (${placeOf(frame)})` : `at ${placeOf(frame)}`,
  );
  return {
    label,
    message,
    place: own && placeOf(own),
    frame: own && codeFrame(readSource(own.file).text, own.line, own.column),
    stack: shown.length > (own ? 1 : 0) ? lines.join('\n') : undefined,
  };
}

function isFramework(file: string): boolean {
  const isGenerated = /[\\/](\.watch-\d+[^\\/]*|generated:.*|[^\\/]*\.viewi)$/.test(file);
  return (
    isGenerated || isInside(join(ownDirectory, 'dist'), file) || /node_modules.viewi\b/.test(file)
  );
}

function mappingOf(script: Asset, linked: Asset | undefined): Mapping | undefined {
  if (mappings.has(script)) return mappings.get(script);
  const inline = /base64,([\w+/=]+)\s*$/.exec(linked ? '' : String(script.contents))?.[1];
  const json = linked ? Buffer.from(linked.contents) : inline && Buffer.from(inline, 'base64');
  if (!json) return undefined;
  const payload = JSON.parse(json.toString()) as SourceMapPayload;
  const base = payload.sourceRoot || pathToFileURL(script.directory + sep).href;
  return mappings.set(script, { map: new SourceMap(payload), base }).get(script);
}

function toPath(file: string): string {
  try {
    return file.startsWith('file:') ? fileURLToPath(file) : file;
  } catch {
    return '';
  }
}
