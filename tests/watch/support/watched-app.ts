import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import type { Page } from 'playwright-core';
import { expect, vi } from 'vitest';
import { checkout, type Files } from '../../support/files.js';
import { createScratchApp } from '../../support/scratch-app.js';

export const PATIENCE = { timeout: 30_000, interval: 25 };

/** The line that ends the work on one save. */
const SAVE_LINE = /^\d\d:\d\d:\d\d .*$/gm;

export type WatchedApp = Awaited<ReturnType<typeof watchScratchApp>>;

/** Runs `viewi watch` on a free port, and waits until it prints its address. */
export async function startWatcher(cwd: string, args: string[] = []) {
  const child = spawn(
    process.execPath,
    [join(checkout, 'bin/viewi.js'), 'watch', '--port', '0', ...args],
    {
      cwd,
      env: { ...process.env, NODE_ENV: undefined, HOST: undefined, NO_COLOR: '1' },
      stdio: ['ignore', 'pipe', 'pipe'],
    },
  );
  const closed = once(child, 'close');
  let output = '';
  for (const stream of [child.stdout, child.stderr]) {
    stream.setEncoding('utf8').on('data', (text) => (output += text));
  }
  const stop = async (signal: NodeJS.Signals = 'SIGINT') => {
    child.kill(signal);
    return (await closed)[0] as number | null;
  };
  try {
    await vi.waitFor(() => expect(output).toMatch(/Watching on \S+ /), PATIENCE);
  } catch (error) {
    await stop();
    throw error;
  }
  return {
    url: /Watching on (\S+)/.exec(output)![1],
    output: () => output,
    saves: () => output.match(SAVE_LINE) ?? [],
    stop,
  };
}

export async function watchScratchApp(files: Files, args?: string[]) {
  const app = await createScratchApp(files);
  const watcher = await startWatcher(app.root, args);

  /** Gives the terminal's line for what `action` does to the files. */
  async function afterSave(action: () => Promise<unknown>) {
    const before = watcher.saves().length;
    await action();
    await vi.waitFor(() => expect(watcher.saves().length).toBeGreaterThan(before), PATIENCE);
    return watcher.saves()[before];
  }
  const save = (path: string, text: string) => afterSave(() => app.write({ [path]: text }));

  return {
    ...watcher,
    root: app.root,
    write: app.write,
    afterSave,
    save,
    async edit(path: string, from: string, to: string) {
      const text = await readFile(join(app.root, path), 'utf8');
      expect(text).toContain(from);
      return save(path, text.replace(from, to));
    },
    text: async (path = '/') => (await fetch(watcher.url + path)).text(),
    async remove() {
      await watcher.stop();
      await app.remove();
    },
  };
}

/** Opens a page whose layout sets `data-live` once it has hydrated, and marks that document. */
export async function visit(page: Page, url: string) {
  // A tab that reaches the watcher only after a save is told to reload.
  const greeted = new Promise((resolve) =>
    page.once('websocket', (socket) => socket.once('framereceived', resolve)),
  );
  await page.goto(url);
  await Promise.all([hydrated(page), greeted]);
  await markLoad(page);
}

export const markLoad = (page: Page) =>
  page.evaluate(() => void Object.assign(window, { isFirstLoad: true }));

export const hydrated = (page: Page) => page.waitForSelector('html[data-live]');
export const wasReloaded = (page: Page) => page.evaluate(() => !('isFirstLoad' in window));
export const overlay = (page: Page) => page.locator('viewi-overlay dialog');

export async function expectText(page: Page, selector: string, text: string) {
  await expect
    .poll(() => page.locator(selector).first().textContent({ timeout: 1000 }), PATIENCE)
    .toContain(text);
}

export function component(name: string, members = '', imports = '') {
  return `import { BaseComponent } from 'viewi';${imports}
export class ${name} extends BaseComponent {
${members}
}
`;
}

export const LAYOUT: Files = {
  'app/Layout.ts': component(
    'Layout',
    `  menu = 0;
  rendered() { document.documentElement.dataset.live = ''; }`,
  ),
  'app/Layout.html': `<!DOCTYPE html>
<html lang="en">
<head><title>First title</title><link rel="icon" href="data:,"><link rel="stylesheet" href="/app.css"></head>
<body>
<button id="menu" (click)="menu++">Menu {menu}</button>
<main><slot /></main>
<ViewiAssets />
</body>
</html>
`,
  'public/app.css': 'main { color: rgb(1, 1, 1); }\n',
};
