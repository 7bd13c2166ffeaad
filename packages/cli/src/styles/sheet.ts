import type { Diagnostic } from '../../../compiler/src/index.js';
import type { BuiltFile } from '../build/output/write-output.js';

/** A stylesheet with its imports taken in, and with URLs that hold wherever it is served. */
export interface Sheet {
  /** The imports from other sites, which must come before any rule. */
  imports: string[];
  css: string;
  assets: Asset[];
  diagnostics: Diagnostic[];
  /** The files that it was made from, each with what tells whether it has changed. */
  stamps: Map<string, string>;
  /** Whether `css` is still in Tailwind's language. */
  needsTailwind?: boolean;
  /** Its file in development. */
  contents?: Uint8Array;
}

export interface Asset extends BuiltFile {
  url: string;
}

/** One `<link>` that pages will have. */
export type PlannedLink = {
  /** The pages, components and bundles that ask for it. */
  users: string[];
} & ({ url: string } | { name: string; sheets: Sheet[]; minify: boolean; inline: boolean });
