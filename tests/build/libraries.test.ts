import { expect, test } from 'vitest';
import { describeInChromium } from '../support/chromium.js';
import { component, document, failure, project } from './support.js';

describeInChromium('packages that need a browser', (chromium) => {
  test('load in rendered, with their exports and styles, and stay out of the first load', async () => {
    const app = await project({
      'public/favicon.ico': '',
      'node_modules/common/package.json': '{}',
      'node_modules/whole/package.json': '{}',
      'node_modules/common/index.js': 'window.isLoaded = true; exports.name = "common";',
      'node_modules/common/look.css': '.made { color: rgb(1, 2, 3) }',
      'node_modules/whole/index.js': 'module.exports = () => window && "whole";',
      'node_modules/modern/index.js': 'export default window && "modern"; export const n = 1;',
      'app/Home.ts': component(
        'Home',
        `async rendered() {
          const { name } = await import('common');
          const { default: whole } = await import('whole');
          const { default: modern, n } = await import('modern');
          this._refs.box.innerHTML = '<p class="made">' + [name, whole(), modern, n] + '</p>';
        }`,
      ),
      'app/Home.html': document('<CssBundle links="common/look.css" /><div #box></div>'),
    });
    await app.build();
    const { url } = await app.start();
    expect(await (await fetch(url)).text()).not.toMatch(/common-\w+\.js/);

    const { page, problems } = await chromium.open();
    await page.goto(url);
    const made = page.locator('.made');
    expect(await made.textContent()).toBe('common,whole,modern,1');
    expect(await made.evaluate((element) => getComputedStyle(element).color)).toBe('rgb(1, 2, 3)');
    expect(problems).toEqual([]);
  });
});

test("the build does not run the packages that only the server's code imports", async () => {
  const app = await project({
    'node_modules/driver/index.js': 'missing.connect();',
    'node_modules/shared/index.js': 'export const n = 1;',
    'server.ts': "import 'driver';",
    'app/Home.ts': component('Home', 'count = n;', "import { n } from 'shared';"),
  });
  expect((await app.build()).diagnostics).toEqual([]);
});

test('a package that needs a browser is reported in components that the browser never gets', async () => {
  const app = await project({
    'node_modules/charts/index.js': 'window.charts = 1;',
    'app/Mail.ts': component('Mail', '', "\nimport 'charts';\nimport 'node:os';"),
    'app/Mail.html': '<p>Hello</p>',
    'app/Report.ts': component('Report', 'text = draw();', "import { draw } from './draw.js';"),
    'app/Report.html': '<p>{text}</p>',
    'app/Footer.html': '<p>{theme()}</p>',
    'app/Theme.ts': `import { GlobalEntry, Singleton } from 'viewi';\nimport 'charts';
      @Singleton export class Theme { @GlobalEntry theme() { return 'dark'; } }`,
    'app/draw.ts': "import 'charts';\nexport const draw = () => '';",
  });
  expect((await failure(app)).found.sort()).toEqual([
    'import_browser_only app/Mail.ts:2',
    'import_browser_only app/Theme.ts:2',
    'import_browser_only app/draw.ts:1',
  ]);
});

test("nor does the build run the packages of the server's code behind such a component", async () => {
  const app = await project({
    'node_modules/driver/index.js': 'missing.connect();',
    'app/Mail.ts': component(
      'Mail',
      '',
      "import './db.server.js'; import './files.js'; import './app.js';",
    ),
    'app/Mail.html': '<p>Hello</p>',
    'app/db.server.ts': "import 'driver'; import './pool.js';",
    'app/app.ts': `import { createApp } from 'viewi/server'; import routes from './routes.js';
      import './pool.js'; export default createApp({ routes });`,
    'app/pool.ts': "import 'driver';",
    'app/files.ts': "import 'node:fs'; import 'driver';",
  });
  expect((await app.build()).diagnostics).toEqual([]);
});

test('an import that only gives types is not held against a component', async () => {
  const typed = (name: string) =>
    component(name, 'chart?: Chart;', "import { Chart } from 'charts';");
  const app = await project({
    'node_modules/charts/index.js': 'window.charts = 1;',
    'app/Home.ts': typed('Home'),
    'app/Home.html': document(''),
    'app/Mail.ts': typed('Mail'),
    'app/Mail.html': '<p>Hello</p>',
  });
  expect((await app.build()).diagnostics).toEqual([]);
});
