import { findDecorator, type ClassInfo } from '../classes/class-index.js';
import { invalidDecorator } from '../declarations/problems.js';
import type { Diagnostic } from '../diagnostics/diagnostic.js';
import { ts, type TS } from '../typescript.js';

const KINDS = ['file', 'cache', 'session', 'none'];

/** It becomes part of a URL and of a storage key. */
const NAME = /^[\p{L}\p{N}_][\p{L}\p{N}_.-]{0,63}$/u;

export interface Persist {
  kind: string;
  name: string | undefined;
  options: TS.Expression | undefined;
}

/** A class's own `@Persist`. */
export function readPersist(info: ClassInfo, diagnostics: Diagnostic[]): Persist | undefined {
  const decorator = findDecorator(info, 'Persist');
  if (!decorator) return undefined;
  const refuse = (reason: string): undefined =>
    void diagnostics.push(invalidDecorator(decorator, reason, info.module));

  const [kind, options] = decorator.arguments;
  if (!kind || !ts.isStringLiteralLike(kind) || !KINDS.includes(kind.text))
    return refuse("takes 'file', 'cache', 'session' or 'none', written out");
  if (!options) return { kind: kind.text, name: undefined, options };
  if (!ts.isObjectLiteralExpression(options) || options.properties.some(ts.isSpreadAssignment))
    return refuse('takes options that are written out');

  const option = options.properties.find(({ name }) => /^['"]?name['"]?$/.test(name!.getText()));
  if (!option) return { kind: kind.text, name: undefined, options };
  const name = ts.isPropertyAssignment(option) ? option.initializer : option;
  if (!ts.isStringLiteralLike(name) || !NAME.test(name.text))
    return refuse('takes a name of up to 64 letters, digits, _, - and ., written out');
  if (info.isAbstract)
    return refuse('takes no name on an abstract class, as each store has its own');
  return { kind: kind.text, name: name.text, options };
}
