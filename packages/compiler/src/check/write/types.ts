import type { ElementNode } from '../../analyse/ir.js';
import type { ClassInfo } from '../../classes/class-index.js';
import type { Component } from '../../declarations/components.js';
import { quote } from '../../emit/shared/module-writer.js';
import type { Appendix } from '../appendices.js';
import type { Scope } from './scope.js';

/** An expression of this type. */
export function valueOf(type: string): string {
  return `$viewi.value<${type}>()`;
}

/** Its instances, with `any` for each type parameter. */
export function instanceType({ file, exportName }: ClassInfo, appendix: Appendix): string {
  return `(typeof ${appendix.namespaceOf(file)}.${exportName})['prototype']`;
}

export function componentType({ info }: Component, appendix: Appendix): string {
  return info ? instanceType(info, appendix) : "import('viewi').BaseComponent";
}

/** For a function that is generic where the class is: its type parameters, and the class with them. */
export function genericType(
  component: Component,
  appendix: Appendix,
): { parameters: string; type: string } {
  const { info } = component;
  const declared = info?.node.typeParameters;
  if (!info || !declared) return { parameters: '', type: componentType(component, appendix) };
  // From the name on, since only a class may say `in` or `out`.
  const parameters = declared.map(({ name, end }) =>
    info.module.source.text.slice(name.getStart(), end),
  );
  const names = declared.map(({ name }) => name.text);
  return {
    parameters: `<${parameters.join(', ')}>`,
    type: `${appendix.namespaceOf(info.file)}.${info.exportName}<${names.join(', ')}>`,
  };
}

export function elementType(element: ElementNode, { drawn }: Pick<Scope, 'drawn'>): string {
  return `$viewi.${drawn.has(element) ? 'Svg' : 'Html'}<${quote(element.name)}>`;
}
