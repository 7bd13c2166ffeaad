import { until } from './waiting.js';

export async function count() {
  const button = document.querySelector('button');
  button.click();
  await until('the counter', () => button.textContent === 'Clicked 1 times');
}

/** A full load would end this script, so only a router passes. */
export async function navigate() {
  document.querySelector('a').click();
  await until('the second page', () => document.querySelector('h1')?.textContent === 'About');
}
