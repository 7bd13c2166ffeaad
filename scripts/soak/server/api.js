const JSON_TYPE = { 'content-type': 'application/json' };

/** What an API can do wrong. A visitor asks for one in `User-Agent`, which bridged calls carry. */
const FAULTS = {
  slow: (_response, proceed) => setTimeout(proceed, 20 + Math.random() * 200),
  failing: (response) => response.writeHead(500).end('The database is down.'),
  garbled: (response) => response.writeHead(200, JSON_TYPE).end('{"title":'),
  dropping: (response) => response.writeHead(200, JSON_TYPE).write('{', () => response.destroy()),
  hanging: () => {},
};

/**
 * Gives the posts API its faults, and makes its list personal. `toHost` leaves a request to the demo.
 *
 * @param {import('node:http').IncomingMessage} request
 * @param {import('node:http').ServerResponse} response
 * @param {() => void} toHost
 * @returns {void}
 */
export function answerAsApi(request, response, toHost) {
  if (!request.url.startsWith('/api/posts')) return toHost();
  const proceed = () => {
    if (request.url !== '/api/posts') return toHost();
    const title = /mark=([\w-]+)/.exec(request.headers.cookie)?.[1];
    response
      .writeHead(200, JSON_TYPE)
      .end(JSON.stringify([{ id: 1, topic: '', title, summary: '' }]));
  };
  const fault = FAULTS[request.headers['user-agent']];
  if (fault) fault(response, proceed);
  else proceed();
}
