import { createRequire } from 'node:module';
import type TypeScript from 'typescript';

// `require` loads it in less than half the time that `import` takes to scan it for exports.
export const ts = createRequire(import.meta.url)('typescript') as typeof TypeScript;

export type { TypeScript as TS };
