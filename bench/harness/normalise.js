import { parse } from 'parse5';

/** Attributes that only a framework's own code reads. */
const BOOKKEEPING = new Set(['data-hk', 'data-discover']);

/** A page's `<main>`, a node to a line, without markers, scripts and white space between tags. */
export function normalise(html) {
  const main = findMain(parse(html));
  if (!main) throw new Error(`This page has no <main>: ${html.slice(0, 300)}`);
  return linesOf(main).join('\n');
}

/** Throws unless all the contenders gave the same text. */
export function assertEqual(what, textByContender) {
  const [[firstName, first], ...others] = Object.entries(textByContender);
  for (const [name, text] of others) {
    if (text === first) continue;
    const [expected, actual] = [first.split('\n'), text.split('\n')];
    const differing = expected.findIndex((line, index) => line !== actual[index]);
    const line = differing < 0 ? expected.length : differing;
    throw new Error(
      `${what}: outputs differ at line ${line + 1}.\n` +
        `  ${firstName}: ${expected[line]}\n  ${name}: ${actual[line]}`,
    );
  }
}

function findMain(node) {
  return node.tagName === 'main' ? node : node.childNodes?.map(findMain).find(Boolean);
}

function linesOf({ tagName, attrs, childNodes }) {
  const attributes = attrs
    .filter(({ name, value }) => !BOOKKEEPING.has(name) && (name !== 'class' || value.trim()))
    .map(
      ({ name, value }) => ` ${name}=${JSON.stringify(name === 'class' ? value.trim() : value)}`,
    );
  const lines = [`<${tagName}${attributes.sort().join('')}>`];
  let text = '';
  const endText = () => {
    if (text.trim()) lines.push(JSON.stringify(text.trim().replace(/\s+/g, ' ')));
    text = '';
  };
  for (const child of childNodes) {
    if (child.nodeName === '#text') text += child.value;
    if (!child.tagName || child.tagName === 'script') continue;
    endText();
    for (const line of linesOf(child)) lines.push(line);
  }
  endText();
  return [...lines, `</${tagName}>`];
}
