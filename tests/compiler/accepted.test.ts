import { expect, test } from 'vitest';
import { AWKWARD_TEMPLATES } from './awkward-templates.js';
import { compileFiles, page } from './support.js';

test.each(AWKWARD_TEMPLATES)('compiles %j', async (template) => {
  const { diagnostics, code } = await compileFiles(page(template));
  expect(diagnostics).toEqual([]);
  expect(code).toEqual([expect.any(String), expect.any(String)]);
});

test('braces around the list of a foreach make no object', async () => {
  const braced = await compileFiles(page('<p foreach="{items} as item">{item}</p>'));
  const plain = await compileFiles(page('<p foreach="items as item">{item}</p>'));
  const portable = ({ code, root }: typeof plain) => code.join().replaceAll(root.slice(-6), '');
  expect(portable(braced)).toEqual(portable(plain));
});

test('components may have the names of elements, and stand where only some elements may', async () => {
  const { diagnostics } = await compileFiles(
    page(
      `<html><head><Title>a</Title><Link /></head><body>
        <table><Row /></table><select><Option /></select><Input>a</Input><svg><Image /></svg>
      </body></html>`,
      {
        'app/Title.html': '<title>{_slots.default}</title>',
        'app/Link.html': '<link rel="icon" href="/a">',
        'app/Row.html': '<tr><td>a</td></tr>',
        'app/Option.html': '<option>a</option>',
        'app/Input.html': '<label><slot /><input></label>',
        'app/Image.html': '<image href="a.png" />',
      },
    ),
  );
  expect(diagnostics).toEqual([]);
});
