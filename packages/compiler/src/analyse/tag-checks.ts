import { isBlank, spelling, type AttributeAst, type TagAst } from '../parse/ast.js';
import type { Context } from './context.js';

/** For tags that take a fixed set of attributes. */
export function pickAttributes<Name extends string>(
  tag: TagAst,
  names: Name[],
  context: Context,
): Partial<Record<Name, AttributeAst>> {
  const picked: Partial<Record<Name, AttributeAst>> = {};
  for (const attribute of tag.attributes) {
    const name = names.find((known) => known === attribute.name.text.toLowerCase());
    if (name) picked[name] = attribute;
    else {
      context.report('directive_misplaced', attribute.name.start, {
        name: attribute.name.text,
        tag: spelling(tag.name),
        fix:
          names.length > 0
            ? `It takes only ${names.join(', ')}.`
            : 'Remove it, or put it on an element inside.',
      });
    }
  }
  return picked;
}

export function refuseContent({ name, children }: TagAst, context: Context): void {
  const content = children.find((child) => !isBlank(child));
  if (content)
    context.report('directive_misplaced', content.start, {
      name: 'Content',
      tag: name,
      fix: `End the tag with />.`,
    });
}
