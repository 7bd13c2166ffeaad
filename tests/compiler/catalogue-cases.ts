import type { Files } from '../support/files.js';
import { STORE_CASES, STORE_DECORATOR_CASES } from './store-cases.js';
import { component, page } from './support.js';

/** A template for `Page`, or a whole application. Each gives its code at its marks, and no other. */
type Cases = Record<string, (string | Files)[]>;

const services = (code: string): Files => ({
  'app/services.ts': `import { GlobalEntry, Inject, Provides, Scope, Scoped, Singleton, StartUp } from 'viewi';\n${code}`,
});
const override = (code: string): Files =>
  page('', {
    'app/Brand.ts': `import { OverrideComponent } from 'viewi';\nimport { Card } from './Card.js';\n${code}`,
  });

export const COMPILER_CASES: Cases = {
  ...STORE_CASES,
  style_not_constant: [
    `<CssBundle links="{['/a.css', ‸title]}" />`,
    `<CssBundle links="‸/{title}.css" />`,
    `<CssBundle links="/a.css" minify="‸{a}" />`,
  ],
  file_binary: ['<p>a‸\0</p>'],
  template_too_large: [
    `‸${'<p>text</p>\n'.repeat(90_000)}`,
    `${'{a}\n'.repeat(10_000)}‸{a}`,
    `‸<p${Array.from({ length: 1001 }, (_, n) => `\n a${n}`).join('')}>`,
    `<p title="${'{a}\n'.repeat(1000)}‸{a}">`,
  ],
  template_too_deep: [`${'<div>\n'.repeat(200)}‸<div>`],
  tag_unclosed: ['<main>\n  ‸<section>\n</main>', '‸<Card>', '<Card>‸<slotContent></Card>'],
  tag_unfinished: ['‸<a href="/x>link</a>', '<p>a</p>\n‸<!-- b'],
  tag_stray_end: ['<b>a</b>‸</i>', '<div><p>a<p>b</div>‸</p>'],
  tag_void_end: ['<input>name‸</input>', 'a‸</br>'],
  tag_name_invalid: ['‸<a"b />', '‸<$post.tag />'],
  tag_unsupported: [
    '<svg>‸<![CDATA[a]]></svg>',
    '‸<frameset></frameset>',
    '<div>‸<template shadowrootmode="open"></template></div>',
  ],
  tag_misplaced: [
    '<p>‸<Card /></p>',
    '<p>a ‸<div>b</div></p>',
    '<a href="/a"><b>‸<a href="/b">b</a></b></a>',
    page('<a href="/a">‸<Link /></a>', { 'app/Link.html': '<span><a href="/b">b</a></span>' }),
    page('<Note>‸<ul></ul></Note>', { 'app/Note.html': '<p><slot /></p>' }),
    page('<Grid>‸<tr></tr></Grid>', { 'app/Grid.html': '<table><slot /></table>' }),
    '<table>\n  ‸{title}\n</table>',
    '<table><tr>‸<div if="a"></div></tr></table>',
    '<div>‸<td></td></div>',
    '<svg>‸<div></div></svg>',
    '<form><div>‸<form></form></div></form>',
    '<head>‸<my-widget></my-widget></head>',
  ],
  document_structure: [
    '<html><body></body></html>\n‸<p>late</p>',
    '<html>‸<body if="a"></body></html>',
    '<div>‸<body></body></div>',
    '<p>a</p>‸<!doctype html>',
  ],
  attribute_duplicate: ['<p class="a" ‸CLASS="b"></p>'],
  attribute_name_invalid: [
    '<p ‸@click="save"></p>',
    '<p title="a"‸"></p>',
    '<p ‸(click="save"></p>',
  ],
  ref_invalid: ['<input ‸#first-name>', '<input #a ‸#b>'],
  attribute_unsafe: ['<p ‸onclick="{a}"></p>', '‸<script {...a}></script>'],

  expression_unclosed: ['<p>‸{count</p>\n<p>b</p>'],
  expression_syntax: [
    '{count +‸}',
    '{count ‸title}',
    '{(count‸}',
    '{‸}',
    '{‸/(/}',
    '{‸import.meta.url}',
    '<p (click)="‸await save()"></p>',
    '<p if="‸a) + (b"></p>',
    '{a ?? b ‸|| count}',
  ],
  expression_too_complex: [`{‸${'('.repeat(300)}a${')'.repeat(300)}}`],
  expression_double_braces: [
    '<p>‸{{ title }}</p>',
    '<p title="‸{{ title }}"></p>',
    '<Card label="A ‸{{ title }}" />',
  ],
  expression_arrow: ['{post‸->title}'],
  expression_entity: ['<p if="a ‸&amp;&amp; b"></p>'],
  expression_assigns: ['<p if="‸count = 1"></p>'],
  handler_not_called: [
    '<p (click)="count ? ‸save : ‸this.save"></p>',
    '<p (click)="count && (‸save)"></p>',
    '<p (click)="count++; ‸save"></p>',
  ],
  expression_misplaced: ['<p title="‸{@html a}"></p>', '<p>‸{@json a}</p>'],
  shorthand_member: ['‸$post.title', '‸$post->title', '‸$items[0]', '‸$save()'],
  name_unknown: [
    '<p>\n  {‸cuont}\n</p>',
    'Pay in US$‸dollars',
    '{this.‸titel}',
    '{‸Status.Open}',
    '<p (click)="‸alert(1)"></p>',
    '<p (click)="save(‸event)"></p>',
    '<p foreach="items as row"></p>{‸row}',
    { 'app/Plain.html': '{‸heading}' },
  ],
  name_private: ['{‸secret}'],
  name_reserved: [
    '{items.filter((‸$$) => $$ === a)}',
    '{items.map(({ id: ‸$self }, $1) => count + $1)}',
    '<p foreach="items as item" (click)="const ‸item$1 = 1; save()"></p>',
    page('', {
      'app/Card.ts': component('Card', "static ‸$id = 'card'; $id = 1; static $own = 1; size = 0;"),
    }),
    services(`class Base { static ‸$arguments() {} }
@Singleton export class Clock extends Base {}
export class Schema { static $id = 'schema'; }`),
  ],
  variable_readonly: [
    '<input foreach="items as item" model="‸item">',
    '<p (click)="‸double++"></p>',
  ],
  directive_value: [
    '<p ‸if></p>',
    '<p foreach="‸item of items"></p>',
    '<p if="a"></p><p ‸else="b"></p>',
    '<p if="‸{a} && b"></p>',
    '<p style.width="‸{count}px"></p>',
    '<Card><slotContent name="header" ‸data="a.b" /></Card>',
  ],
  directive_misplaced: [
    '<div model="‸title"></div>',
    '<input type="file" model="‸a">',
    '<input model="title" ‸value="a">',
    '<template if="a" ‸class="b"></template>',
    '<ViewiAssets>‸text</ViewiAssets>',
  ],
  else_without_if: ['<p if="a"></p><hr><p ‸else></p>'],
  event_modifier_unknown: [
    '<form (submit.stop‸.prevnt)="save"></form>',
    '<Card (saved‸.stop)="save" />',
  ],
  model_target: ['<input model="‸post?.title">'],

  class_syntax: [{ 'app/values.ts': 'export const a = ‸;' }],
  component_unknown: ['‸<Crad />', '‸<Section></Section>'],
  component_case: ['‸<card></card>'],
  component_duplicate: [{ 'app/Card.html': '', 'app/shop/Card.html': '‸' }],
  component_name_invalid: [{ 'app/404.html': '‸' }],
  component_class_missing: [{ 'app/Menu.html': '', 'app/Menu.ts': '‸class Menu {}' }],
  component_base_unknown: [
    {
      'app/Menu.html': '',
      'app/Menu.ts': "import { Widget } from 'widgets';\nexport class Menu extends ‸Widget {}",
    },
  ],
  component_override_invalid: [
    override('‸@OverrideComponent(Date)\nexport class Brand extends Card {}'),
  ],
  component_document_nested: [page('<div>‸<Shell /></div>', { 'app/Shell.html': '<html></html>' })],
  component_recursion: [
    '<ul><li>‸<Page /></li></ul>',
    { 'app/Egg.html': '<Hen />', 'app/Hen.html': '‸<Egg />' },
  ],
  prop_unknown: ['<Card ‸lable="a" />'],
  prop_literal: ['<Card ‸size="big" />', '<Card ‸isOpen="yes" />'],
  prop_missing: ['‸<Portal />'],
  ref_conflict: ['<input ‸#title model="title">'],
  slot_name_invalid: ['<slot ‸name="{title}" />'],
  slot_duplicate: ['<Card><slotContent name="header" />‸<slotContent name="header" /></Card>'],
  slot_content_misplaced: ['<Card><div>‸<slotContent name="header" /></div></Card>'],
  slot_unknown: [
    '<Card>‸<slotContent name="heading">a</slotContent></Card>',
    page('<Rule>\n  ‸text\n</Rule>', { 'app/Rule.html': '<hr>' }),
  ],

  injection_type: [
    services('interface Clock {}\n@Singleton export class Cart { constructor(‸clock: Clock) {} }'),
  ],
  injection_unbound: [
    services(
      'export abstract class Clock {}\n@Singleton export class Cart { constructor(‸clock: Clock) {} }',
    ),
  ],
  injection_cycle: [
    services(
      '@Singleton export class Hen { constructor(egg: Egg) {} }\nexport class Egg { constructor(‸hen: Hen) {} }',
    ),
  ],
  injection_lifetime: [
    services(
      '@Scoped export class Filters {}\n@Singleton export class Cart { constructor(‸filters: Filters) {} }',
    ),
  ],
  provides_duplicate: [
    services(
      'export abstract class Clock {}\n@Provides(Clock) export class Real {}\n‸@Provides(Clock) export class Fake {}',
    ),
  ],
  entry_duplicate: [
    services(
      '@Singleton export class One { @GlobalEntry t() {} }\n@Singleton export class Two { @GlobalEntry ‸t() {} }',
    ),
  ],
  decorator_invalid: [
    services('‸@StartUp export class Locale {}'),
    services('@Singleton ‸@Scoped export class Locale {}'),
    services(
      'export class Form {}\n@Singleton export class Cart { ‸@Inject(Scope.Parent) form!: Form; }',
    ),
    ...STORE_DECORATOR_CASES,
  ],
  class_not_exported: [services('@Singleton @StartUp class ‸Locale { setUp() {} }')],
};

