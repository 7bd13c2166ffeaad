// How the compiler's generated modules are named in Vite.
import { sep } from 'node:path';
import type { ModuleId } from '../../../compiler/src/bundler/loader.js';
import type { Target } from '../../../compiler/src/emit/shared/module-writer.js';
import { ownSpelling } from '../../../compiler/src/source/paths.js';

export interface SidedId extends ModuleId {
  target: Target;
}

const SIDED = /^(?<file>[^?]*)(?<suffix>\?.*)&side=(?<target>client|server)&lang\.js$/;

/**
 * An id starts with the template's file, which is how Vitest knows the tests that an edit concerns.
 * Its end keeps Vite from taking it for HTML.
 */
export function toViteId({ path, suffix, target }: SidedId): string {
  return `${path.replaceAll(sep, '/')}${suffix}&side=${target}&lang.js`;
}

/** `undefined` for an id that `toViteId` did not make. */
export function fromViteId(id: string): SidedId | undefined {
  const { file, suffix, target } = SIDED.exec(id)?.groups ?? {};
  return file ? { path: ownSpelling(file), suffix, target: target as Target } : undefined;
}
