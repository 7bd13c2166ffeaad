import { posix } from 'node:path';
import type { Metafile } from 'esbuild';

/** After a file's name, esbuild puts the query or the attributes that it was imported with. */
const SERVER_FILE = /\.server\.[cm]?[jt]sx?($|[?#]| with \{)/;

export interface Crossing {
  importer: string;
  specifier: string;
  /** The part of an import with a variable in it that is fixed, and so can be found in the source. */
  prefix?: string;
}

/**
 * The imports that brought a `*.server.ts` file into a bundle without naming it plainly: through
 * an alias, with a query, or as one of all the files that `import(`./${name}.ts`)` could mean.
 */
export function findServerFiles(inputs: Metafile['inputs']): Crossing[] {
  const files = Object.keys(inputs).filter((input) => SERVER_FILE.test(input));
  return files.flatMap((file) => {
    const crossings = importsOf(file, inputs);
    return crossings.length > 0 ? crossings : { importer: file, specifier: file };
  });
}

function importsOf(file: string, inputs: Metafile['inputs']): Crossing[] {
  return Object.entries(inputs).flatMap(([importer, { imports }]) =>
    imports.flatMap(({ path, original = path }): Crossing[] => {
      if (path === file) return [{ importer, specifier: original }];
      const [prefix] = path.split('*');
      const start = posix.join(posix.dirname(importer), prefix).replace(/^\.\/$/, '');
      const isMatch = prefix !== path && file.startsWith(start);
      return isMatch ? [{ importer, specifier: file, prefix }] : [];
    }),
  );
}
