const CARDS = {
  counter: {
    script: `let count = $state(0);
  let step = $state(1);
  const doubled: number = $derived(count * 2);

  function add(times: number): void {
    count += step * times;
  }`,
    markup: `<button class="less" disabled={count === 0} onclick={() => add(-1)}>Less</button>
  <output class:high={count > 9}>{count}, doubled {doubled}</output>
  <button class="more" onclick={() => add(1)}>More</button>
  {#if count > 9}<p>That is plenty.</p>
  {:else}<p>There is room for {10 - count} more.</p>{/if}`,
  },
  list: {
    script: `let rows: { id: number; text: string; done: boolean }[] = $state([
    { id: 1, text: 'First', done: true },
    { id: 2, text: 'Second', done: false },
  ]);
  const open: number = $derived(rows.filter((row) => !row.done).length);

  function remove(id: number): void {
    rows = rows.filter((row) => row.id !== id);
  }`,
    markup: `<ul>
    {#each rows as row (row.id)}<li class:done={row.done}>
      <a href="/rows/{row.id}">{row.text}</a>
      <button onclick={() => remove(row.id)}>Remove</button>
    </li>{/each}
  </ul>
  {#if open > 0}<p>{open} still open</p>{/if}`,
  },
  form: {
    script: `let name = $state('');
  let agreed = $state(false);
  let saved: string | null = $state(null);
  const isValid: boolean = $derived(agreed && name.trim().length > 2);

  function save(event: Event): void {
    event.preventDefault();
    saved = name.trim();
  }`,
    markup: `<form onsubmit={save}>
    <label>Name <input bind:value={name} /></label>
    <label><input type="checkbox" bind:checked={agreed} /> I agree</label>
    <button disabled={!isValid}>Save</button>
  </form>
  {#if saved}<p>Saved {saved}.</p>{/if}`,
  },
};

const cardOf = ({ kind, heading, note }) => `<script lang="ts">
  import Badge from '../Badge.svelte';

  let { title = '' }: { title?: string } = $props();
  let note = $state('${note}');
  ${CARDS[kind].script}
</script>

<section class="card ${kind}">
  <h2>${heading}</h2>
  <Badge label={title}>{note}</Badge>
  ${CARDS[kind].markup}
</section>
`;

const pageOf = ({ name, cards }) => `<script lang="ts">
  import Layout from '../Layout.svelte';
${cards.map((card) => `  import ${card.name} from './${card.name}.svelte';`).join('\n')}

  let title = $state('${name}');
</script>

<Layout {title}>
${cards.map((card) => `  <${card.name} title="{title} ${card.name}" />`).join('\n')}
</Layout>
`;

const routesOf = (pages) => `export const routes = {
${pages.map(({ name, path }) => `  '${path}': () => import('./${name}/${name}.svelte'),`).join('\n')}
};
`;

const SHARED = {
  'package.json': '{ "private": true, "type": "module", "devDependencies": { "svelte": "*" } }\n',
  'tsconfig.json': '{ "compilerOptions": { "strict": true, "verbatimModuleSyntax": true } }\n',
  'svelte.config.js': 'export default {};\n',
  // With `builder`, one process makes both bundles, which is quicker than a command for each.
  'vite.config.js': `import { svelte } from '@sveltejs/vite-plugin-svelte';

export default {
  plugins: [svelte()],
  builder: {},
  environments: {
    client: { build: { outDir: 'dist/client' } },
    ssr: { build: { outDir: 'dist/server', ssr: 'src/entry-server.ts' } },
  },
};
`,
  'server.js': `import { readFile } from 'node:fs/promises';
import http from 'node:http';
import { createServer } from 'vite';

const server = http.createServer();
const vite = await createServer({
  appType: 'custom',
  server: { middlewareMode: true, hmr: { server } },
});
vite.middlewares.use(async ({ url }, response, next) => {
  try {
    const shell = await vite.transformIndexHtml(url, await readFile('index.html', 'utf8'));
    const { renderPage } = await vite.ssrLoadModule('/src/entry-server.ts');
    const { head, body } = await renderPage(url);
    response.setHeader('Content-Type', 'text/html');
    response.end(shell.replace('<!--head-->', () => head).replace('<!--body-->', () => body));
  } catch (error) {
    next(error);
  }
});
server.on('request', vite.middlewares).listen(process.env.PORT, '127.0.0.1');
`,
  'index.html': `<!doctype html>
<html lang="en">
  <head>
    <meta charset="utf-8" />
    <link rel="icon" href="data:," />
    <!--head-->
  </head>
  <body>
    <div id="app"><!--body--></div>
    <script type="module" src="/src/entry-client.ts"></script>
  </body>
</html>
`,
  'src/entry-client.ts': `import { hydrate } from 'svelte';
import { routes } from './routes';

const page = await routes[location.pathname]();
hydrate(page.default, { target: document.getElementById('app')! });
`,
  'src/entry-server.ts': `import { render } from 'svelte/server';
import { routes } from './routes';

export async function renderPage(path: string) {
  return render((await routes[path]()).default);
}
`,
  'src/Badge.svelte': `<script lang="ts">
  let { label = '', children } = $props();
</script>

<p class="badge"><b>{label}</b> {@render children()}</p>
`,
  'src/Layout.svelte': `<script lang="ts">
  let { title = '', children } = $props();
</script>

<svelte:head><title>{title}</title></svelte:head>
<nav><a href="/">Home</a></nav>
<main><h1>{title}</h1>{@render children()}</main>
`,
};

export const svelte = {
  name: 'Vite with Svelte',
  files: (pages) => ({
    ...SHARED,
    'src/routes.ts': routesOf(pages),
    ...Object.fromEntries(
      pages.flatMap((page) => [
        [`src/${page.name}/${page.name}.svelte`, pageOf(page)],
        ...page.cards.map((card) => [`src/${page.name}/${card.name}.svelte`, cardOf(card)]),
      ]),
    ),
  }),
  edited: { template: 'src/Page0/Card1.svelte', class: 'src/Page0/Card1.svelte' },
  develop: () => ['server.js'],
  build: ['node_modules/vite/bin/vite.js', 'build'],
};
