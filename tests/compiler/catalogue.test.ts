import { rm } from 'node:fs/promises';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { catalogue } from '../../dist/compiler/src/diagnostics/catalogue/index.js';
import { formatDiagnostic, type Diagnostic } from '../../dist/compiler/src/index.js';
import { project } from '../build/support.js';
import { UNSOUND } from '../check/fixtures.js';
import type { ScratchApp } from '../support/scratch-app.js';
import { BUILD_CASES, COMPILER_CASES } from './catalogue-cases.js';
import { compileFiles, page, placeOf, takeMarks } from './support.js';

/** The code and the places are given here, and the text is in the snapshot. */
function pin(root: string, diagnostics: Diagnostic[], code: string, places: string[]) {
  expect(diagnostics.map((each) => `${each.code} ${placeOf(root, each)}`)).toEqual(
    places.map((place) => `${code} ${place}`),
  );
  const text = diagnostics.map(({ message, fix }) => `${message}\nFix: ${fix}`).join('\n');
  expect(text).not.toMatch(/%\w+%|undefined/);
  expect(text.replaceAll('app\\', 'app/')).toMatchSnapshot();
}

const diagnosticsOf = async (app: ScratchApp): Promise<Diagnostic[]> =>
  (await app.build().catch((error) => (error.diagnostics ? error : Promise.reject(error))))
    .diagnostics;

const numbered = <T>(cases: T[]) => cases.map((each, index) => [index + 1, each] as const);

describe.each(Object.entries(COMPILER_CASES))('%s', (code, cases) => {
  test.each(numbered(cases))('case %i', async (_number, source) => {
    const { files, places } = takeMarks(typeof source === 'string' ? page(source) : source);
    const { root, diagnostics } = await compileFiles(files);
    pin(root, diagnostics, code, places);
  });
});

describe.each(Object.entries(BUILD_CASES))('%s', (code, cases) => {
  test.each(numbered(cases))('case %i', async (_number, source) => {
    const { files, places } = takeMarks(source);
    const app = await project(files);
    pin(app.root, await diagnosticsOf(app), code, places);
  });
});

// These need more than files with marks.
const UNMARKED = {
  async file_encoding() {
    const { root, diagnostics } = await compileFiles(page(Buffer.from('<p>\n café</p>', 'latin1')));
    pin(root, diagnostics, 'file_encoding', ['app/Page.html:2:5']);
  },
  async package_not_found() {
    const { files, places } = takeMarks({
      'viewi.config.ts': "export default { use: [‸'widgets'] };",
    });
    const { root, diagnostics } = await compileFiles(files, { use: ['widgets'] });
    pin(root, diagnostics, 'package_not_found', places);
  },
  async tailwind_missing() {
    const app = await project({ 'app/Home.css': "\n@reference 'tailwindcss';" });
    await rm(join(app.root, 'node_modules/@tailwindcss'));
    pin(app.root, await diagnosticsOf(app), 'tailwind_missing', ['app/Home.css:2:1']);
  },
  async file_missing() {
    const app = await project();
    await rm(join(app.root, 'app/routes.ts'));
    pin(app.root, await diagnosticsOf(app), 'file_missing', ['app/routes.ts:1:1']);
  },
};
for (const [code, run] of Object.entries(UNMARKED)) test(code, run);

test('every entry of the catalogue has a case', () => {
  // The errors of viewi check are pinned in tests/check, these two in its project.test.ts.
  const ofTypes = { ...UNSOUND, type_error: [], tsconfig_invalid: [] };
  const covered = Object.keys({ ...COMPILER_CASES, ...BUILD_CASES, ...UNMARKED, ...ofTypes });
  expect(covered.sort()).toEqual(Object.keys(catalogue).sort());
});

test('a diagnostic is printed with its place, a code frame and the fix', async () => {
  const { root, diagnostics } = await compileFiles(page('<ul>\n\t<li>{cuont}\x1b[2J</li>\n</ul>'));
  expect(formatDiagnostic(diagnostics[0], { root }).split('\n')).toEqual([
    `${join('app', 'Page.html')}:2:7 error name_unknown: Page has no member or variable named cuont.`,
    '  1 | <ul>',
    '> 2 | \t<li>{cuont}\uFFFD[2J</li>',
    '    | \t     ^',
    '  3 | </ul>',
    'Fix: Did you mean count? Declare it in the class Page.',
  ]);
});

test('all the mistakes of a template are reported, in order', async () => {
  const { diagnostics } = await compileFiles(
    page('<Card wrong="{one}" />\n<Other>{two}</Other><b>'),
  );
  expect(diagnostics.map(({ code }) => code)).toEqual([
    'prop_unknown',
    'name_unknown',
    'component_unknown',
    'name_unknown',
    'tag_unclosed',
  ]);
});

test('a missing field is not taken for a global that it resembles', async () => {
  const { diagnostics } = await compileFiles(page('{error} {Maths.PI}'));
  expect(diagnostics.map(({ fix }) => /Did you mean (\w+)/.exec(fix)?.[1])).toEqual([
    undefined,
    'Math',
  ]);
});

test('a flood of warnings hides no error', async () => {
  const { diagnostics } = await compileFiles(page(`${'<card></card>'.repeat(150)}{missing}`));
  expect(diagnostics.at(-1)!.code).toBe('name_unknown');
});
