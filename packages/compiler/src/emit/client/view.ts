import type { Component } from '../../declarations/components.js';
import type { Program } from '../../link/program.js';
import { stylesCode } from '../../styles/usage.js';
import { objectCode, quote } from '../shared/module-writer.js';
import { propTypesCode } from '../shared/props.js';
import { ClientEmitter } from './emitter.js';
import { bodyCode } from './nodes.js';

/** The module of a component's view, with marks that tie it to the template. */
export function emitClientView(
  component: Component,
  program: Program,
  isPage: boolean = false,
): string {
  const emitter = new ClientEmitter('client', component, program);
  const { module } = emitter;
  const usesUid = program.mentions(component, '_uid');
  const document = program.documentOf(component);
  const view = objectCode({
    type: `() => ${module.importType(component)}`,
    render: `($place, $self, $mount) => {\n${stylesCode(component, program, isPage)}${bodyCode(program.nodesOf(component), emitter)}\n}`,
    props: program.takesUncheckedProps(component) && propTypesCode(component),
    name: (program.development || program.hasDynamicTags || usesUid) && quote(component.name),
    start: program.mayWait(component) && '$$.startWithHooks',
    uidRegion: usesUid && '$$.uidRegion',
    isElement: program.elementOf(component) !== undefined,
    hasLayout: program.layoutTagOf(component) !== undefined,
    document: document && quote(document.name),
    isScoped: program.isScoped(component),
  });
  const names = program.hasDynamicTags ? program.declarations.components.namesOf(component) : [];
  const registration = names.map((name) => `$$.registerView(view, ${quote(name)});`);
  return [...module.preamble(), `export const view = ${view};`, ...registration].join('\n');
}
