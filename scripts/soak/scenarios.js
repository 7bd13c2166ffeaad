// What visitors do. Each scenario makes one request, and gives the status that it must get.
import { randomUUID } from 'node:crypto';

const HTML = { accept: 'text/html' };
const JSON_BODY = { 'content-type': 'application/json' };
const FORM_BODY = { ...HTML, 'content-type': 'application/x-www-form-urlencoded' };
const MOST_OF_EACH = 5;

const below = (count) => Math.floor(Math.random() * count);
const pick = (list) => list[below(list.length)];

const get = (path, status, headers) => ({ path, status, headers });
const page = (path, status = 200) => get(path, status, HTML);
const post = (path, body, status, headers = JSON_BODY) => ({
  method: 'POST',
  path,
  body,
  status,
  headers,
});
const postsPage = (fault, status) =>
  get(pick(['/posts', '/posts/1']), status, { ...HTML, 'user-agent': fault });

/** The arguments are in devalue's format, for primitives. */
function action(name, values, status, effect) {
  const encoded = JSON.stringify([values.map((_, index) => index + 1), ...values]);
  const body = JSON.stringify({ arguments: encoded, id: randomUUID() });
  return { ...post(`/_viewi/stores/${name}`, body, status), effect };
}

function changeCart({ cart }) {
  const index = below(cart.length);
  if (cart[index] > 0 && below(3) === 0)
    return action('cart/remove', [index + 1], 200, () => cart[index]--);
  if (cart[index] === MOST_OF_EACH) return action('cart/add', [index + 1], 409);
  return action('cart/add', [index + 1], 200, () => cart[index]++);
}

function chooseTheme(visitor) {
  const theme = pick(['auto', 'light', 'dark']);
  return action('theme/choose', [theme], 200, () => (visitor.theme = theme));
}

export function signInOrOut(visitor) {
  if (visitor.account) {
    return { ...post('/sign-out', '', 303, FORM_BODY), effect: () => visitor.forgetState() };
  }
  const name = pick(['member', 'admin']);
  const form = `name=${name}&password=${name}-password`;
  return { ...post('/sign-in', form, 302, FORM_BODY), effect: () => (visitor.account = name) };
}

function protectedPage({ account }) {
  if (!account) return page(pick(['/members', '/admin']), 302);
  return pick([page('/members'), page('/admin', account === 'admin' ? 200 : 403)]);
}

function firstVisit(visitor) {
  if (!visitor.account) visitor.becomeNew();
  return page('/');
}

const BAD_INPUT = [
  get('/%E0%A4%A', 400),
  get(`/${'a'.repeat(9000)}`, 414),
  get('/_viewi/stores?name=none', 404),
  { method: 'DELETE', path: '/counter', status: 405 },
  post('/api/session', '{"name":', 400),
  post('/api/session', '{"name":7}', 422),
  post('/api/session', '{}', 403, { ...JSON_BODY, 'sec-fetch-site': 'cross-site' }),
  action('cart/add', ['one'], 422),
  action('cart/add', [99], 404),
];

/** Each with its share of 10,000 requests. A password takes as long to check as 200 pages. */
export const STEADY = [
  [1200, () => page(pick(['/', '/counter', '/todos', '/shop', '/posts/2']))],
  [400, ({ mark }) => ({ ...page('/posts'), holds: mark })],
  [200, protectedPage],
  [50, firstVisit],
  [100, () => page(pick(['/no/such/page', '/posts/404']), 404)],
  [50, ({ mark }) => ({ ...post('/sign-in', `name=${mark}`, 422, FORM_BODY), holds: mark })],
  [3, signInOrOut],
  [1700, () => get(`/api/posts/${1 + below(3)}`, 200)],
  [1500, () => ({ ...get('/api/session', 200), holds: '"member"' })],
  [500, ({ account }) => get('/api/notices', account ? 200 : 401)],
  [300, () => get('/_viewi/stores?name=cart&name=theme', 200)],
  [250, changeCart],
  [50, chooseTheme],
  [1200, (_, assets) => get(pick(assets), 200, { 'accept-encoding': 'br' })],
  [500, () => get('/_viewi/gone.js', 404)],
  [497, () => get('/blog', 301)],
  [1000, () => pick(BAD_INPUT)],
  [200, () => postsPage('slow', 200)],
  [50, () => postsPage('failing', 500)],
  [50, () => postsPage(pick(['garbled', 'dropping']), 502)],
];

export const LEAVING = [
  [150, () => ({ ...postsPage(pick(['slow', 'hanging', 'none'])), leavesAfter: below(60) })],
  [50, () => ({ ...post('/api/session', '{"name":"'), leavesAfter: below(60) })],
];

/** The visitor waits for the render's deadline. */
export const awaitHangingApi = () => postsPage('hanging', 504);
export const awaitSlowApi = () => postsPage('slow', 200);

/**
 * @template T
 * @param {[number, T][]} weighted
 * @returns {() => T}
 */
export function drawFrom(weighted) {
  const all = weighted.flatMap(([share, scenario]) => Array(share).fill(scenario));
  return () => pick(all);
}
