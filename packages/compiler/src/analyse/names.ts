import type { Component } from '../declarations/components.js';
import { suggest } from '../diagnostics/suggest.js';
import type { Context } from './context.js';
import type { Piece } from './ir.js';

/** The language's own globals. The DOM's are left out: `name` or `status` would hide a typo. */
const GLOBALS = new Set(
  'undefined NaN Infinity Array BigInt Boolean Date Error Intl JSON Map Math Number Object RegExp Set String Symbol isFinite isNaN parseFloat parseInt encodeURI encodeURIComponent decodeURI decodeURIComponent'.split(
    ' ',
  ),
);

const PLATFORM_GLOBALS =
  /^(window|document|console|alert|confirm|fetch|navigator|(local|session)Storage|set(Timeout|Interval)|process)$/;

const BASE_MEMBERS = [
  '_props',
  '_slots',
  '_refs',
  '_element',
  '_uid',
  'emitEvent',
  'provide',
  'inject',
  'watch',
];

/** Variables hide members, and members hide global entries. */
export function findName(name: string, start: number, context: Context): Piece | undefined {
  const variable = context.variables.get(name);
  if (variable) return { kind: 'variable', variable, start };
  const member = findMember(name, start, context);
  if (member) return member;
  const service = context.declarations.services.entries.get(name);
  if (service) context.used.add(name);
  return service && { kind: 'entry', name, service, start };
}

export function findMember(name: string, start: number, context: Context): Piece | undefined {
  const { members, extendsBase } = context.component;
  const member = members.get(name);
  if (member?.visibility === 'private')
    context.report('name_private', start, { name, component: context.component.name });
  if (!member && !context.refs.has(name) && !(extendsBase && BASE_MEMBERS.includes(name)))
    return undefined;
  context.used.add(name);
  return { kind: 'member', name, start };
}

/** For an identifier in an expression, which may keep the `$` of the short form. */
export function resolveName(written: string, start: number, context: Context): Piece {
  const name = written.replace(/^\$(?=.)/, '');
  const found =
    findName(written, start, context) ??
    (name === written ? undefined : findName(name, start, context));
  if (!found && !GLOBALS.has(written)) reportUnknown(name, start, context);
  return found ?? { kind: 'code', text: written, start };
}

export function reportUnknown(
  name: string,
  start: number,
  context: Context,
  advice?: string,
): void {
  const { component, variables, refs, declarations } = context;
  const visible = [...component.members.values()].filter(
    ({ visibility }) => visibility !== 'private',
  );
  const known = [
    ...variables.keys(),
    ...visible.map((member) => member.name),
    ...refs,
    ...declarations.services.entries.keys(),
    ...BASE_MEMBERS,
    // An undeclared `error` or `date` is a missing field, and no slip for Error or Date.
    ...[...GLOBALS].filter((global) => /^[a-z]/.test(global) || /^[A-Z]/.test(name)),
  ];
  const declareIt = component.info
    ? `Declare it in the class ${component.name}.`
    : `Declare it in a class beside the template, or read _props.${name}.`;
  const fix = advice
    ? suggest(name, known, `${declareIt} ${advice}`)
    : (explainUnseen(name, component) ?? suggest(name, known, declareIt));
  context.report('name_unknown', start, { name, component: component.name, fix });
}

/** For a name that exists, but not in templates. */
function explainUnseen(name: string, { info }: Component): string | undefined {
  if (name === 'event') return 'Write $event, and only in an event handler.';
  if (PLATFORM_GLOBALS.test(name))
    return `A template cannot see ${name}. Use it in a method of the class, and call that.`;
  return info?.module.imports.has(name)
    ? `A template cannot see the imports of its class. Add a field: protected readonly ${name} = ${name};`
    : undefined;
}
