import type { Component } from '../../declarations/components.js';
import type { Program } from '../../link/program.js';
import { objectCode, quote } from '../shared/module-writer.js';
import { propTypesCode } from '../shared/props.js';
import { ServerEmitter } from './emitter.js';
import { Output } from './output.js';

/** The module of a component's view, with marks that tie it to the template. */
export function emitServerView(component: Component, program: Program): string {
  const emitter = new ServerEmitter('server', component, program);
  const { module } = emitter;
  const out = new Output();
  emitter.nodes(program.nodesOf(component), out);

  const layout = program.layoutTagOf(component)?.component;
  const view = objectCode({
    name: quote(component.name),
    type: `() => ${module.importType(component)}`,
    render: 'render',
    props: propTypesCode(component),
    linked: program.isLinked(component),
    usesUid: program.mentions(component, '_uid'),
    layout: layout && `() => ${module.importView(layout)}`,
    isDocument: program.documentOf(component) !== undefined,
  });
  return [
    ...module.preamble(),
    `export function render($self, $out, $frame, $slots) {\n${out}\nreturn $out;\n}`,
    `export const view = ${view};`,
  ].join('\n');
}
