/* global document, window, MutationObserver, requestAnimationFrame */
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { MARKS } from './apps/plan.js';
import { freePort, startNode, untilListening } from './processes.js';

/** Lets the work that follows an edit end, as it would while a person types. */
const PAUSE_MS = 500;
const TIMEOUT_MS = 120_000;

/**
 * Starts an app's development server, opens its first page and makes `edits` edits of each kind.
 * Gives lists of milliseconds. The page's text is given too, to prove that the apps are alike.
 */
export async function measureSession(browser, app, edits) {
  const port = await freePort();
  const page = await browser.newPage();
  page.setDefaultTimeout(TIMEOUT_MS);
  await page.addInitScript(noteWhenMarksShow);

  const started = Date.now();
  const server = startNode(app.root, app.framework.develop(port), { PORT: String(port) });
  try {
    await untilListening(server, port);
    await page.goto(`http://127.0.0.1:${port}/`, { waitUntil: 'commit' });
    const start = [(await untilLive(page)) - started];
    // The first counter's figures depend on how often it was clicked.
    const parts = await page.locator('h1, h2, .badge, section:not(.counter)').allTextContents();
    const text = parts.join().replace(/\s/g, '');
    const template = await measureEdits(page, app, 'template', edits);
    return {
      text,
      times: { start, template, class: await measureEdits(page, app, 'class', edits) },
    };
  } catch (cause) {
    throw new Error(`${app.framework.name} failed. It printed:\n${server.output()}`, { cause });
  } finally {
    await page.close();
    await server.stop();
  }
}

async function measureEdits(page, { framework, root }, kind, edits) {
  const file = join(root, framework.edited[kind]);
  const times = [];
  for (let edit = 0; edit < edits; edit++) {
    await sleep(PAUSE_MS);
    const mark = `${MARKS[kind]}-${Date.now()}`;
    const text = readFileSync(file, 'utf8').replace(new RegExp(`${MARKS[kind]}[-\\d]*`), mark);
    const saved = Date.now();
    writeFileSync(file, text);
    const shown = await page.waitForFunction((sought) => window.shownAt[sought], mark, {
      polling: 50,
    });
    times.push((await shown.jsonValue()) - saved);
    await untilLive(page);
  }
  return times;
}

/** The time at which a click first changes the page. */
async function untilLive(page) {
  const tryClick = () => {
    const shown = document.querySelector('output')?.textContent;
    if (shown && window.shownBefore && shown !== window.shownBefore) {
      window.shownBefore = undefined;
      return Date.now();
    }
    window.shownBefore = shown;
    document.querySelector('button.more')?.click();
  };
  return (await page.waitForFunction(tryClick, undefined, { polling: 10 })).jsonValue();
}

/** Runs in each page. A mark counts as shown in the first frame after it entered the document. */
function noteWhenMarksShow() {
  window.shownAt = {};
  new MutationObserver(() => {
    for (const mark of document.body?.textContent.match(/(template|class)-mark-\d{13}/g) ?? []) {
      requestAnimationFrame(() => (window.shownAt[mark] ??= Date.now()));
    }
  }).observe(document, { subtree: true, childList: true, characterData: true });
}
