import { expect, test } from 'vitest';
import { describeInChromium } from '../support/chromium.js';
import { component, document, project } from './support.js';

describeInChromium('the names that generated code would use', (chromium) => {
  test("are free for the application's own", async () => {
    const app = await project({
      'public/favicon.ico': '',
      'app/dom.ts': `export const $$ = (text: string) => 'imported ' + text;
        const Shape = { kind: 'shape' };
        export { Shape as Object };`,
      'app/Clock.ts': `import { Singleton } from 'viewi';
        @Singleton export class Clock { now = 'noon'; }`,
      'app/Home.ts': component(
        'Home',
        `#count = 0;
        #count$cell = 'cell';
        constructor(private clock: Clock, private box: $container) { super(); }
        get text() {
          return [$$('a'), $$$1, $Clock_1, this.clock.now, this.box.size, this.#count$cell, this.#count];
        }
        add() { this.#count++; }`,
        `import { Singleton } from 'viewi';
        import type { Clock } from './Clock.js';
        const $$ = (text: string) => 'declared ' + text;
        const [$$$1, $Clock_1] = ['one', 'mine'];
        @Singleton export class $container { size = 'big'; }`,
      ),
      'app/Home.html': document(
        '<button (click)="add()">{text.join()}</button><Imported /><Local />',
      ),
      'app/Imported.ts': component(
        'Imported',
        "@Inject() clock!: Clock; text = $$('b') + ' ' + Object.kind;",
        `import { Inject } from 'viewi';
        import { Clock } from './Clock.js';
        import { $$, Object } from './dom.js';`,
      ),
      'app/Imported.html': '<p>{text} {clock.now}</p>',
      'app/Local.ts': component(
        'Local',
        "text = ''; init() { const $$ = (text: string) => 'local ' + text; this.text = $$('c'); }",
      ),
      'app/Local.html': '<p>{text}</p>',
    });
    await app.build();
    const { url } = await app.start();
    const shown = ['declared a,one,mine,noon,big,cell,0', 'imported b shape noon', 'local c'];
    const html = await (await fetch(url)).text();
    for (const text of shown) expect(html).toContain(text);

    const { page, problems } = await chromium.open();
    await page.goto(url, { waitUntil: 'networkidle' });
    await page.click('button');
    await expect
      .poll(() => page.locator('button, p').allTextContents())
      .toEqual(shown.with(0, shown[0].replace('0', '1')));
    expect(problems).toEqual([]);
  });
});
