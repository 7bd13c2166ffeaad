// The entry `viewi/compiler`.
export { compile, type Compilation, type CompileOptions } from './compilation.js';
export type { Diagnostic } from './diagnostics/diagnostic.js';
export { formatDiagnostic } from './diagnostics/format.js';
