import type { ClassInfo } from '../classes/class-index.js';
import { decoratorsOf, type Decorator } from '../classes/decorators.js';
import type { ModuleGraph } from '../classes/module-graph.js';
import { hasModifier } from '../classes/module.js';
import { diagnosticAt, invalidDecorator } from '../declarations/problems.js';
import type { Diagnostic } from '../diagnostics/diagnostic.js';
import { ts } from '../typescript.js';
import { readParameter, type Parameter } from './parameters.js';

/** What a store has from `Store`, and what would make it pass for a promise. */
const RESERVED = 'on off getState before after middlewares onUpdate then'.split(' ');

export interface StoreAction {
  name: string;
  parameters: Parameter[];
  /** Its arguments are the schemas of the parameters, in their order. */
  decorator: Decorator;
}

/** The `@Action` methods that a class itself declares. */
export function readActions(
  info: ClassInfo,
  graph: ModuleGraph,
  diagnostics: Diagnostic[],
): StoreAction[] {
  const { module } = info;
  return [info.node, ...info.node.members].flatMap((node) => {
    const decorator = decoratorsOf(node, module, graph).find(({ name }) => name === 'Action');
    if (!decorator) return [];
    const refuse = (reason: string): [] => {
      diagnostics.push(invalidDecorator(decorator, reason, module));
      return [];
    };
    const member = info.members.find((each) => each.node === node);
    if (!ts.isMethodDeclaration(node) || member?.visibility !== 'public' || node.asteriskToken)
      return refuse('belongs on a public method that is not static');
    const { name } = member;
    if (RESERVED.includes(name)) return refuse(`cannot go on a method named ${name}`);
    if (decorator.arguments.length > node.parameters.length)
      return refuse('has more schemas than the method has parameters');
    if (node.parameters.some(({ dotDotDotToken }) => dotDotDotToken))
      return refuse('cannot go on a method with a rest parameter: take an array, with a schema');
    if (!hasModifier(node, ts.SyntaxKind.AsyncKeyword))
      diagnostics.push(diagnosticAt('action_not_async', { name }, node, module));

    const parameters = node.parameters.map((declaration, index) => {
      const { parameter, isPrimitive } = readParameter(declaration, module, graph);
      const schema = decorator.arguments.at(index)?.getText() ?? 'undefined';
      if (!isPrimitive && schema === 'undefined') {
        const details = { name: parameter.name, action: name };
        diagnostics.push(diagnosticAt('action_schema_missing', details, declaration, module));
      }
      return parameter;
    });
    return [{ name, parameters, decorator }];
  });
}
