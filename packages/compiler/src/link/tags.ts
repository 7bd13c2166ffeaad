import type { ComponentNode } from '../analyse/ir.js';
import { hasErrors, type Report } from '../diagnostics/diagnostic.js';
import type { Component } from '../declarations/components.js';

import { suggest } from '../diagnostics/suggest.js';
import type { Program } from './program.js';

/** Checks each component tag in a template against the component that it names. */
export function checkTags(user: Component, program: Program, report: Report): void {
  for (const node of program.allNodesOf(user)) {
    if (node.kind !== 'component') continue;
    const { component, start } = node;
    // A template that could not be read says nothing about its props or slots.
    if (!hasErrors(program.templates.get(component)!.diagnostics)) {
      checkProps(node, program, report);
      checkSlots(node, program, report);
    }
    if (node.hydrate && program.hasPortal([node])) {
      const fix =
        'It holds a <Portal>, whose two ends must hydrate together. Move that out, or remove hydrate.';
      report('directive_misplaced', start, { name: 'hydrate', tag: component.name, fix });
    }
    if (program.documentOf(component) && node !== program.layoutTagOf(user)) {
      report('component_document_nested', start, { name: component.name });
    }
  }
}

function checkProps(
  { component, attributes, refinements, model }: ComponentNode,
  program: Program,
  report: Report,
): void {
  if (program.mentions(component, '_props')) return;
  const given = [
    ...attributes.filter((attribute) => attribute.kind === 'named'),
    ...refinements.map(({ target, expression }) => ({ name: target, start: expression.start })),
    ...(model ? [{ name: 'model', start: model.start }] : []),
  ];
  for (const { name, start } of given) {
    if (component.props.has(name)) continue;
    const fix = suggest(
      name,
      component.props.keys(),
      `Declare it in ${component.name}, or read _props there to take any attribute.`,
    );
    report('prop_unknown', start, { name, component: component.name, fix });
  }
}

function checkSlots({ component, slots }: ComponentNode, program: Program, report: Report): void {
  if (slots.length === 0 || program.mentions(component, '_slots')) return;
  const known = program
    .allNodesOf(component)
    .flatMap((node) => (node.kind === 'slot' ? [node.name] : []));
  for (const { name, start } of slots) {
    if (known.includes(name)) continue;
    const fix = suggest(
      name,
      known,
      `Add ${name === 'default' ? '<slot />' : `<slot name="${name}" />`} to its template.`,
    );
    const slot = name === 'default' ? '<slot>' : `slot named ${name}`;
    report('slot_unknown', start, { slot, component: component.name, fix });
  }
}
