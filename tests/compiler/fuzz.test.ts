import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { compile } from '../../dist/compiler/src/index.js';
import { directoryForTest } from '../support/files.js';
import { AWKWARD_TEMPLATES } from './awkward-templates.js';
import { compileFiles, emit, page } from './support.js';

// For a long run: FUZZ_RUNS=100000 FUZZ_SEED=2 npx vitest run tests/compiler/fuzz --testTimeout=0
const numRuns = Number(process.env.FUZZ_RUNS ?? 500);
const seed = Number(process.env.FUZZ_SEED ?? 1);

const SEEDS = AWKWARD_TEMPLATES.filter(({ length }) => length < 500);
const FRAGMENTS = [
  ...'<>{}()[]"\'`/\\$#@=&.,;:?!*-\n\t \0😀\u2028\uFEFF\uFFFD',
  ...'</ /> <!-- --> ${ ... => {a} $a {@html {@json <b> </b> <p> <table> <svg> <script> <html> <head> <select> <template> <noscript> <textarea> <Card> </Card> <slot/> <slotContent> <$tag> __proto__ constructor this $event $self'.split(
    ' ',
  ),
  ...[
    ' if="a"',
    ' else',
    ' foreach="a as b"',
    ' model="a"',
    ' #a',
    ' {...a}',
    ' (click)="a"',
    ' key="a"',
    ' value="{a}"',
    ' class.a="a"',
  ],
];

const insertion = fc.oneof(
  fc.constant(''),
  fc.constantFrom(...FRAGMENTS),
  fc.constantFrom(...SEEDS),
);
const place = fc.noBias(fc.nat(100_000));
const edit = fc.record({
  at: place,
  // An edit at the edge of a tag more often leaves a template that reaches the emitters.
  near: fc.constantFrom('', '<', '>'),
  removed: fc.constantFrom(0, 0, 0, 1, 2, 8, Infinity),
  inserted: insertion,
});
const mutated = fc
  .tuple(fc.noBias(fc.constantFrom(...SEEDS)), fc.array(edit, { minLength: 1, maxLength: 3 }))
  .map(([template, edits]) =>
    edits.reduce((text, { at, near, removed, inserted }) => {
      const index = Math.max(0, text.indexOf(near, at % (text.length + 1)));
      return text.slice(0, index) + inserted + text.slice(index + removed);
    }, template),
  );

test('a mutated or truncated template compiles, or gives placed diagnostics', async () => {
  const root = await directoryForTest(page(''));
  const file = join(root, 'app', 'Page.html');
  const previous = compile({ root });
  let compiled = 0;

  const property = fc.asyncProperty(mutated, fc.boolean(), async (template, development) => {
    writeFileSync(file, template);
    const compilation = compile({ root, development, previous, changed: [file] });
    const isRefused = compilation.diagnostics.some(({ severity }) => severity === 'error');
    if (!isRefused) {
      // An error from esbuild is far more likely an emitter's fault than the template's.
      expect((await emit(compilation, 'Page')).errors).toEqual([]);
      compiled++;
    }

    const lines = template.split('\n');
    for (const diagnostic of compilation.diagnostics) {
      expect(diagnostic.file).toBe(file);
      expect(diagnostic.column).toBeGreaterThan(0);
      expect(diagnostic.column).toBeLessThanOrEqual(lines[diagnostic.line - 1].length + 1);
    }
  });
  await fc.assert(property, { numRuns, seed });
  expect(compiled).toBeGreaterThan(numRuns / 10);
});

const nested = (open: string, close: string, depth: number) =>
  `{${open.repeat(depth)}a${close.repeat(depth)}}`;
const numberedRun = (count: number, make: (n: number) => string) =>
  Array.from({ length: count }, (_, n) => make(n)).join('');

// Each would take minutes or for ever if its cost grew faster than its length.
test.each([
  ['nested calls of async', nested('async(', ')', 60), 'expression_too_complex'],
  ['nested generics', nested('a<(b=', ')', 60), 'expression_too_complex'],
  ['nested casts', nested('a as ({b=', '})', 60), 'expression_too_complex'],
  ['nested parentheses', nested('(', ')', 4000), 'expression_too_complex'],
  ['nested negations', nested('!', '', 9000), 'expression_too_complex'],
  ['a long sum', nested('a+', '', 4000), 'expression_too_complex'],
  ['nested templates', nested('`${', '}`', 100_000), 'expression_too_complex'],
  ['open braces', '{'.repeat(900_000), 'expression_unclosed'],
  ['open patterns', '<input pattern="{">'.repeat(1000) + ' a'.repeat(400_000), undefined],
  ['braces in a directive', `<p if="a${'{'.repeat(900_000)}">`, 'template_too_large'],
  ['unknown names', '$b1 '.repeat(100_000), 'name_unknown'],
  ['stray end tags', '</b>'.repeat(100_000), 'tag_stray_end'],
  [
    'slots',
    `<Card>${numberedRun(20_000, (n) => `<slotContent name="s${n}"/>a`)}</Card>`,
    'slot_unknown',
  ],
  ['braces in a style', `<style>${'{'.repeat(300_000)}</style>`, undefined],
  ['text between comments', 'a<!---->'.repeat(100_000), undefined],
  ['branches', `<b if="a"/>${'<b else-if="a"/>'.repeat(3000)}`, undefined],
  ['bound siblings', '<b>{a}</b>'.repeat(5000), undefined],
  ['short forms', '$a '.repeat(20_000), undefined],
  ['deep blocks', `${'<b if="a" foreach="a as b">'.repeat(199)}${'</b>'.repeat(199)}`, undefined],
  ['deep components', `${'<Card>'.repeat(199)}${'</Card>'.repeat(199)}`, undefined],
])('the compiler comes to an end with %s', async (_name, template, code) => {
  const { diagnostics } = await compileFiles(page(template));
  expect(diagnostics[0]?.code).toBe(code);
});

test('an expression that is given up on does not spoil the next', async () => {
  const { diagnostics } = await compileFiles(page(`${nested('(a=', ')', 900)}{(a = 1) => a}`));
  expect(diagnostics.map(({ code }) => code)).toEqual(['expression_too_complex']);
});
