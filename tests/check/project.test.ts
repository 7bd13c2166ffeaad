import { expect, test } from 'vitest';
import { AWKWARD_TEMPLATES } from '../compiler/awkward-templates.js';
import { CLASSES, component, takeMarks } from '../compiler/support.js';
import type { Files } from '../support/files.js';
import { checkFiles, tsconfig } from './support.js';

/** Expects one code at each mark, in order. */
async function expectAtMarks(marked: Files, codes: string[], options = {}) {
  const { files, places } = takeMarks(marked);
  const { found, diagnostics } = await checkFiles(files, options);
  expect(found, diagnostics.map(({ message }) => message).join('\n')).toEqual(
    places.map((place, n) => `${codes[n]} ${place}`),
  );
  return diagnostics;
}

test('classes and server code are checked strictly with no tsconfig, beside the compiler’s errors', async () => {
  const diagnostics = await expectAtMarks(
    {
      'app/Broken.html': '{‸missing} {Math.nothing}',
      'app/Page.html': '\uFEFF\r\n\r\n<Broken />{count.‸trim()}',
      'app/Page.ts': component('Page', '\r\ncount = 0;\r\n‸title: string = null;'),
      'app/types.d.ts': 'declare const VERSION: string;',
      'server.ts': 'export const ‸port: number = process.env.PORT ?? VERSION;',
    },
    ['name_unknown', 'type_expression', 'type_error', 'type_error'],
  );
  expect(diagnostics[2]).toMatchObject({
    message: "Type 'null' is not assignable to type 'string'.",
    fix: 'Correct the code or its types. This is error TS2322 of TypeScript.',
  });
});

test('the nearest tsconfig is honoured, with what it extends, its paths and its files', async () => {
  await expectAtMarks(
    {
      'tsconfig.json': '{ "compilerOptions": { "nonsense": 1 } }',
      'base.json': tsconfig({
        noUncheckedIndexedAccess: true,
        lib: ['ES2023'],
        composite: true,
        outDir: 'out',
        paths: { '@/*': ['./shared/*'] },
      }),
      'app/tsconfig.json': '\uFEFF{ "extends": "../base.json", /* a comment */ "include": ["."] }',
      'shared/names.ts': 'export const names: string[] = [];',
      'server.ts': 'export const unchecked: number = "";',
      'app/Page.ts': component('Page', 'names = names;', "\nimport { names } from '@/names';"),
      'app/Page.html': '<input (input)="$event.target.blur()">{‸names[0].length}',
    },
    ['type_nullable'],
  );
});

test('a wrong setting is placed, and a lax one is followed', async () => {
  const [diagnostic] = await expectAtMarks(
    {
      'tsconfig.json': tsconfig({ strict: false, strikt: true }).replace('"strikt', '‸$&'),
      'app/Page.ts': component('Page', 'title: string | null = null;'),
      'app/Page.html': '<p foreach="[1] as n">{title.length + n}</p>',
    },
    ['tsconfig_invalid'],
  );
  expect(diagnostic).toMatchObject({
    message:
      "TypeScript cannot use these settings. Unknown compiler option 'strikt'. Did you mean 'strict'?",
    fix: 'Correct tsconfig.json, or install what it names.',
  });
});

test('an inherited template is reported once, and a package is used but not reported', async () => {
  await expectAtMarks(
    {
      'tsconfig.json': tsconfig(),
      'node_modules/widgets/package.json': '{ "name": "widgets", "type": "module" }',
      'node_modules/widgets/Badge.ts': component('Badge', 'count = 0; wrong: string = 1;'),
      'node_modules/widgets/Badge.html': '{count.wrong}<slot data="{count}" />',
      'app/Base.ts': `import { BaseComponent } from 'viewi';
        type Local = string;
        export abstract class Base<T> extends BaseComponent { protected value!: T; }`,
      'app/Base.html':
        '{(value as Local).‸nothing}<Badge ‸count="{value}"><slotContent data="n">{n.‸trim()}</slotContent></Badge>',
      'app/heirs.ts': `import { Base } from './Base.js';
        export class One extends Base<string> {}
        export class Two extends Base<string> {}`,
    },
    ['type_expression', 'type_prop', 'type_expression'],
    { use: ['widgets'] },
  );
});

test('a syntax error in a class is the only one reported', async () => {
  await expectAtMarks({ 'app/a.ts': 'export const a = ‸;', 'app/b.ts': 'export const b: 1 = 2;' }, [
    'class_syntax',
  ]);
});

test('awkward templates give well-formed code', async () => {
  const files = Object.fromEntries(
    AWKWARD_TEMPLATES.flatMap((template, n) => [
      [`app/Heir${n}.html`, template],
      [
        `app/Heir${n}.ts`,
        `import { Page } from './Page.js';\nexport class Heir${n} extends Page {}`,
      ],
    ]),
  );
  const { found, diagnostics } = await checkFiles({
    ...CLASSES,
    ...files,
    'tsconfig.json': tsconfig(),
    'app/Page.html': '{count.wrong}',
  });
  expect(found).toContain('type_expression app/Page.html:1:8');
  // TypeScript numbers its syntax errors from 1000, and 2304 is a name that it cannot find.
  expect(diagnostics.filter(({ fix }) => /TS(1\d{3}|2304) /.test(fix))).toEqual([]);
});
