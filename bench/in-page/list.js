import { painted, quiet, until } from './waiting.js';

const body = () => document.querySelector('tbody');
const button = (id) => document.getElementById(id);

function creating(id, count) {
  const before = body().firstElementChild;
  return [button(id), () => !before?.isConnected && body().childElementCount === count];
}

// Each gives what to click, and how to tell that it has worked. Comparing nodes proves the keying.
const STEPS = {
  create: () => creating('create', 1000),
  'create-many': () => creating('create-many', 10000),
  clear: () => creating('clear', 0),
  append() {
    const first = body().firstElementChild;
    const count = body().childElementCount + 1000;
    return [button('append'), () => first.isConnected && body().childElementCount === count];
  },
  update() {
    const link = body().rows[990].querySelector('.select');
    const expected = `${link.textContent} !`;
    return [button('update'), () => link.textContent === expected];
  },
  select() {
    const before = body().querySelector('.selected');
    const row = before?.nextElementSibling ?? body().rows[1];
    const isDone = () => row.matches('.selected') && !before?.matches('.selected');
    return [row.querySelector('.select'), isDone];
  },
  swap() {
    const { 0: first, 1: second, 997: third, 998: fourth } = body().rows;
    const isDone = () => first.nextElementSibling === fourth && third.nextElementSibling === second;
    return [button('swap'), isDone];
  },
  remove() {
    const row = body().rows[3];
    return [row.querySelector('.remove'), () => !row.isConnected];
  },
};

/** Clicks, and gives the milliseconds until script, style and layout are done. */
async function time(step) {
  const [target, isDone] = STEPS[step]();
  const start = performance.now();
  target.click();
  await until(step, isDone);
  document.body.getBoundingClientRect();
  return performance.now() - start;
}

export async function prepare(step) {
  await time(step);
  await quiet();
}

export async function measure({ step, repeats = 1 }) {
  const times = [await time(step)];
  while (times.length < repeats) {
    await painted();
    times.push(await time(step));
  }
  return times;
}

/** Lets the page come to rest, and gives what its rows show. */
export async function settle() {
  const rows = Array.from(body().rows, (row) => `\n${row.className.trim()}|${row.textContent}`);
  await quiet();
  return rows.join('');
}

export function markup() {
  return document.querySelector('main').outerHTML;
}