const routes = (body: string, imports = ''): Files => ({
  'app/routes.ts': `import { defineRoutes } from 'viewi/server';
import { Home } from './Home.js';${imports}
export default defineRoutes((router) => {
  ${body}
});
`,
});

/** Files over a minimal project, which is then built. */
const homeImporting = (line: string) => ({
  'app/Home.ts': `${line}\nimport { BaseComponent } from 'viewi';\nexport class Home extends BaseComponent { count = 0; }`,
});

export const BUILD_CASES: Record<string, Files[]> = {
  injection_server_only: [
    {
      'app/db.server.ts': 'export class Database {}',
      'app/Home.ts': component(
        'Home',
        'count = 0; constructor(‸db: Database) { super(); }',
        "\nimport type { Database } from './db.server.js';",
      ),
    },
  ],

  style_syntax: [
    { 'app/Home.css': 'a { color: red }\n‸b { color: blue' },
    { 'app/Home.css': 'a {}\n‸b:: {}' },
  ],
  style_file_missing: [
    { 'app/Card.html': `<CssBundle links="{[‸'/gone.css']}" />` },
    { 'app/Home.css': 'a {\n  background: red url(‸./gone.png);\n}' },
    { 'app/Home.css': "‸@import 'gone/theme.css';" },
  ],
  style_not_css: [{ 'app/Home.css': "‸@import './theme.scss';", 'app/theme.scss': '$a: 1;' }],
  style_url_unresolved: [{ 'app/Home.css': 'a { background: url(‸/avatar.png) }' }],
  style_import_cycle: [
    { 'app/Home.css': "@import './theme.css';", 'app/theme.css': "\n‸@import './Home.css';" },
  ],
  style_import_misplaced: [{ 'app/Home.css': "a { color: red }\n‸@import './theme.css';" }],
  tailwind_failed: [{ 'app/Home.css': "@reference 'tailwindcss';\na { @apply ‸p-huge; }" }],
  import_stylesheet: [routes("router.get('/', Home);", "\nimport ‸'some-kit/dark.css';")],
  import_stylesheet_ignored: [
    {
      ...homeImporting("export const load = () => import('widget');"),
      'node_modules/widget/index.js': "import ‸'./widget.css';",
    },
  ],
  import_browser_only: [
    { ...homeImporting("import ‸'widget';"), 'node_modules/widget/index.js': 'window.w = 1;' },
    {
      'app/Home.html': '<Card />',
      'app/Card.html': '<p></p>',
      'app/Card.ts': "import ‸'widget';\nexport class Card {}",
      'node_modules/widget/index.js': 'document.w = 1;',
    },
  ],
  style_global_invalid: [{ 'app/Home.css': 'a {}\n.prose ‸:global h2 { color: red }' }],

  config_failed: [{ 'viewi.config.ts': "throw ‸new Error('No key.');\nexport default {};" }],
  config_invalid: [{ 'viewi.config.ts': "export default { ‸minify: 'yes' };" }],
  export_missing: [{ 'app/app.ts': '‸export const app = 1;' }],
  routes_failed: [routes("throw ‸new Error('No key.');")],
  route_invalid: [routes("router.‸get('/{id', Home);")],
  route_unreachable: [routes("router.get('/{id}', Home);\n  router.‸get('/new', Home);")],
  route_server_value: [
    {
      'app/paths.server.ts': "export const path = '/a';",
      ...routes('router.‸get(`${path}/b`, Home);', "\nimport { path } from './paths.server.js';"),
    },
  ],
  route_default_opaque: [routes("router.‸get('/', Home, { since: new Date() });")],
  route_class_hidden: [
    routes("router.‸get('/', Home).guard(Local);", '\nclass Local { check() { return true; } }'),
  ],
  route_page_unknown: [
    {
      'app/Bare.ts': component('Bare'),
      ...routes("router.get('/', Bare);", "\nimport { ‸Bare } from './Bare.js';"),
    },
  ],
  import_server_only: [
    { 'app/Home.ts': component('Home', 'count = cpus();', "\nimport { cpus } from ‸'node:os';") },
  ],
  bundle_failed: [{ 'server.ts': "import ‸'./absent.js';" }],
  bundle_warning: [{ 'server.ts': "console.log(typeof process === ‸'strnig');" }],
  output_commonjs: [{ 'package.json': '{ ‸"type": "commonjs" }', 'dist/index.js': '' }],
};
