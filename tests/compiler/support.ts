import { relative } from 'node:path';
import { Loader } from '../../dist/compiler/src/bundler/loader.js';
import { compile, type Compilation, type Diagnostic } from '../../dist/compiler/src/index.js';
import { directoryForTest, type Files } from '../support/files.js';

/** In a test's source, stands where a diagnostic must point. */
const MARK = '‸';

export const component = (name: string, members = '', imports = '') =>
  `import { BaseComponent } from 'viewi';${imports}\nexport class ${name} extends BaseComponent { ${members} }\n`;

/** The classes that the one-line templates of these tests are written against. */
export const CLASSES: Files = {
  'app/Page.ts': component(
    'Page',
    `a: any; b: any; count = 0; title = ''; items: any[] = []; post: any; tag = 'b';
    private secret = 1; protected shielded = 1; get double() { return 2; } save() {}`,
    "\nimport { Status } from './status.js';",
  ),
  'app/status.ts': 'export enum Status { Open }',
  'app/Card.ts': component('Card', "size = 0; isOpen = false; label = ''; data: any; model: any;"),
  'app/Card.html': '<div><slot name="header" data="{size}" /><slot /></div>',
};

export const page = (template: string | Uint8Array, files: Files = {}): Files => ({
  ...CLASSES,
  'app/Page.html': template,
  ...files,
});

/** The files without their marks, and the place of each mark as `file:line:column`. */
export function takeMarks(marked: Files): { files: Files; places: string[] } {
  const files: Files = {};
  const places: string[] = [];
  for (const [path, content] of Object.entries(marked)) {
    files[path] = content;
    if (typeof content !== 'string') continue;
    const [first, ...rest] = content.split(MARK);
    files[path] = rest.reduce((before, piece) => {
      const lines = before.split('\n');
      places.push(`${path}:${lines.length}:${lines.at(-1)!.length + 1}`);
      return before + piece;
    }, first);
  }
  return { files, places };
}

export const placeOf = (root: string, { file, line, column }: Diagnostic) =>
  `${relative(root, file).replaceAll('\\', '/')}:${line}:${column}`;

/** A component's view as JavaScript for both sides, or the errors that came instead. */
export async function emit(compilation: Compilation, name: string) {
  const loaded = await Promise.all(
    (['server', 'client'] as const).map((target) => {
      const loader = new Loader(compilation, target);
      return loader.load(loader.resolve(`viewi:view/${name}`)!);
    }),
  );
  return {
    code: loaded.map((each) => each!.code?.replace(/\/\/# sourceMappingURL.*/, '')),
    errors: loaded.find((each) => each!.errors)?.errors ?? [],
  };
}

/** Compiles the files, and emits `Page` if that went well. */
export async function compileFiles(files: Files, options = {}) {
  const root = await directoryForTest(files);
  const compilation = compile({ root, ...options });
  const canEmit = compilation.diagnostics.length === 0 && 'app/Page.html' in files;
  const { code, errors } = canEmit ? await emit(compilation, 'Page') : { code: [], errors: [] };
  return { root, code, diagnostics: [...compilation.diagnostics, ...errors] };
}
