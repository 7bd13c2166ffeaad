import { rm } from 'node:fs/promises';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { Loader } from '../../dist/compiler/src/bundler/loader.js';
import { compile, type Compilation } from '../../dist/compiler/src/index.js';
import { directoryForTest, writeFiles, type Files } from '../support/files.js';
import { component } from './support.js';

const card = (members: string, imports = '') => `import { Base } from './Base.js';${imports}
export class Card extends Base { ${members} }`;
const base = (members: string) => component('Base', members);
const locale = (name: string, method: string) => `import { GlobalEntry, Singleton } from 'viewi';
@Singleton export class ${name} { @GlobalEntry ${method}(key: string) { return key; } }`;

const SIZE = "\nimport type { Size } from './types.js';";

const FILES: Files = {
  'app/Page.ts': component('Page', 'rows = [1];'),
  'app/Page.html': '<Panel foreach="rows as row">{row} {t("a")}<Other /></Panel>',
  'app/Panel.html': '<section><Card size="2" label="a" /><slot /></section>',
  'app/Card.ts': card('size: Size = 1;', SIZE),
  'app/Card.html': '<p>{size} {label}</p>',
  'app/Base.ts': base("label = '';"),
  'app/types.ts': "export type { Size } from '../shared/size.js';",
  'shared/size.ts': 'export type Size = number;',
  'app/Other.html': '<chip></chip>',
  'app/Locale.ts': locale('Locale', 't'),
  'app/Filters.ts': "import { Scoped } from 'viewi';\n@Scoped export class Filters {}",
};

const EDITS: Record<string, Record<string, string | undefined>> = {
  'a renamed field': { 'app/Card.ts': card('width = 1;') },
  'a changed prop type': { 'app/Card.ts': card('size = true;') },
  'a changed alias, behind a re-export': { 'shared/size.ts': 'export type Size = string;' },
  'a new hook': { 'app/Card.ts': card('size = 1; async init() {}') },
  'a new dependency': {
    'app/Card.ts': card(
      'size = 1; constructor(private filters: Filters) { super(); }',
      "\nimport { Filters } from './Filters.js';",
    ),
  },
  'a member that the base class loses': { 'app/Base.ts': base('') },
  'a field that turns into a getter in the base class': {
    'app/Base.ts': base("get label() { return ''; }"),
  },
  'another base class': { 'app/Card.ts': component('Card', 'size = 1;') },
  'an added component': { 'app/Chip.html': '<i></i>' },
  'a removed component': { 'app/Other.html': undefined },
  'a class for a template that had none': { 'app/Panel.ts': component('Panel', 'init() {}') },
  'an added stylesheet': { 'app/Panel.css': 'section { color: red; }' },
  'an override': {
    'app/Wide.ts': `import { OverrideComponent } from 'viewi';
import { Card } from './Card.js';
@OverrideComponent(Card) export class Wide extends Card {}`,
  },
  'a renamed global entry': { 'app/Locale.ts': locale('Locale', 'translate') },
  'a renamed service': { 'app/Locale.ts': locale('Language', 't') },
};

/** The diagnostics, and the code of every view on both sides. */
function resultOf(compilation: Compilation) {
  const views = (['server', 'client'] as const).flatMap((target) => {
    const loader = new Loader(compilation, target);
    return compilation.components.map(({ name }) => {
      const view = loader.emit(loader.resolve(`viewi:view/${name}`)!)!;
      return 'mapped' in view ? view.toTypeScript() : view;
    });
  });
  return { diagnostics: compilation.diagnostics, views };
}

test.each(Object.entries(EDITS))('after %s and its undoing, all is as if cold', async (_, edit) => {
  const root = await directoryForTest(FILES);
  const changed = Object.keys(edit).map((path) => join(root, path));
  let previous = compile({ root });
  expect(previous.diagnostics).toEqual([]);

  for (const version of [edit, FILES]) {
    const before = resultOf(previous);
    for (const path of Object.keys(edit)) {
      const content = version[path];
      await (content ? writeFiles(root, { [path]: content }) : rm(join(root, path)));
    }
    const next = compile({ root, previous, changed });
    expect(resultOf(next)).toEqual(resultOf(compile({ root })));
    expect(resultOf(next)).not.toEqual(before);
    expect(resultOf(previous)).toEqual(before);
    previous = next;
  }
});

test('a class edit has only the templates analysed anew that it can affect', async () => {
  const root = await directoryForTest(FILES);
  const previous = compile({ root });
  await writeFiles(root, { 'app/Base.ts': base("label = 'Edited';") });
  const { program } = compile({ root, previous });
  const kept = new Set([...previous.program.templates.values()].map(({ used }) => used));
  const analysed = [...program.templates].filter(([, { used }]) => !kept.has(used));
  expect(analysed.map(([{ name }]) => name)).toEqual(['Card']);
});
