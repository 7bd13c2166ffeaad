import type { Page } from 'playwright-core';
import { expect, onTestFinished, test } from 'vitest';
import { component, project } from '../build/support.js';
import { describeInChromium } from '../support/chromium.js';
import {
  expectText,
  LAYOUT,
  PATIENCE,
  visit,
  wasReloaded,
  watchScratchApp,
} from '../watch/support/watched-app.js';
import { builtFiles, routesTo, SVG } from './support.js';

test('Tailwind compiles the classes of templates, classes and sources, and @apply', async () => {
  const app = await project({
    'app/site.css': `@import 'tailwindcss';
      @source '../public/widget.js';
      @import './theme/brand.css';`,
    'app/theme/brand.css': `@plugin './plugin.js';
      @theme { --color-brand: #010203; }
      .logo { background: url(./logo.svg); @apply p-7; }`,
    'app/theme/plugin.js': `export default ({ addUtilities }) => addUtilities({ '.own': { top: '9px' } });`,
    'app/theme/logo.svg': SVG,
    'public/widget.js': "element.className = 'mt-11';",
    'notes.md': 'mt-13',
    'app/Home.ts': component('Home', "tone = 'bg-brand';"),
    'app/Home.html': `<CssBundle links="./site.css" minify />
      <h1 class="own {tone} {tone ? 'mt-1' : 'mt-2'}" class.md:w-1/2="tone" class.py-0.5="tone">Hi</h1>`,
    'app/Home.css': "@reference './site.css';\nh1 { @apply text-brand hover:underline; }",
  });
  expect((await app.build()).diagnostics).toEqual([]);
  const files = Object.entries(await builtFiles(app));
  const sheet = (name: string) => files.find(([file]) => file.match(`^${name}-.*css$`))![1];

  for (const name of ['own', 'bg-brand', 'mt-1', 'mt-2', 'md\\:w-1\\/2', 'py-0\\.5', 'mt-11'])
    expect(sheet('site')).toContain(`.${name}{`);
  expect(await (await fetch((await app.start()).url)).text()).toContain('md:w-1/2 py-0.5');
  expect(sheet('site')).not.toMatch(/mt-13|@apply|@theme|@tailwind/);
  expect(sheet('site')).toMatch(/\.logo\{[^}]*\/_viewi\/logo-\w+\.svg/);
  expect(sheet('Home')).toMatch(/h1\[data-v-\w+\]\{color:var\(--color-brand, ?#010203\)/);
  expect(sheet('Home')).toMatch(/h1\[data-v-\w+\]:hover\{/);
  expect(sheet('Home')).not.toContain('mt-1');
});

describeInChromium('Tailwind in a watched app', (chromium) => {
  const expectColor = (page: Page, color: string) =>
    expect
      .poll(() => page.locator('h1').evaluate((h1) => getComputedStyle(h1).color), PATIENCE)
      .toBe(color);

  test('a new class, a changed theme and a mended error show without a reload', async () => {
    const app = await watchScratchApp({
      ...LAYOUT,
      'app/routes.ts': routesTo('Home'),
      'app/Home.html': '<Layout><CssBundle links="./site.css" /><h1 class="p-1">Hi</h1></Layout>',
      'app/site.css': "@import 'tailwindcss';\n@theme { --color-brand: #010203; }",
    });
    onTestFinished(() => app.remove());
    const { page } = await chromium.open();
    await visit(page, `${app.url}/home`);

    await app.edit('app/Home.html', 'p-1', 'text-brand');
    await expectColor(page, 'rgb(1, 2, 3)');
    await app.edit('app/site.css', '#010203; }', '#040506; }\na { @apply p-huge; }');
    await expectText(page, 'viewi-overlay code', 'app/site.css:3');
    await app.edit('app/site.css', 'p-huge', 'p-2');
    await expectColor(page, 'rgb(4, 5, 6)');
    expect(await wasReloaded(page)).toBe(false);
  });
});
