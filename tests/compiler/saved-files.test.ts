import { expect, test } from 'vitest';
import type { Files } from '../support/files.js';
import { CLASSES, compileFiles, page, placeOf } from './support.js';

const CLEAN = `<section class="menu">
  <p title="crème
brûlée">{\`a
b\`} € 😀</p><pre>
a
 b</pre>
  <ul><li foreach="items as item">{item}</li><li>last</li></ul>
  <table><tbody><tr><td>a</td><td>b</td></tr></tbody></table>
  <Card><slotContent name="header">a</slotContent></Card>
  <svg viewBox="0 0 1 1"><clipPath></clipPath></svg>
</section>`;

const utf16 = (text: string) => Buffer.from(text, 'utf16le');

const ENCODINGS: Record<string, (text: string) => string | Uint8Array> = {
  'a final newline': (text) => `${text}\n`,
  'two final newlines': (text) => `${text}\n\n`,
  'a byte-order mark': (text) => `\uFEFF${text}`,
  'two byte-order marks': (text) => `\uFEFF\uFEFF${text}`,
  CRLF: (text) => `${text}\n`.replaceAll('\n', '\r\n'),
  CR: (text) => text.replaceAll('\n', '\r'),
  'UTF-16': (text) => utf16(`\uFEFF${text.replaceAll('\n', '\r\n')}`),
  'big-endian UTF-16': (text) => utf16(`\uFEFF${text}`).swap16(),
  'UTF-16 with no mark': utf16,
  'big-endian UTF-16 with no mark': (text) => utf16(text).swap16(),
};

const SPELLINGS: Record<string, (text: string) => string> = {
  'upper-case tags': (text) => text.replace(/<\/?[a-z]\w*/g, (tag) => tag.toUpperCase()),
  'upper-case start tags': (text) => text.replace(/<[a-z]\w*/g, (tag) => tag.toUpperCase()),
  'upper-case attributes': (text) => text.replace(/ \w+="/g, (name) => name.toUpperCase()),
  'omitted end tags': (text) => text.replace(/<\/(p|li|td|tr|tbody)>/g, ''),
  'no tbody': (text) => text.replace(/<\/?tbody>/g, ''),
  'single quotes': (text) => text.replaceAll('"', "'"),
};

async function outputOf(files: Files) {
  const { root, code, diagnostics } = await compileFiles(files);
  expect(diagnostics).toEqual([]);
  // Each project's folder ends in other random letters.
  return code.map((text) => text!.replaceAll(root.slice(-6), ''));
}

test.each(Object.entries({ ...ENCODINGS, ...SPELLINGS }))(
  'a template with %s compiles as the clean one does',
  async (_name, save) => {
    expect(await outputOf(page(save(CLEAN)))).toEqual(await outputOf(page(CLEAN)));
  },
);

test.each(Object.entries(ENCODINGS))(
  'with %s, classes are read and places hold',
  async (_name, save) => {
    const classFile = { 'app/Page.ts': save(CLASSES['app/Page.ts'] as string) };
    const { root, diagnostics } = await compileFiles(
      page(save('{one} {count}\n é {two}'), classFile),
    );
    expect(diagnostics.map((each) => placeOf(root, each))).toEqual([
      'app/Page.html:1:2',
      'app/Page.html:2:5',
    ]);
  },
);

test.each([
  ['Windows-1252', 'app/Page.html', Buffer.from('<p>\x93a\x94</p>', 'latin1'), 'file_encoding', 4],
  ['Shift JIS', 'app/Page.html', Buffer.from('<p>\x93\xfa\x96\x7b', 'latin1'), 'file_encoding', 4],
  ['cut-off UTF-16', 'app/Page.html', utf16('\uFEFF<p>ab').subarray(0, -1), 'file_encoding', 5],
  ['UTF-32', 'app/Page.html', Buffer.from([0xff, 0xfe, 0, 0, 0x61, 0, 0, 0]), 'file_binary', 1],
  ['Latin-1', 'app/names.ts', Buffer.from('// café', 'latin1'), 'file_encoding', 7],
])('%s in %s is refused at its first strange byte', async (_name, file, bytes, code, column) => {
  const { root, diagnostics } = await compileFiles(page('', { [file]: bytes }));
  expect(diagnostics.map((each) => `${each.code} ${placeOf(root, each)}`)).toEqual([
    `${code} ${file}:1:${column}`,
  ]);
});
