import { existsSync, realpathSync } from 'node:fs';
import { dirname, join, sep } from 'node:path';
import { ts, type TS } from '../../typescript.js';
import { readText } from './host.js';

export interface Settings {
  /** The `tsconfig.json`, which need not exist. */
  file: string;
  options: TS.CompilerOptions;
  files: string[];
  references: readonly TS.ProjectReference[] | undefined;
  errors: readonly TS.Diagnostic[];
}

/** For a project that has no `tsconfig.json`. */
const DEFAULT_CONFIG = JSON.stringify({
  compilerOptions: {
    target: 'ES2022',
    lib: ['ES2023', 'DOM'],
    module: 'Preserve',
    types: ['*'],
    strict: true,
    experimentalDecorators: true,
    useDefineForClassFields: false,
    skipLibCheck: true,
  },
  include: ['*.ts'],
});

/** Nothing is written, and the rules for what would be must not apply to the templates' code. */
const WITHOUT_OUTPUT: TS.CompilerOptions = {
  noEmit: true,
  noCheck: false,
  composite: false,
  incremental: false,
  declaration: false,
  declarationMap: false,
  emitDeclarationOnly: false,
  isolatedDeclarations: false,
  declarationDir: undefined,
  outDir: undefined,
  rootDir: undefined,
  tsBuildInfoFile: undefined,
};

/** The application's files are checked even if the configuration lists none. */
const NO_INPUTS = [18002, 18003];

/** Reads the `tsconfig.json` that an editor would use for the app's folder. */
export function readSettings(root: string, appDirectory: string): Settings {
  const file = findConfig(root, appDirectory);
  const text = readText(file);
  const parsed = ts.parseJsonSourceFileConfigFileContent(
    ts.parseJsonText(file.replaceAll(sep, '/'), text ?? DEFAULT_CONFIG),
    { ...ts.sys, readFile: readText },
    dirname(file),
    WITHOUT_OUTPUT,
    file,
  );
  const { options } = parsed;
  // Templates are checked against the DOM's elements and events.
  if (options.lib) options.lib = [...new Set([...options.lib, 'lib.dom.d.ts'])];
  const declarations = text === undefined ? ts.sys.readDirectory(appDirectory, ['.d.ts']) : [];
  return {
    file,
    options,
    files: [...parsed.fileNames, ...declarations]
      .filter((path) => existsSync(path))
      .map((path) => realpathSync.native(path)),
    references: parsed.projectReferences,
    errors: ts
      .getConfigFileParsingDiagnostics(parsed)
      .filter(({ code }) => !NO_INPUTS.includes(code)),
  };
}

function findConfig(root: string, appDirectory: string): string {
  for (let folder = appDirectory; folder.startsWith(root + sep); folder = dirname(folder)) {
    if (existsSync(join(folder, 'tsconfig.json'))) return join(folder, 'tsconfig.json');
  }
  return join(root, 'tsconfig.json');
}
