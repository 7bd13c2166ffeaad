import fc from 'fast-check';
import { expect, test } from 'vitest';
import { LinearExpression } from '../../dist/runtime-server/src/routing/patterns/linear/linear-expression.js';
import { handler, paramsOf, routerOf } from '../routing/support.js';
import { runCapped } from './capped.js';

// Tried in every possible way, each of these would take longer than a lifetime.
const AMBIGUOUS = [
  { pattern: '/{a<.+>}/{b<.+>}/{c<.+>}/{d<.+>}/{e<.+>}/{f<.+>}/end', path: '/a'.repeat(2040) },
  { pattern: '/{a<.*>}-{b<.*>}-{c<.*>}-{d<.*>}-{e<.*>}-{f<.*>}.txt', path: `/${'-'.repeat(4090)}` },
  { pattern: '/{a<int>}{b<int>}{c<int>}{d<int>}{e<int>}{f<int>}', path: `/${'1'.repeat(4090)}x` },
  { pattern: '/{a<(a+)+>}', path: `/${'a'.repeat(4090)}!` },
  { pattern: '/{a<(\\w|\\d){1,200}>}', path: `/${'1'.repeat(4090)}!` },
  { pattern: '/{a<\\w*\\w*\\w*\\w*\\w*\\w*>}', path: `/${'a'.repeat(4090)}!` },
  {
    pattern: '/',
    host: '{a}-{b}-{c}-{d}-{e}-{f}.example.test',
    path: `http://${'a-'.repeat(2000)}a.test/`,
  },
];

test('matching comes to an end with ambiguous patterns and the longest paths', async () => {
  const script = `import { createApp } from 'viewi/server';
const results = JSON.parse(process.argv[1]).map(({ pattern, host, path }) => {
  const routes = (router) => {
    const route = router.get(pattern, () => null);
    if (host) route.host(host);
  };
  return createApp({ routes }).router.resolve(path);
});
console.log(JSON.stringify(results));`;
  const cases = JSON.stringify(AMBIGUOUS);
  const { stdout, stderr } = await runCapped(['--input-type=module', '-e', script, cases]);
  expect(stdout.trim(), stderr).toBe(JSON.stringify(AMBIGUOUS.map(() => null)));
});

test('an ambiguous pattern matches a path of the greatest length', () => {
  const router = routerOf((routes) => routes.get('/{a<.+>}/{b<.+>}/{c<.+>}/end', handler));
  const a = 'a/'.repeat(2043) + 'a';
  expect(paramsOf(router, `/${a}/b/c/end`)).toEqual({ a, b: 'b', c: 'c' });
});

test('a constraint with a huge count is refused when it is declared', () => {
  const declare = () => routerOf((routes) => routes.get('/{a<(a{1,999}){1,999}>}', handler));
  expect(declare).toThrow('repeat too much');
});

test.each(['s', 'su'])('the linear matcher agrees with the native one, with flags %s', (flags) => {
  const atom = fc.constantFrom(
    'a',
    'b',
    '-',
    '.',
    '[ab]',
    '[^/]',
    '\\/',
    '\\w',
    '\\x61',
    '😀',
    '(?:a|ab)',
    '(?:-a+)',
    '(?:(?!-)[^/])',
    '(?:\\0|b)',
  );
  const count = fc.constantFrom(
    '',
    '*',
    '+',
    '?',
    '*?',
    '+?',
    '??',
    '{2}',
    '{1,2}',
    '{0,2}?',
    '{2,}',
  );
  const run = fc
    .array(fc.tuple(atom, count), { maxLength: 2 })
    .map((terms) => terms.flat().join(''));
  const group = fc.tuple(
    fc.array(run, { minLength: 1, maxLength: 2 }),
    fc.constantFrom('', '?'),
    fc.constantFrom('', '', '-', '\\b', '(?<!b)'),
  );
  const source = fc
    .array(group, { minLength: 1, maxLength: 3 })
    .map((groups) =>
      groups
        .map(
          ([options, mark, after], index) =>
            `(?:(?<g${index}>${options.join('|')}))${mark}${after}`,
        )
        .join(''),
    );
  const text = fc.string({ unit: fc.constantFrom('a', 'a', 'b', '-', '/', '😀'), maxLength: 6 });

  let matches = 0;
  const property = fc.property(source, fc.array(text, { minLength: 10 }), (body, texts) => {
    const [native, linear] = [RegExp, LinearExpression].map((Type) => new Type(`^${body}$`, flags));
    for (const each of texts) {
      const expected = native.exec(each);
      if (expected) matches++;
      expect(linear.exec(each)?.groups, each).toEqual(
        expected ? { ...expected.groups } : undefined,
      );
    }
  });
  fc.assert(property, { numRuns: 1500, seed: 1 });
  expect(matches).toBeGreaterThan(1000);
});
