import type { BrowserContextOptions, Route } from 'playwright-core';
import { afterAll, beforeAll, expect } from 'vitest';
import type { Chromium } from '../support/chromium.js';
import type { Files } from '../support/files.js';
import { serveScratchApp } from '../support/scratch-app.js';

/** A component's two files. `note()` in its class writes to the log that a test reads. */
export function component(name: string, template: string, body = '', preamble = ''): Files {
  return {
    [`app/${name}.html`]: template,
    [`app/${name}.ts`]: `${IMPORTS}${preamble}\nexport class ${name} extends BaseComponent {\n${body}\n}\n`,
  };
}

/** A page in the `Shell` layout, with its name as its title and heading. */
export function page(name: string, content = '', body = '', preamble = ''): Files {
  const template = `<Shell title="${name}"><h1>${name}</h1>${content}</Shell>`;
  return component(name, template, body, preamble);
}

export function service(name: string, decorators: string, body: string, preamble = ''): Files {
  return {
    [`app/${name}.ts`]: `${IMPORTS}${preamble}\n${decorators}\nexport class ${name} {\n${body}\n}\n`,
  };
}

export function uses(...names: string[]): string {
  return names.map((name) => `import { ${name} } from './${name}.js';\n`).join('');
}

/** `routes.ts`, importing each class that `body` names. `/api/{name}` answers with its name. */
export function routes(names: string[], body: string): Files {
  return {
    'app/routes.ts': `import { defineRoutes } from 'viewi/server';
${uses(...names)}
export default defineRoutes((router) => {
  router.get('/api/{name}', ({ params }) => ({ name: params.name }));
  ${body}
});`,
  };
}

const IMPORTS = `import { BaseComponent, ClientRoute, ConfigService, Guards, HttpClient, HttpError,
  HttpRequest, Scoped, Singleton, StartUp } from 'viewi';
import { note, inBrowser } from './note.js';
`;

const COMMON: Files = {
  'app/note.ts': `export const inBrowser = typeof document !== 'undefined';
export function note(entry: string) { if (inBrowser) ((globalThis as any).log ??= []).push(entry); }`,
  ...component(
    'Shell',
    `<!doctype html>
<html lang="en">
  <head><title>{title}</title><link rel="icon" href="data:," /><Portal name="head" /></head>
  <body>
    <nav><a id="first" href="/">Start</a> <output id="path">{route.path}</output></nav>
    <main><slot /></main>
    <ViewiAssets />
  </body>
</html>`,
    `title = '';
    constructor(public route: ClientRoute) { super(); }
    rendered() { Object.assign(window, { route: this.route }); }`,
  ),
};

/** A script that starts a full load may lose its document before it has answered. */
function ignoreUnload(error: Error) {
  if (!error.message.includes('Execution context was destroyed')) throw error;
}

export type Visitor = Awaited<ReturnType<ReturnType<typeof useSite>['visit']>>;

/** Builds and serves an application for the enclosing suite. */
export function useSite(chromium: Chromium, files: Files) {
  let server: Awaited<ReturnType<typeof serveScratchApp>>;
  beforeAll(async () => {
    server = await serveScratchApp({ ...COMMON, ...files });
  });
  afterAll(() => server?.stop());

  async function open(options?: BrowserContextOptions) {
    const tab = await chromium.open({ baseURL: server.url, ...options });
    const { page } = tab;
    const local = (url: string) => url.replace(server.url, '');
    const loads: string[] = [];
    const aborted: string[] = [];
    page.on('request', (request) => {
      if (request.isNavigationRequest()) loads.push(local(request.url()));
    });
    page.on('requestfailed', (request) => aborted.push(local(request.url())));

    return {
      ...tab,
      /** The URL of each document that was asked of the server. */
      loads,
      aborted,
      calls: () => tab.requests.map(local).filter((url) => url.includes('/api/')),
      address: async () => local(await page.evaluate('location.href')),
      log: () => page.evaluate<string[]>('window.log ?? []'),
      clearLog: () => page.evaluate('window.log = []'),
      text: (selector: string) => page.locator(selector).textContent(),
      hydrated: () => page.waitForFunction('window.route'),
      /** Waits for the page with this heading. */
      sees: (heading: string) => page.locator(`h1:text-is("${heading}")`).waitFor(),
      navigate: (url: string, options = {}) =>
        page
          .evaluate(`route.navigate(${JSON.stringify(url)}, ${JSON.stringify(options)})`)
          .catch(ignoreUnload),
      /** Clicks a link made for the purpose, which neither scrolls nor takes the focus. */
      follow: (href: string, attributes = {}) =>
        page
          .evaluate(
            (properties) => {
              const link = Object.assign(document.createElement('a'), properties);
              document.body.append(link);
              link.click();
              link.remove();
            },
            { href, ...attributes },
          )
          .catch(ignoreUnload),
      go: (delta: number) => page.evaluate(`history.go(${delta})`).catch(ignoreUnload),
      /** Gives whatever is under way the time to happen, before a test says that it did not. */
      settle: () => page.waitForTimeout(250),
      /** Keeps the answer to a URL back until `release()`. */
      async hold(url: string | RegExp) {
        const held: Route[] = [];
        let isOpen = false;
        await page.route(url, (route) => (isOpen ? route.continue() : void held.push(route)));
        return {
          asked: () => expect.poll(() => held.length).toBeGreaterThan(0),
          async release() {
            isOpen = true;
            await Promise.allSettled(held.map((route) => route.continue()));
          },
        };
      },
    };
  }

  return {
    get url() {
      return server.url;
    },
    open,
    /** Opens a page, and waits until it is live. */
    async visit(path: string, options?: BrowserContextOptions) {
      const visitor = await open(options);
      await visitor.page.goto(path);
      await visitor.hydrated();
      return visitor;
    },
  };
}
