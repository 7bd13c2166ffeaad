// The data of the server-rendered pages. It is the same on every run.
const LATIN = ['amber', 'birch', 'cedar', 'dune', 'ember', 'fjord', 'grove', 'heath', 'inlet'];
const NON_LATIN = ['янтарь', '白樺', 'κέδρος', 'дюна', '残り火', 'фьорд', '숲', 'вереск', '入江'];

/** Three words. Every twentieth phrase needs escaping. */
function phrase(seed, words = LATIN) {
  const [first, second, third] = [1, 9, 81].map((step) => words[Math.floor(seed / step) % 9]);
  return seed % 20 === 7 ? `${first} & <${second}> "${third}"` : `${first} ${second} ${third}`;
}

/** Through JSON, so that the strings are flat, like those that come from a database. */
function flat(value) {
  return JSON.parse(JSON.stringify(value));
}

function listOf(count, make) {
  return flat(Array.from({ length: count }, (_, index) => make(index + 1)));
}

export function makeProducts(count) {
  return listOf(count, (id) => ({
    id,
    name: phrase(id),
    description: `${phrase(id + 3)}, ${phrase(id * 5)}`,
    image: `/images/${id}.webp`,
    price: 5 + ((id * 37) % 200),
    onSale: id % 3 === 0,
  }));
}

export function makeTree(depth, width) {
  const branch = (label, level) => ({
    label,
    children: Array.from({ length: level < depth ? width : 0 }, (_, index) =>
      branch(`${label}.${index + 1}`, level + 1),
    ),
  });
  return flat(branch('Part 1', 1));
}

export function makeRecords(count, { latin = true } = {}) {
  const text = (id, column) => phrase(id * 5 + column + (id % 7), latin ? LATIN : NON_LATIN);
  return listOf(count, (id) => ({
    id,
    name: text(id, 0),
    team: text(id, 1),
    city: text(id, 2),
    role: text(id, 3),
    note: text(id, 4),
  }));
}

export function makeItems(count) {
  return listOf(count, (id) => ({ id, name: phrase(id) }));
}

/** What the three API routes of the HTTP page answer. */
export const API = {
  user: { name: 'Visitor', unread: 3 },
  products: makeProducts(20),
  news: makeItems(5),
};
