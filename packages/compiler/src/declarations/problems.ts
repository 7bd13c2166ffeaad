import { DECORATOR_EXAMPLES, type Decorator } from '../classes/decorators.js';
import type { Module } from '../classes/module.js';
import type { DiagnosticCode } from '../diagnostics/catalogue/index.js';
import { createDiagnostic, type Details, type Diagnostic } from '../diagnostics/diagnostic.js';
import type { TS } from '../typescript.js';

export function diagnosticAt(
  code: DiagnosticCode,
  details: Details,
  node: TS.Node,
  module: Module,
): Diagnostic {
  const name = (node as TS.NamedDeclaration).name;
  return createDiagnostic(code, details, module.source, (name ?? node).getStart());
}

export function invalidDecorator(
  { name, node }: Decorator,
  reason: string,
  module: Module,
): Diagnostic {
  return diagnosticAt(
    'decorator_invalid',
    { name, reason, example: DECORATOR_EXAMPLES[name] },
    node,
    module,
  );
}
