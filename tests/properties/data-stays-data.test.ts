import fc from 'fast-check';
import { expect, test } from 'vitest';
import { describeInChromium } from '../support/chromium.js';
import { cases, seed, timeout } from './support/runs.js';
import { loadIntoPage } from './support/session.js';
import { awkwardString } from './support/strings.js';
import { library, pageFiles } from './support/templates.js';

/** No element here loads what it names, so a generated URL is never asked for. */
const EVERY_POSITION = `
<p data-text title="{s.a}" id="x{s.a}y" class="{s.a}" class.on="s.a" lang={s.a}>{s.a}</p>
<p data-text title="{[s.a]}">{({ toString: () => s.a })}</p>
<pre data-text>{s.a}</pre><title data-text>{s.a}</title><textarea data-text>{s.a}</textarea>
<textarea model="s.a"></textarea><input model="s.a"><input value="{s.a}">
<noscript><p lang="{s.a}">{s.a}</p></noscript><template><i lang="{s.a}">{s.a}</i></template>
<select model="s.a"><option data-text value="{s.a}">{s.a}</option></select>
<table><tr foreach="[s.a] as cell" key="{cell}"><td data-text>{cell}</td></tr></table>
<script type="application/json">{@json s.a}</script>
<a href="{s.a}"></a><a href="{s.a}:{s.a}"></a><a href="java{s.a}"></a><a href="/{s.a}"></a><a {...{ href: s.a }}></a>
<form action="{s.a}"><button formaction="{s.a}"></button></form>
<svg><title data-text>{s.a}</title><a xlink:href="{s.a}"><set attributeName="href" to="{s.a}" /></a></svg>
<math><mi data-text>{s.a}</mi></math>
<b data-styled style.color="s.a" style.--x="s.a" style.left="'1px'"></b>
<a data-named {s.a}="javascript:x"></a><a data-named {...{ [s.a]: s.a }}></a>
<my-box lang="{s.a}" innerHTML="{s.a}"></my-box>
<Single label="{s.a}" /><{'q'} title="{s.a}" data-text>{s.a}</{'q'}>
<Portal to="{s.a}"><u data-text>{s.a}</u></Portal><Portal name="{s.a}" />
<hr>`;

describeInChromium('generated strings', (chromium) => {
  async function open() {
    const files = {
      ...library,
      ...pageFiles('Positions', EVERY_POSITION),
      ...pageFiles('Tag', '<div><{s.a} /></div><hr>'),
    };
    const call = await loadIntoPage((await chromium.open()).page, files, false);
    return async (name: string, text: string) => JSON.parse(await call('inspect', name, text));
  }

  test('none changes the structure of a page, from any position', { timeout }, async () => {
    const inspect = await open();
    const plain = await inspect('Positions', 'plain');
    expect(plain.noScript.structure).toContain('<noscript ><p lang></></>');
    expect(plain.browser.texts).toHaveLength(11);

    const property = fc.asyncProperty(awkwardString, async (text) => {
      const seen = await inspect('Positions', text);
      expect(seen.problems).toEqual([]);
      for (const side of ['server', 'noScript', 'browser']) {
        const { structure, texts, titles } = plain[side];
        expect(seen[side], side).toEqual({
          structure,
          dangers: [],
          texts: texts.map(() => text),
          titles: seen[side].titles,
          json: [text],
        });
        expect(
          seen[side].titles.filter((title: string) => title === text).length,
        ).toBeGreaterThanOrEqual(titles.length);
      }
    });
    await fc.assert(property, { seed, numRuns: cases });
  });

  test(
    'as a tag name, each makes one harmless element or is refused, on both sides alike',
    { timeout },
    async () => {
      const inspect = await open();
      const property = fc.asyncProperty(awkwardString, async (text) => {
        const { server, browser } = await inspect('Tag', text);
        expect(browser).toEqual(server);
        if (server !== 'refused')
          expect(server.structure).toMatch(/^<div >(<(?!script )[a-z0-9]+ ><\/>)?<\/><hr ><\/>$/);
      });
      await fc.assert(property, { seed, numRuns: Math.ceil(cases / 4) });
    },
  );
});
