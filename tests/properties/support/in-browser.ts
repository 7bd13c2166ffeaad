// Runs inside Chromium. The server's renderer runs there too, which saves a round trip per step.
import * as viewi from '../../../dist/core/src/index.js';
import * as serverRuntime from '../../../dist/runtime-server/src/internal.js';
import { canonical } from '../../fixtures/support/browser/canonical.js';
import { loadClient } from '../../fixtures/support/browser/client.js';
import type { BuiltApp } from '../../fixtures/support/build.js';
import { evaluate } from '../../fixtures/support/evaluate.js';
import { createContainer } from '../../fixtures/support/services.js';
import type { Change } from './state.js';

const problems: string[] = [];
console.warn = console.error = (...values) =>
  problems.push(values.map((value) => value?.stack ?? value).join(' '));

let client: ReturnType<typeof loadClient>;
let views: any;

export function load(app: BuiltApp) {
  client = loadClient(app.client);
  views = evaluate(app.server, { viewi, 'viewi/internal/server': serverRuntime }).views;
}

const servicesFor = (state: object, outlet = 'page') => ({
  config: { state: { ...structuredClone(state), outlet } },
});

async function serverBody(name: string, state: object) {
  const type = [...views.byClass.values()].find((view) => view.name === name).type();
  const container = createContainer(servicesFor(state), true);
  const pieces = await serverRuntime.render(type, { views, container, page: { assets: () => '' } });
  const html = pieces.join('');
  return html.slice(html.indexOf('<body>') + '<body>'.length, html.lastIndexOf('</body>'));
}

function parsed(html: string) {
  return Object.assign(document.createElement('div'), { innerHTML: html });
}

async function freshly<T>(name: string, state: object, look: (root: Element) => T) {
  const root = document.documentElement.appendChild(document.createElement('div'));
  try {
    const { unmount } = await client.mount(name, servicesFor(state, 'fresh'), root);
    await settled();
    const seen = look(root);
    unmount();
    return seen;
  } finally {
    root.remove();
  }
}

/** Lazy components and selects follow an update by a few microtasks. */
async function settled() {
  for (let turn = 0; turn < 10; turn++) await viewi.tick();
}

function apply(state: any, { path, set, call, remove }: Change) {
  const holder = path.slice(0, call ? undefined : -1).reduce((value, step) => value?.[step], state);
  if (!holder) return;
  if (call) holder[call[0]](...structuredClone(call.slice(1)));
  else if (remove) delete holder[path.at(-1)!];
  else holder[path.at(-1)!] = structuredClone(set);
}

/** Gives what is wrong, or nothing. */
export async function compareRenders(name: string, first: any, steps: Change[][]) {
  const state = { ...first, set: new Set(first.set), map: new Map(first.map) };
  document.body.innerHTML = await serverBody(name, state);
  const { instance, page, replaced } = await client.hydrate(name, servicesFor(state));
  try {
    if (replaced.length > 0) return { replaced: replaced.map((node) => node.nodeName), problems };
    for (const [step, changes] of [[], ...steps].entries()) {
      for (const change of changes) for (const target of [state, instance.s]) apply(target, change);
      await settled();
      const hydrated = canonical(document.body);
      const server = canonical(parsed(await serverBody(name, state)));
      const fresh = await freshly(name, state, canonical);
      if (hydrated !== server || fresh !== server || problems.length > 0) {
        return { step, server, hydrated, fresh, problems: [...problems] };
      }
    }
  } finally {
    page.chain[0].dispose();
    problems.length = 0;
  }
}

/** What a page is made of, apart from its text and the values that data may choose. */
function structure(root: Element): string {
  return [...root.children]
    .map((element: any) => {
      // An empty style or value may be written or left out.
      const names = element.hasAttribute('data-named')
        ? []
        : element
            .getAttributeNames()
            .filter((name: string) => name !== 'style' && name !== 'value');
      const content = element.content instanceof DocumentFragment ? element.content : element;
      return `<${element.localName} ${names.sort()}>${structure(content)}</>`;
    })
    .join('');
}

function dangers(root: Element): string[] {
  const runsCode = (url: string) =>
    URL.canParse(url, 'http://localhost') &&
    new URL(url, 'http://localhost').protocol === 'javascript:';
  return [...root.querySelectorAll<HTMLElement>('*')].flatMap((element) => [
    ...[...element.attributes]
      .filter(
        ({ name, value }) =>
          /^(on|srcdoc$)/i.test(name) ||
          (/^(href|xlink:href|src|action|formaction|to)$/.test(name) && runsCode(value)),
      )
      .map(({ name }) => name),
    ...[...element.style].filter((property) => !['color', '--x', 'left'].includes(property)),
    ...(element.hasAttribute('data-styled') && element.style.left !== '1px'
      ? ['a swallowed declaration']
      : []),
    ...(element.hasAttribute('data-named') && element.attributes.length > 2
      ? ['a second attribute']
      : []),
  ]);
}

/** The page for a string, as the server sends it with scripts on and off, and as the browser makes it. */
export async function inspect(name: string, text: string) {
  const look = (root: Element) => ({
    structure: structure(root),
    dangers: dangers(root),
    texts: [...root.querySelectorAll('[data-text]')].map((element) => element.textContent),
    titles: [...root.querySelectorAll('[title]')].map((element) => element.getAttribute('title')),
    json: [...root.querySelectorAll('script')].map((element) => JSON.parse(element.textContent!)),
  });
  const state = { a: text };
  const html = await serverBody(name, state).catch(() => undefined);
  const seen = {
    server: html === undefined ? 'refused' : look(parsed(html)),
    noScript:
      html === undefined
        ? 'refused'
        : look(new DOMParser().parseFromString(`<body>${html}`, 'text/html').body),
    browser: await freshly(name, state, look).catch(() => 'refused'),
  };
  return JSON.stringify({ ...seen, problems: problems.splice(0) });
}
