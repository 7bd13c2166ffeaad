import { afterAll, beforeAll, expect, test } from 'vitest';
import { createScratchApp, type ScratchApp } from '../support/scratch-app.js';
import { builtFiles, routesTo } from './support.js';

// In what is expected, § is the scope's attribute and ¤ its id.
const CASES: [written: string, built: string][] = [
  ['p {}', 'p§ {}'],
  ['* {}', '*§ {}'],
  ['a , b > c ~ .d {}', 'a§, b§ > c:where(§) ~ .d:where(§) {}'],
  ['a:hover::before, ::selection, p:after {}', 'a:hover§::before, §::selection, p§:after {}'],
  ['[title="a, :global b"] {}', '[title="a, :global b"]§ {}'],
  ['.md\\:flex .\\31 0 {}', '.md\\:flex§ .\\31 0:where(§) {}'],
  ['li:not(.a):nth-child(2n + 1) {}', 'li:not(.a):nth-child(2n + 1)§ {}'],
  [':root, html.dark p, body {}', ':root, html.dark p§, body {}'],
  [':is(html.dark, .night) p {}', ':is(html.dark, .night§) p§ {}'],
  ['.prose :global(h2 > a):hover {}', '.prose§ h2 > a:hover {}'],
  [':global(.dark) p, :global(.a) {}', '.dark p§, .a {}'],
  ['.a :global(h1, h2) {}', '.a§ :is(h1, h2) {}'],
  ['.a:global(.b), .a:global(div) {}', '.a.b§, .a:is(div)§ {}'],
  ['.a:has(:global(img)) {}', '.a:has(img)§ {}'],
  [':global { p {} @keyframes a {} }', 'p {} @keyframes a {}'],
  ['.a { :global { h2 { b {} } } }', '.a§ { h2 { b {} } }'],
  ['.a { &:hover {} > b {} .c & {} }', '.a§ { &:hover {} > b:where(§) {} .c:where(§) & {} }'],
  ['@media print { @layer x { p {} } }', '@media print { @layer x { p§ {} } }'],
  [
    'p { animation: 1s spin, fade 2s } @keyframes spin { from {} 50.5% {} }',
    'p§ { animation: 1s spin-¤, fade 2s } @keyframes spin-¤ { from {} 50.5% {} }',
  ],
  [
    '@keyframes end {} p { animation: end 1s steps(2, end); --my-animation: end; --edge: end }',
    '@keyframes end-¤ {} p§ { animation: end-¤ 1s steps(2, end); --my-animation: end-¤; --edge: end }',
  ],
  [
    '@keyframes :global(spin) {} p { animation-name: spin }',
    '@keyframes spin {} p§ { animation-name: spin }',
  ],
];

const TEXT = 'p::after { content: "é€" }\n';
const ENCODED = {
  Bom: Buffer.from(`\uFEFF${TEXT}`),
  Crlf: Buffer.from(TEXT.replace('\n', '\r\n')),
  Little: Buffer.from(`\uFEFF${TEXT}`, 'utf16le'),
  Big: Buffer.from(`\uFEFF${TEXT}`, 'utf16le').swap16(),
  Declared: Buffer.from(`@charset "windows-1252";\n${TEXT.replace('€', '\x80')}`, 'latin1'),
};

let app: ScratchApp;
let files: Record<string, string>;

beforeAll(async () => {
  const sheets = [...CASES.map(([css], n) => [`Case${n}`, css]), ...Object.entries(ENCODED)];
  app = await createScratchApp({
    'app/routes.ts': routesTo('Case0'),
    ...Object.fromEntries(sheets.map(([name]) => [`app/${name}.html`, '<p></p>'])),
    ...Object.fromEntries(sheets.map(([name, css]) => [`app/${name}.css`, css])),
  });
  await app.build({ development: true });
  files = await builtFiles(app);
});
afterAll(() => app.remove());

function sheetOf(name: string) {
  const file = Object.keys(files).find((path) => path.startsWith(`styles/${name}-`))!;
  const id = /-(\w+)\.css$/.exec(file)![1];
  const css = files[file].replaceAll(`[data-v-${id}]`, '§').replaceAll(id, '¤');
  return css.replace(/\s+/g, ' ').trim();
}

test.each(CASES.map((each, n) => [...each, n] as const))('%s', (_written, built, n) => {
  expect(sheetOf(`Case${n}`)).toBe(built);
});

test.each(Object.keys(ENCODED))('a file in the encoding %s', (name) => {
  expect(sheetOf(name)).toBe('p§::after { content: "é€" }');
});
