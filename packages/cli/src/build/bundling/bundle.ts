import type { BuildFailure, BuildOptions, BuildResult, Metafile, OutputFile } from 'esbuild';
import type { Diagnostic } from '../../../../compiler/src/index.js';
import { toDiagnostic } from './messages.js';

export interface Bundle {
  files: OutputFile[];
  metafile: Metafile;
}

export interface BundleOutcome {
  /** There is none if esbuild failed. */
  bundle: Bundle | undefined;
  diagnostics: Diagnostic[];
}

/** What every bundle shares. Nothing is written: a build publishes only once all of it is good. */
export function commonOptions(root: string): BuildOptions {
  return {
    absWorkingDir: root,
    bundle: true,
    format: 'esm',
    write: false,
    metafile: true,
    logLevel: 'silent',
    logLimit: 0,
  };
}

export function nodeOptions(root: string): BuildOptions {
  return {
    ...commonOptions(root),
    platform: 'node',
    target: 'node20.19',
    // Bundled CommonJS asks for `require`, which an ES module does not have.
    banner: {
      js: "import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);",
    },
  };
}

/** Awaits `esbuild.build()` or a context's `rebuild()`, and turns its messages into diagnostics. */
export async function settle(root: string, building: Promise<BuildResult>): Promise<BundleOutcome> {
  const convert = ({ errors, warnings }: BuildResult | BuildFailure): Diagnostic[] => [
    ...errors.map((message) => toDiagnostic(root, 'bundle_failed', message)),
    ...warnings.map((message) => toDiagnostic(root, 'bundle_warning', message)),
  ];
  try {
    const result = await building;
    const bundle = { files: result.outputFiles!, metafile: result.metafile! };
    return { bundle, diagnostics: convert(result) };
  } catch (error) {
    if (!Array.isArray((error as BuildFailure).errors)) throw error;
    return { bundle: undefined, diagnostics: convert(error as BuildFailure) };
  }
}
