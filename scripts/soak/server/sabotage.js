const leaked = [];
let count = 0;
let lastCookie;

/** For `--break`: a fault for each check to find. Each is called with every request. */
export const SABOTAGE = {
  crash() {
    if (++count !== 100) return;
    // Outside the request, where no host could catch it.
    setImmediate(() => {
      throw new Error('The server was made to crash.');
    });
  },
  privacy({ url, headers }) {
    if (url !== '/api/posts') return;
    [headers.cookie, lastCookie] = [lastCookie ?? headers.cookie, headers.cookie];
  },
  answers(request) {
    if (request.url === '/blog') request.url = '/';
  },
  memory() {
    leaked.push(new Array(2000).fill(0));
  },
  shutdown() {
    if (count++ === 0) process.prependListener('SIGTERM', () => process.exit(0));
  },
};
