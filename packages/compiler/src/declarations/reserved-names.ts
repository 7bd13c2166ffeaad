// Generated code steps aside for the application's names where it can. These are the rest.
import { declaresName } from '../analyse/code-syntax.js';
import type { ClassInfo } from '../classes/class-index.js';
import { hasModifier } from '../classes/module.js';
import type { Diagnostic } from '../diagnostics/diagnostic.js';
import { ts, type TS } from '../typescript.js';
import { diagnosticAt } from './problems.js';

/** The static members through which the runtime knows a class. */
const STATIC_MEMBERS =
  /^\$(abstract|arguments|guards|hidden|id|initArguments|injectFields|lifetime|methods|persist|proxies|routes|store|views?)$/;

/** What the names in a template's code turn into, in a view or in the type check. */
const IN_TEMPLATES = /^\$(\$|self|frame|mount|viewi|refs|setRefs|module\d+|.+_\d+)$|[^$]\$+\d+$/;

/** Whether this declares a name that would hide one of the generated code around it. */
export function hidesGeneratedName(node: TS.Identifier): boolean {
  const { parent, text } = node;
  const declares = declaresName(parent) || ts.isFunctionExpression(parent);
  return declares && parent.name === node && IN_TEMPLATES.test(text);
}

export function checkStaticNames({ node, module }: ClassInfo): Diagnostic[] {
  return node.members.flatMap((member) => {
    const name = member.name && 'text' in member.name ? member.name.text : '';
    return STATIC_MEMBERS.test(name) && hasModifier(member, ts.SyntaxKind.StaticKeyword)
      ? diagnosticAt('name_reserved', { name, what: 'static member' }, member, module)
      : [];
  });
}
