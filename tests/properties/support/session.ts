import { build, type Plugin } from 'esbuild';
import { join } from 'node:path';
import type { Page } from 'playwright-core';
import { buildFiles } from '../../fixtures/support/build.js';
import type { Files } from '../../support/files.js';

/** The server's runtime has Node's modules for its logs and for `@Proxy`. A render uses none of them. */
const withoutNode: Plugin = {
  name: 'without-node',
  setup(build) {
    build.onResolve({ filter: /^node:/ }, ({ path }) => ({ path, namespace: 'absent' }));
    build.onLoad({ filter: /./, namespace: 'absent' }, () => ({
      contents: 'module.exports = {};',
    }));
  },
};

/** Loads components into a blank page. Gives a way to call the functions of `in-browser.ts`. */
export async function loadIntoPage(page: Page, files: Files, development: boolean) {
  const { outputFiles } = await build({
    entryPoints: [join(import.meta.dirname, 'in-browser.ts')],
    bundle: true,
    write: false,
    globalName: 'window.subject',
    define: { VIEWI_DEV: String(development) },
    plugins: [withoutNode],
  });
  await page.goto('about:blank');
  await page.setContent('<!doctype html><body>');
  await page.addScriptTag({ content: outputFiles[0].text });

  // The protocol directly, since Playwright's own `evaluate` costs more than a case does.
  const devtools = await page.context().newCDPSession(page);
  const call = async (name: string, ...args: unknown[]) => {
    const expression = `subject.${name}(...JSON.parse(${JSON.stringify(JSON.stringify(args))}))`;
    const { result, exceptionDetails } = await devtools.send('Runtime.evaluate', {
      expression,
      awaitPromise: true,
      returnByValue: true,
    });
    if (exceptionDetails) throw new Error(exceptionDetails.exception?.description);
    return result.value;
  };
  await call('load', await buildFiles(files, { development }));
  return call;
}
