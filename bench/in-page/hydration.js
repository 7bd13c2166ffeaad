import { quiet, until } from './waiting.js';

let serverRows;

export async function prepare() {
  serverRows = [...document.querySelectorAll('tbody > :is(:first-child, :last-child)')];
  await quiet();
}

/** Runs the held scripts, and gives the milliseconds until the page says that it is alive. */
export async function hydrate() {
  const held = [...document.querySelectorAll('script[type=held]')];
  const hydrated = new Promise((resolve, reject) => {
    addEventListener('hydrated', resolve);
    setTimeout(() => reject(new Error('The page did not hydrate.')), 30_000);
  });

  const start = performance.now();
  for (const script of held.filter(({ dataset }) => !dataset.source)) {
    script.replaceWith(Object.assign(document.createElement('script'), { text: script.text }));
  }
  const modules = held.filter(({ dataset }) => dataset.source);
  await Promise.all([hydrated, ...modules.map(({ dataset }) => import(dataset.source))]);
  return performance.now() - start;
}

/** Fails unless the server's rows were kept, and answer a click. */
export async function verify() {
  for (const row of serverRows) {
    const button = row.querySelector('button');
    button.click();
    if (!row.isConnected) throw new Error("Hydration replaced the server's rows.");
    await until('a click', () => button.textContent === '1' && row.classList.contains('liked'));
  }
}
