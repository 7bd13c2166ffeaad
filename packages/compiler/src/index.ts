// What the other packages take from the compiler. Users get `public.ts`.
export { viewiPlugin } from './bundler/esbuild-plugin.js';
export { compile, type Compilation, type CompileOptions } from './compilation.js';
export type { Diagnostic } from './diagnostics/diagnostic.js';
export { formatDiagnostic } from './diagnostics/format.js';
export { isServerOnly } from './source/server-only.js';
