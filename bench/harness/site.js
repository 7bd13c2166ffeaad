import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { build } from './builds.js';
import { bench, folderOf } from './paths.js';
import { fetchText, serverFileOf, startServer } from './processes.js';

// An isolated page has a finer clock.
const ISOLATION = {
  'cross-origin-opener-policy': 'same-origin',
  'cross-origin-embedder-policy': 'require-corp',
};

/**
 * Renders one page of a contender, and serves it with its scripts. One server does this for all, so
 * that the browser's timings owe nothing to theirs.
 *
 * @param page its `name` and `props`, and its `path` for a contender that has routes
 * @param edit changes the HTML that is served
 */
export async function servePage(contender, app, page, edit = (html) => html) {
  build(contender, app);
  const hasServer = contender === 'viewi' || app === 'kit';
  const html = await (hasServer ? fetchPage : renderPage)(contender, app, page);
  const files = folderOf(contender, app, app === 'kit' ? 'dist/node/client' : 'dist/public');
  const served = edit(html);

  const server = createServer(async ({ url }, response) => {
    const send = (status, type, body) =>
      response.writeHead(status, { ...ISOLATION, 'content-type': type }).end(body);
    const { pathname } = new URL(url, 'http://localhost');
    if (pathname === page.path) return send(200, 'text/html; charset=utf-8', served);
    if (pathname === '/favicon.ico') return send(204, 'image/x-icon');
    const file = join(pathname.startsWith('/in-page/') ? bench : files, pathname);
    const script = await readFile(file).catch(() => undefined);
    send(script ? 200 : 404, 'text/javascript', script);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return {
    html,
    url: `http://127.0.0.1:${server.address().port}${page.path}`,
    stop: () => server.close().closeAllConnections(),
  };
}

async function fetchPage(contender, app, { path }) {
  const server = await startServer(serverFileOf(contender, app));
  return fetchText(server.url + path).finally(server.stop);
}

async function renderPage(contender, app, { name, props = {} }) {
  const dist = folderOf(contender, app, 'dist');
  const { pages, head = '' } = await import(pathToFileURL(join(dist, 'server/server.js')));
  const html = await pages[name](props);
  // Marko renders the whole document, with its scripts.
  if (/^<!doctype/i.test(html)) return html;

  const state = JSON.stringify({ name, props }).replaceAll('<', '\\u003c');
  return (
    `<!doctype html><html lang="en"><head><meta charset="utf-8">${head}</head><body>` +
    `<div id="app">${html}</div><script type="application/json" id="state">${state}</script>` +
    '<script type="module" src="/client.js"></script></body></html>'
  );
}
