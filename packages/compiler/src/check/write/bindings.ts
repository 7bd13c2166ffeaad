import type { Attribute, Bindings, Handler } from '../../analyse/ir.js';
import { quote } from '../../emit/shared/module-writer.js';
import { writeCode, writeExpression, writeTyped, writeUse, writeValueUse } from './expressions.js';
import { writeApart, type Scope } from './scope.js';
import { valueOf } from './types.js';

/** For an attribute whose value may be of any type. */
export function writeAttribute(attribute: Attribute, scope: Scope): void {
  if (attribute.kind === 'spread') {
    scope.code.write('void { ...', attribute.expression.start);
    writeExpression(attribute.expression, scope);
    return scope.code.write(' };\n');
  }
  if (attribute.kind === 'computed') writeUse(attribute.name, scope);
  writeValueUse(attribute.value, scope);
}

/** What every kind of tag has in common. `type` is that of its element or component. */
export function writeBindings(
  { refinements, handlers, ref, start }: Bindings & { start: number },
  type: string,
  eventType: (handler: Handler) => string,
  scope: Scope,
): void {
  for (const { expression } of refinements) writeUse(expression, scope);
  for (const handler of handlers) writeHandler(handler, eventType(handler), scope);
  if (!ref || scope.refs.has(ref)) return;
  const offset = scope.code.source.text.indexOf(`#${ref}`, start);
  const blame = { code: 'type_ref', offset, details: { name: ref } } as const;
  writeTyped(`(typeof $self)[${quote(ref)}]`, blame, scope, () => scope.code.write(valueOf(type)));
}

function writeHandler({ event, form, code: body }: Handler, eventType: string, outer: Scope): void {
  const scope = { ...outer, isInHandler: true };
  writeApart(scope, () => {
    scope.code.write(`const $event = ${valueOf(eventType)};\n{`, body.start);
    if (form === 'statements') writeCode(body, scope);
    else {
      const blame = { code: 'type_handler', offset: body.start, details: { event } } as const;
      writeTyped(`(event: ${eventType}) => unknown`, blame, scope, () =>
        writeExpression(body, scope),
      );
    }
    scope.code.write('\n}');
  });
}
