import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { Diagnostic } from '../../../../compiler/src/index.js';
import { relativePath } from '../../../../compiler/src/source/paths.js';
import type { Project } from '../../config/project.js';
import { diagnose, findText } from '../diagnose.js';
import type { BuiltFile } from './write-output.js';

const OWN_NAMES = /^(?:(?:app|server)\.(?:js|js\.map|d\.ts)|public|package\.json|\..*)$/;

/**
 * The build is ES modules. In a project that is not, a `package.json` beside them says so, unless
 * that would also change the meaning of someone else's files.
 */
export function markAsModules({ root, outDirectory }: Project): {
  files: BuiltFile[];
  diagnostics: Diagnostic[];
} {
  const { file, type } = packageScope(outDirectory);
  if (type === 'module') return { files: [], diagnostics: [] };

  const names = existsSync(outDirectory) ? readdirSync(outDirectory) : [];
  if (!names.includes('package.json') && names.every((name) => OWN_NAMES.test(name))) {
    const contents = Buffer.from('{ "type": "module" }\n');
    return { files: [{ path: join(outDirectory, 'package.json'), contents }], diagnostics: [] };
  }
  // Where no type is given, Node tells from the syntax.
  if (type === undefined) return { files: [], diagnostics: [] };
  const details = { folder: relativePath(root, outDirectory) };
  return {
    files: [],
    diagnostics: [diagnose('output_commonjs', details, findText(file, '"type"'))],
  };
}

function packageScope(directory: string): { file: string; type?: string } {
  const file = join(directory, 'package.json');
  if (existsSync(file)) {
    return { file, type: JSON.parse(readFileSync(file, 'utf8').trimStart()).type };
  }
  return dirname(directory) === directory ? { file } : packageScope(dirname(directory));
}
