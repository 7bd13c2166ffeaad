import { html } from 'parse5';
import { expect, test } from 'vitest';
import { Ancestry } from '../../dist/compiler/src/link/ancestry.js';
import { describeInChromium } from '../support/chromium.js';

const NOT_NESTED = /^(html|head|body|frame|frameset|plaintext|noscript)$/;
const HAS_NO_CHILDREN =
  /^(area|base|basefont|bgsound|br|col|embed|hr|img|input|keygen|link|meta|param|source|track|wbr|script|style|title|textarea|xmp|iframe|noembed|noframes)\b/;

const CHILDREN = [
  ...Object.values<string>(html.TAG_NAMES).filter((name) => !NOT_NESTED.test(name)),
  ...['#text', 'my-element', 'circle', 'selectedcontent', 'datalist', 'input type="hidden"'],
];
const PARENTS = CHILDREN.filter((name) => name !== '#text' && !HAS_NO_CHILDREN.test(name));

/** Each is tried alone, and with each parent below it. */
const SURROUNDINGS = [
  'div',
  'p',
  'a',
  'button',
  'form',
  'li',
  'dd',
  'ruby',
  'select',
  'select option',
  'table',
  'table tbody tr',
  'p svg',
  'math',
].map((line) => ['body', ...line.split(' ')]);

/** One of each kind that the parser treats in its own way. */
const MIDDLES =
  /^(a|b|button|caption|colgroup|dd|desc|div|foreignObject|form|h1|li|mi|nobr|object|optgroup|option|p|rt|rtc|select|span|svg|table|tbody|td|template|ul|annotation-xml)$/;

const FEW_CHILDREN = CHILDREN.filter(
  (name) => MIDDLES.test(name) || /^(#text|hr|tr|input.*)$/.test(name),
);

const ancestryOf = (line: string[]) =>
  line.reduce<Ancestry | undefined>((ancestry, name) => ancestry?.with(name), Ancestry.none);

/** Runs in the browser: whether each element ends up in the one written before it. */
function survive(lines: string[][]): boolean[] {
  const host = document.implementation.createHTMLDocument().body;
  return lines.map(([, ...line]) => {
    host.innerHTML = line.map((name, n) => (name === '#text' ? 'x' : `<${name} id=${n}>`)).join('');
    let parent: Node | undefined = host;
    return line.every((name, n) => {
      const holder: Node = parent instanceof HTMLTemplateElement ? parent.content : parent!;
      return (parent = [...holder.childNodes].find(
        (node) =>
          node.nodeName.toLowerCase() === name.split(' ')[0].toLowerCase() &&
          (name === '#text' || (node as Element).getAttribute('id') === String(n)),
      ));
    });
  });
}

describeInChromium('nesting', (chromium) => {
  test('the compiler refuses exactly the nesting that the browser would rearrange', async () => {
    const lines = [
      ...PARENTS.map((parent) => ['body', parent]),
      ...SURROUNDINGS.flatMap((line) => [
        line,
        ...PARENTS.filter((name) => MIDDLES.test(name)).map((name) => [...line, name]),
      ]),
    ]
      .filter(ancestryOf)
      .flatMap((line) =>
        (line.length === 2 ? CHILDREN : FEW_CHILDREN).map((child) => [...line, child]),
      );
    const { page } = await chromium.open();
    const survives = JSON.parse(
      await page.evaluate(`JSON.stringify((${survive})(${JSON.stringify(lines)}))`),
    );

    const differences = lines.flatMap((line, n) =>
      survives[n] === Boolean(ancestryOf(line))
        ? []
        : `${survives[n] ? 'refused' : 'missed'}: ${line.join(' > ')}`,
    );
    expect(differences).toEqual([]);
    expect(new Set(survives)).toEqual(new Set([true, false]));
  });
});
