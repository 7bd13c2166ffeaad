import { convertLiteral } from '../../../../core/src/component/props.js';
import type { ComponentNode, Named } from '../../analyse/ir.js';
import type { Component } from '../../declarations/components.js';
import { quote } from '../../emit/shared/module-writer.js';
import { writeAttribute } from './bindings.js';
import { writeExpression, writeTyped, writeValue } from './expressions.js';
import { writeApart, type Scope } from './scope.js';
import { componentType, genericType, valueOf } from './types.js';

/** An expression for the tag's component. A generic one takes its type arguments from the props. */
export function writeInstance(node: ComponentNode, scope: Scope): void {
  const { code, appendix } = scope;
  const { component } = node;
  if (!component.info?.node.typeParameters)
    return code.write(valueOf(componentType(component, appendix)));

  code.muted(() => {
    code.write(`${valueOf(factoryType(component, scope))}({ `);
    for (const attribute of attributesOf(node)) {
      if (attribute.kind === 'spread') {
        code.write('...');
        writeExpression(attribute.expression, scope);
      } else if (attribute.kind === 'named' && component.props.has(attribute.name)) {
        code.write(`${quote(attribute.name)}: `);
        writePropValue(attribute, component, scope);
      } else continue;
      code.write(', ');
    }
    code.write('})');
  });
}

export function writeProps(node: ComponentNode, instance: string, scope: Scope): void {
  const { code } = scope;
  const { component } = node;
  for (const attribute of attributesOf(node)) {
    if (attribute.kind === 'named' && component.props.has(attribute.name)) {
      writeProp(attribute, component, instance, scope);
    } else if (attribute.kind === 'spread') {
      const { expression } = attribute;
      const names = [...component.props.keys()].map(quote).join(' | ') || 'never';
      const details = { what: 'This spread', component: component.name };
      const blame = { code: 'type_prop', offset: expression.start, details } as const;
      writeTyped(`$viewi.Spread<typeof ${instance}, ${names}>`, blame, scope, () => {
        code.write('{ ...', expression.start);
        writeExpression(expression, scope);
        code.write(' }');
      });
    } else writeAttribute(attribute, scope);
  }
}

function writeProp(prop: Named, component: Component, instance: string, scope: Scope): void {
  const { code } = scope;
  const details = { what: `The value of ${prop.name}`, component: component.name };
  const blame = { code: 'type_prop', offset: prop.start, details } as const;
  const write = (): void => writePropValue(prop, component, scope);
  if (component.members.get(prop.name)?.kind === 'field')
    return writeTyped(`(typeof ${instance})[${quote(prop.name)}]`, blame, scope, write);
  // Only an assignment sees that a setter takes more than its getter gives.
  writeApart(scope, () => {
    code.blaming(blame, () => code.write(`${instance}[${quote(prop.name)}] = `));
    write();
    code.write(';');
  });
}

function writePropValue({ name, value }: Named, { props }: Component, scope: Scope): void {
  const converted = value.kind === 'literal' ? convertLiteral(value.text, props.get(name)!) : '';
  if (typeof converted === 'string') writeValue(value, scope);
  else scope.code.write(String(converted));
}

/** With `model` as the prop that it is. */
function attributesOf({ attributes, model }: ComponentNode): ComponentNode['attributes'] {
  if (!model) return attributes;
  const value = { kind: 'expression', expression: model } as const;
  return [...attributes, { kind: 'named', name: 'model', value, start: model.start }];
}

function factoryType(component: Component, { appendices, appendix }: Scope): string {
  const name = `$${component.name}$create`;
  const file = appendices.add(component, name, (code, home) => {
    const { parameters, type } = genericType(component, home);
    const props = [...component.props.keys()]
      .map(quote)
      .map((prop) => `${prop}?: ${type}[${prop}]`);
    code.muted(() =>
      code.write(`export type ${name} = ${parameters}(props: { ${props.join('; ')} }) => ${type};`),
    );
  });
  return `${appendix.namespaceOf(file)}.${name}`;
}
