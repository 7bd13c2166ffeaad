import { rm } from 'node:fs/promises';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { analyseProject } from '../../dist/cli/src/build/analyse-project.js';
import { loadProject } from '../../dist/cli/src/config/load-project.js';
import { buildStyles, type Styles } from '../../dist/cli/src/styles/build-styles.js';
import { component, failure, node, project } from '../build/support.js';
import { checkout } from '../support/files.js';
import { serveScratchApp } from '../support/scratch-app.js';
import { builtFiles, routesTo, stylesheetsIn, SVG } from './support.js';

const KEPT = `plain toggled md:flex btn-primary tone-warm big-icon a-mid-z yes no listed handled raw
  prop field joined-x built-x keyed imported safe toast-error`.split(/\s+/);
const DROPPED = ['unused', 'btn', 'toast', 'prose', 'variable', 'items'];
const rules = (names: string[]) =>
  names.map((name) => `.${name.replace(':', '\\:')} { color: red }`).join('\n');

describe('bundles, under a base path', () => {
  let app: Awaited<ReturnType<typeof serveScratchApp>>;
  const get = async (path: string) => (await fetch(new URL(path, app.url))).text();
  const sheetsOf = async (page: string) => stylesheetsIn(await get(`/shop/${page}`));

  beforeAll(async () => {
    app = await serveScratchApp({
      'viewi.config.ts': "export default { basePath: '/shop' };",
      'app/routes.ts': routesTo('Apart', 'Joined', 'Inline', 'Imports', 'Purged'),
      'app/Apart.html': `<CssBundle links="{['/a.css', './my styles/é.css']}" />`,
      'app/Joined.html': `<CssBundle links="{['/a.css', 'kit', '@ui/kit/dark', 'https://fonts.test/f?a&b', '/a.css']}" combine minify />`,
      'app/Inline.html': '<CssBundle links="./inline.css" inline minify />',
      'app/inline.css': 'a::after { content: "</style><b>$&"; background: url(/dot.svg) }',
      'app/Imports.html': '<CssBundle links="./imports.css" minify />',
      'app/imports.css': `@charset "utf-8";
        @import url(/a.css) layer(base) supports(display: grid) print;
        @import "https://fonts.test/g";
        @import 'my styles/é.css';
        i { fill: url(#paint); mask: url("data:image/png;base64,AA=="); /* viewi-ignore */ cursor: url(/live.png) }`,
      'public/a.css': '/* note */\n.a {\n  color: red;\n}',
      'public/dot.svg': SVG,
      'app/my styles/é.css':
        '.b { background: url(my%20dot.svg?v=2#top), image-set("../../public/dot.svg" 2x) }',
      'app/my styles/my dot.svg': `${SVG}\n`,
      'node_modules/kit/package.json': '{ "main": "index.js", "style": "dist/kit.css" }',
      'node_modules/kit/dist/kit.css': '.kit { top: 0 }',
      'node_modules/@ui/kit/package.json': '{ "exports": { "./*": { "style": "./css/*.css" } } }',
      'node_modules/@ui/kit/css/dark.css': '.dark { left: 0 }',

      'app/Purged.html': `<CssBundle links="./all.css" purge minify safelist="{['safe', 'toast-*']}" />`,
      'app/all.css': `${rules([...KEPT, ...DROPPED])}
        .unused, .plain b, #id, [data-open] { top: 0 }
        .plain:not(.unused), .plain:not(:is(.unused)) { left: 0 }
        @layer first { .unused { background: url(./unused.svg) } }
        /* purgecss ignore */
        .ignored { right: 0 }`,
      'app/unused.svg': `${SVG}  `,
      'app/Uses.html': `<p class="plain btn-{variable} tone-$variable {variable}-icon" class.toggled="on" class.md:flex="on">prose</p>
        <p class="{variable}-mid-{variable} {on ? 'yes' : 'no'}" (click)="variable = 'handled'"></p>
        <p foreach="['listed'] as name" class="{name}">{@html '<b class="raw">'}</p>
        <Uses if="on" variable="prop" />`,
      'app/Uses.ts': component(
        'Uses',
        "on = false; variable = 'field'; all = ['joined-' + this.on, `x built-${this.on}`, `${this.on}s`, { keyed: true }, name];",
        "\nimport { name } from '../shared/names.js';",
      ),
      'shared/names.ts': "export const name = 'imported';",
    });
  });
  afterAll(() => app.stop());

  test('each link is a hashed file that is cached for good, and is left as written', async () => {
    const [first, second] = await sheetsOf('apart');
    expect(first).toMatch(/^\/shop\/_viewi\/a-\w{8}\.css$/);
    const response = await fetch(new URL(first, app.url));
    expect(response.headers.get('cache-control')).toContain('immutable');
    expect(await response.text()).toBe('/* note */\n.a {\n  color: red;\n}\n');

    const [, beside, shared] = /url\((.*)#top\), image-set\("(.*)" 2x/.exec(await get(second))!;
    expect(beside).toMatch(/^\/shop\/_viewi\/my_dot-\w{8}\.svg$/);
    expect([await get(beside), await get(shared)]).toEqual([`${SVG}\n`, SVG]);
  });

  test('combine joins files and packages, and keeps their order around another site', async () => {
    const [before, external, after] = await sheetsOf('joined');
    expect(await get(before)).toBe('.a{color:red}.kit{top:0}.dark{left:0}\n');
    expect(external).toBe('https://fonts.test/f?a&amp;b');
    expect(await get(after)).toBe('.a{color:red}\n');
  });

  test('inline CSS cannot end its element, and its URLs hold on any page', async () => {
    const html = await get('/shop/inline');
    expect(stylesheetsIn(html)).toEqual([]);
    expect(html).toMatch(
      /<style>a:after\{content:"<\\\/style><b>\$&";background:url\(\/shop\/_viewi\/dot-\w+\.svg\)\}<\/style>/,
    );
  });

  test('imports are taken in under their conditions, and those of other sites go first', async () => {
    const css = await get((await sheetsOf('imports'))[0]);
    expect(css).toMatch(
      /^@import"https:\/\/fonts.test\/g";@media print\{@supports ?\(display: ?grid\)\{@layer base\{\.a\{color:red\}\}\}\}\.b\{/,
    );
    expect(css).toContain(
      'i{fill:url(#paint);mask:url(data:image/png;base64,AA==);cursor:url(/live.png)}',
    );
  });

  test('purge keeps each class that the source can make, and drops the others', async () => {
    const css = await get((await sheetsOf('purged'))[0]);
    const left = /^(.*?)\{color:red\}/.exec(css)![1].replace(/[.\\]/g, '');
    expect(left.split(',')).toEqual(KEPT);
    expect(css.slice(css.indexOf('}') + 1)).toBe(
      '.plain b,#id,[data-open]{top:0}.plain:not(.unused),.plain:not(:is(.unused)){left:0}@layer first;.ignored{right:0}\n',
    );
    expect(Object.keys(await builtFiles(app)).join()).not.toContain('unused');
  });
});

test('publicUrl leads stylesheets and their images to the CDN', async () => {
  const app = await project({
    'viewi.config.ts': "export default { publicUrl: 'https://cdn.test/v1' };",
    'app/Home.css': 'button { background: url(dot.svg) }',
    'app/dot.svg': SVG,
  });
  await app.build();
  const [href] = stylesheetsIn(await (await fetch((await app.start()).url)).text());
  expect(href).toMatch(/^https:\/\/cdn\.test\/v1\/_viewi\/Home-\w+\.css$/);
  expect((await builtFiles(app))[href.split('/').at(-1)!]).toMatch(
    /url\(https:\/\/cdn\.test\/v1\/_viewi\/dot-\w+\.svg\)/,
  );
});

test('the errors of all stylesheets are reported at once', async () => {
  const app = await project({
    'app/Home.css': Buffer.from('a {}\n/* café */', 'latin1'),
    'app/Unused.html': '<CssBundle links="/broken.css" purge />\n<CssBundle />',
    'public/broken.css': '\n\na { content: "b }',
  });
  expect((await failure(app)).found.sort()).toEqual([
    'file_encoding app/Home.css:2',
    'prop_missing app/Unused.html:2',
    'style_syntax public/broken.css:3',
  ]);
});

test('an application without styles loads no CSS library and ships no code for them', async () => {
  const app = await project({ 'app/loose.css': 'not css {', 'public/plain.css': 'a {}' });
  const script = `
    import { createRequire } from 'node:module';
    import { pathToFileURL } from 'node:url';
    const { buildProject } = await import(pathToFileURL(process.argv[1]));
    await buildProject('.');
    console.log(Object.keys(createRequire(process.argv[1]).cache).some((file) => /postcss/.test(file)));`;
  const builder = join(checkout, 'dist/cli/src/build/build-project.js');
  const build = async () => {
    const { stdout } = await node(app.root, '--input-type=module', '-e', script, builder);
    const code = Object.values(await builtFiles(app)).join();
    return [stdout.trim(), code.includes('not all'), code.includes('data-v-')];
  };
  expect(await build()).toEqual(['false', false, false]);
  await app.write({ 'app/Home.css': 'button { top: 0 }' });
  expect(await build()).toEqual(['true', true, true]);
});

test('in development names outlast edits, and only what changed is made again', async () => {
  const app = await project({
    'app/Home.css': "@import './theme.css';",
    'app/theme.css': 'a { top: 0 }',
    'app/Card.html': '<CssBundle links="/a.css" minify purge inline />',
    'public/a.css': '.unused { top: 0 }',
  });
  const { plan } = await analyseProject(await loadProject(app.root), true);
  const build = async (previous?: Styles) => (await buildStyles(plan!, previous))!;
  const first = await build();
  expect(String(first.files[0].contents)).toBe('.unused { top: 0 }\n');
  expect(first.manifest.inline).toEqual({});

  await rm(join(app.root, 'app/theme.css'));
  const broken = await build(first);
  expect(broken.diagnostics.map(({ code }) => code)).toEqual(['style_file_missing']);
  expect(broken.inputs).toContain(join(app.root, 'app/theme.css'));

  await app.write({ 'app/theme.css': 'a { top: 1px }' });
  const mended = await build(broken);
  expect([mended.diagnostics, mended.manifest]).toEqual([[], first.manifest]);
  expect(mended.files[0].contents).toBe(first.files[0].contents);
  expect(String(mended.files[1].contents)).toContain('1px');
});

test('renderToString gives a document its styles, and a fragment no links', async () => {
  const app = await project({
    'app/Mail.html': '<html><head><CssBundle links="/a.css" inline /></head><Note /></html>',
    'app/Note.html': '<p>Hello</p>',
    'app/Note.css': 'p { top: 0 }',
    'public/a.css': 'a { top: 0 }',
    'server.ts': `import app from './app/app.js';
      import Mail from './app/Mail.html';
      import Note from './app/Note.html';
      console.log(await app.renderToString(Mail));
      console.log(await app.renderToString(Note));`,
  });
  await app.build();
  const [mail, note] = (await node(app.root, 'dist/server.js')).stdout.split('\n');
  expect(mail).toMatch(/<head><style>a \{ top: 0 \}<\/style><link [^>]*Mail-[^>]*><\/head>/);
  expect(note).toMatch(/^<p data-v-\w+>Hello<\/p>$/);
});
