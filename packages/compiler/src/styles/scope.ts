import { createHash } from 'node:crypto';
import type { Attribute, ElementNode } from '../analyse/ir.js';
import { relativePath } from '../source/paths.js';

const ATTRIBUTE_PREFIX = 'data-v-';

/** Nothing styles these. */
const UNSEEN = /^(head|base|link|meta|script|style|title)$/;

/** A component's own styles. */
export interface StyleScope {
  /** That of its template, then those of the subclasses that lead to it. */
  files: string[];
  /** It follows from a path alone, so that editing a stylesheet changes no markup. */
  id: string;
}

export function createScope(files: string[], root: string): StyleScope | undefined {
  return files.length > 0 ? { files, id: shortHash(portablePath(root, files.at(-1)!)) } : undefined;
}

/** The attribute that marks the elements of a scope's template. */
export function scopeAttribute({ id }: StyleScope): string {
  return ATTRIBUTE_PREFIX + id;
}

export function markElement({ name, attributes, start }: ElementNode, scope: StyleScope): void {
  if (UNSEEN.test(name)) return;
  attributes.push({ kind: 'named', name: scopeAttribute(scope), value: { kind: 'bare' }, start });
}

export function isScopeAttribute(attribute: Attribute): boolean {
  return attribute.kind === 'named' && attribute.name.startsWith(ATTRIBUTE_PREFIX);
}

/** Eight lower-case letters and digits. */
export function shortHash(content: string | Uint8Array): string {
  const number = createHash('sha256').update(content).digest().readUIntBE(0, 6);
  return number.toString(36).padStart(8, '0').slice(-8);
}

/** The same on every machine. */
export function portablePath(root: string, file: string): string {
  return relativePath(root, file).normalize('NFC');
}
