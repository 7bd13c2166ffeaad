import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { component, takeMarks } from '../compiler/support.js';
import { removeDirectory, temporaryDirectory, writeFiles } from '../support/files.js';
import { linkPackages } from '../support/scratch-app.js';
import { IMPORTS, MEMBERS, SHARED, SOUND, UNSOUND } from './fixtures.js';
import { checkFolder, tsconfig } from './support.js';

// Starting TypeScript is slow, so every template is a component of one project.
const templates = [SOUND, ...Object.values(UNSOUND)].flatMap(Object.values);
const nameOf = (template: string) => `Case${templates.indexOf(template)}`;
const marked = (template: string) => takeMarks({ [`app/${nameOf(template)}.html`]: template });

let root: string;
let result: ReturnType<typeof checkFolder>;

beforeAll(async () => {
  root = await temporaryDirectory();
  await writeFiles(root, {
    ...SHARED,
    'package.json': '{ "type": "module" }',
    // The strictest settings, none of which may find fault with the code that stands for a template.
    'tsconfig.json': tsconfig({
      module: 'NodeNext',
      verbatimModuleSyntax: true,
      noUnusedLocals: true,
      noUnusedParameters: true,
      noImplicitReturns: true,
      allowUnreachableCode: false,
    }),
  });
  for (const template of templates) {
    const name = nameOf(template);
    await writeFiles(root, {
      ...marked(template).files,
      [`app/${name}.ts`]: component(name, MEMBERS, IMPORTS),
    });
  }
  await linkPackages(root);
  result = checkFolder(root);
});
afterAll(() => removeDirectory(root));

function errorsOf(template: string) {
  const isOwn = (_: unknown, n: number) => result.found[n].includes(`/${nameOf(template)}.`);
  const text = result.diagnostics
    .filter(isOwn)
    .map(({ message, fix }) => `${message}\nFix: ${fix}`);
  return { found: result.found.filter(isOwn), text: text.join('\n') };
}

test('the components that the cases use have no errors', () => {
  expect(result.diagnostics.filter(({ file }) => !/Case\d+\./.test(file))).toEqual([]);
});

test.each(Object.entries(SOUND))('accepts %s', (_name, template) => {
  expect(errorsOf(template)).toEqual({ found: [], text: '' });
});

describe.each(Object.entries(UNSOUND))('%s', (code, cases) => {
  test.each(Object.entries(cases))('%s', (_name, template) => {
    const { found, text } = errorsOf(template);
    expect(found, text).toEqual(marked(template).places.map((place) => `${code} ${place}`));
    expect(text).not.toMatch(/\$(self|viewi|module|component|list|typed|\$)|%\w+%/);
    expect(text).toMatchSnapshot();
  });
});
