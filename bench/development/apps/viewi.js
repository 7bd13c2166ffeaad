const CARDS = {
  counter: {
    members: `count = 0;
  step = 1;

  get doubled(): number {
    return this.count * 2;
  }

  add(times: number): void {
    this.count += this.step * times;
  }`,
    markup: `<button class="less" disabled="{count === 0}" (click)="add(-1)">Less</button>
  <output class.high="count > 9">{count}, doubled {doubled}</output>
  <button class="more" (click)="add(1)">More</button>
  <p if="count > 9">That is plenty.</p>
  <p else>There is room for {10 - count} more.</p>`,
  },
  list: {
    members: `rows: { id: number; text: string; done: boolean }[] = [
    { id: 1, text: 'First', done: true },
    { id: 2, text: 'Second', done: false },
  ];

  get open(): number {
    return this.rows.filter((row) => !row.done).length;
  }

  remove(id: number): void {
    this.rows = this.rows.filter((row) => row.id !== id);
  }`,
    markup: `<ul>
    <li foreach="rows as row" key="{row.id}" class.done="row.done">
      <a href="/rows/{row.id}">{row.text}</a>
      <button (click)="remove(row.id)">Remove</button>
    </li>
  </ul>
  <p if="open > 0">{open} still open</p>`,
  },
  form: {
    members: `name = '';
  agreed = false;
  saved: string | null = null;

  get isValid(): boolean {
    return this.agreed && this.name.trim().length > 2;
  }

  save(event: Event): void {
    event.preventDefault();
    this.saved = this.name.trim();
  }`,
    markup: `<form (submit)="save($event)">
    <label>Name <input model="name" /></label>
    <label><input type="checkbox" model="agreed" /> I agree</label>
    <button disabled="{!isValid}">Save</button>
  </form>
  <p if="saved">Saved {saved}.</p>`,
  },
};

const classOf = (name, members) => `import { BaseComponent } from 'viewi';

export class ${name} extends BaseComponent {
  ${members}
}
`;

function cardFiles(folder, { name, kind, heading, note }) {
  const { members, markup } = CARDS[kind];
  return {
    [`${folder}/${name}.ts`]: classOf(name, `title = '';\n  note = '${note}';\n  ${members}`),
    [`${folder}/${name}.html`]: `<section class="card ${kind}">
  <h2>${heading}</h2>
  <Badge label="{title}">{note}</Badge>
  ${markup}
</section>
`,
  };
}

function pageFiles({ name, cards }) {
  const folder = `app/${name}`;
  const tags = cards.map((card) => `  <${card.name} title="{title} ${card.name}" />\n`);
  return Object.assign(
    {
      [`${folder}/${name}.ts`]: classOf(name, `title = '${name}';`),
      [`${folder}/${name}.html`]: `<Layout title="{title}">\n${tags.join('')}</Layout>\n`,
    },
    ...cards.map((card) => cardFiles(folder, card)),
  );
}

const routesOf = (pages) => `import { defineRoutes } from 'viewi/server';
${pages.map(({ name }) => `import { ${name} } from './${name}/${name}.js';`).join('\n')}

export default defineRoutes((router) => {
${pages.map(({ name, path }) => `  router.get('${path}', ${name});`).join('\n')}
});
`;

const SHARED = {
  'package.json': '{ "private": true, "type": "module" }\n',
  'tsconfig.json': '{ "compilerOptions": { "strict": true, "useDefineForClassFields": false } }\n',
  'server.ts': `import { serve } from 'viewi/server';
import app from './app/app.js';

await serve(app);
`,
  'app/app.ts': `import { createApp } from 'viewi/server';
import routes from './routes.js';

export default createApp({ routes });
`,
  'app/Badge.ts': classOf('Badge', "label = '';"),
  'app/Badge.html': '<p class="badge"><b>{label}</b> <slot /></p>\n',
  'app/Layout.ts': classOf('Layout', "title = '';"),
  'app/Layout.html': `<!doctype html>
<html lang="en">
  <head>
    <meta charset="utf-8" />
    <link rel="icon" href="data:," />
    <title>{title}</title>
  </head>
  <body>
    <nav><a href="/">Home</a></nav>
    <main><h1>{title}</h1><slot /></main>
    <ViewiAssets />
  </body>
</html>
`,
};

export const viewi = {
  name: 'Viewi',
  files: (pages) =>
    Object.assign({ ...SHARED, 'app/routes.ts': routesOf(pages) }, ...pages.map(pageFiles)),
  edited: { template: 'app/Page0/Card1.html', class: 'app/Page0/Card1.ts' },
  develop: (port) => ['node_modules/viewi/bin/viewi.js', 'watch', '--port', String(port)],
  build: ['node_modules/viewi/bin/viewi.js', 'build'],
};
