import { convertLiteral } from '../../../../core/src/component/props.js';
import {
  findAttribute,
  isFixed,
  type ComponentNode,
  type DynamicNode,
  type Named,
} from '../../analyse/ir.js';
import type { Component } from '../../declarations/components.js';
import { scopeAttribute } from '../../styles/scope.js';
import { refine, refinedNames } from './attributes.js';
import type { Emitter } from './expressions.js';
import { quote } from './module-writer.js';

/** A prop with its name, or a spread or a computed name as it stands in an object literal. */
export type PropCode = { name: string; code: string } | { name?: undefined; code: string };

/** On a dynamic tag, literals go through `$literal`, since their types are known only at run time. */
export function propsOf(node: ComponentNode | DynamicNode, emitter: Emitter): PropCode[] {
  const valueOf = ({ name, value }: Named): string => {
    if (!isFixed(value)) return emitter.value(value);
    if (node.kind === 'dynamic')
      return `$literal(${quote(name)}${value.kind === 'literal' ? `, ${quote(value.text)}` : ''})`;
    const converted =
      value.kind === 'bare' || convertLiteral(value.text, node.component.props.get(name) ?? 'text');
    return typeof converted === 'string' ? quote(converted) : String(converted);
  };
  const refined = new Map(refinedNames(node));
  const props = node.attributes.flatMap((attribute): PropCode[] => {
    if (attribute.kind === 'spread')
      return [{ code: `...${emitter.expression(attribute.expression)}` }];
    if (attribute.kind === 'named')
      return refined.has(attribute.name)
        ? []
        : [{ name: attribute.name, code: valueOf(attribute) }];
    return [
      {
        code: `[$$.toText(${emitter.expression(attribute.name)})]: ${emitter.value(attribute.value)}`,
      },
    ];
  });
  for (const [name, refinements] of refined) {
    const base = findAttribute(node, name);
    props.push({
      name,
      code: refine(base ? `$$.plainAttribute(${valueOf(base)})` : 'null', refinements, emitter),
    });
  }
  const { styleScope } = emitter.component;
  if (node.kind === 'dynamic' && styleScope) {
    // It is in the scope if it turns out to be an element.
    const attribute = `{ ${quote(scopeAttribute(styleScope))}: "" }`;
    props.push({ code: `...($literal === $$.elementLiterals && ${attribute})` });
  }
  if (node.model) props.push({ name: 'model', code: emitter.expression(node.model) });
  return props;
}

export function propsObject(props: PropCode[]): string {
  const key = (name: string): string => (name === '__proto__' ? `[${quote(name)}]` : quote(name));
  return `{ ${props.map(({ name, code }) => (name === undefined ? code : `${key(name)}: ${code}`)).join(', ')} }`;
}

export function propTypesCode({ props }: Component): string {
  return JSON.stringify(Object.fromEntries(props));
}
