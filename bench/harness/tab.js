/** Opens a URL in a new context, which has its own process and an empty cache. */
export async function openTab(browser, url, beforeLoad) {
  const context = await browser.newContext();
  const page = await context.newPage();
  const session = await context.newCDPSession(page);
  const problems = [];
  page.on('pageerror', (error) => problems.push(String(error)));
  page.on('console', (message) => {
    if (message.type() === 'error') problems.push(message.text());
  });
  beforeLoad?.(page);
  await page.goto(url);

  return {
    page,
    send: (method, parameters) => session.send(method, parameters),
    /** Calls an export of a module in `in-page/`. Fails if the page has reported an error. */
    async call(module, name, parameter) {
      const result = await page
        .evaluate(
          async ([path, name, parameter]) => (await import(path))[name](parameter),
          [`/in-page/${module}.js`, name, parameter],
        )
        .catch((error) => problems.push(error.message));
      if (problems.length > 0) throw new Error(problems.join('\n'));
      return result;
    },
    async heap() {
      await session.send('HeapProfiler.collectGarbage');
      return (await session.send('Runtime.getHeapUsage')).usedSize;
    },
    close: () => context.close(),
  };
}

/** Keeps a page's scripts from running until `in-page/hydration.js` releases them. */
export function holdScripts(html) {
  return html.replace(/<script(?![^>]*json)([^>]*)>/g, (_, attributes) => {
    const source = /\bsrc="?([^"\s]+)/.exec(attributes)?.[1];
    return source
      ? `<link rel="modulepreload" href="${source}"><script type="held" data-source="${source}">`
      : '<script type="held">';
  });
}

/** Names the contender in whatever `work` throws. */
export function blaming(contender, work) {
  return work.catch((error) => Promise.reject(new Error(`${contender}: ${error.message}`)));
}
