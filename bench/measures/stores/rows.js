import { build } from '../../harness/builds.js';
import { serverFileOf, startServer } from '../../harness/processes.js';
import { interleave } from '../../harness/statistics.js';
import { copyVisitor } from './seeding.js';
import { openFiles, openRedis } from './storages.js';
import { Visitors } from './visitors.js';

const FEW = 1000;
const MANY = 100_000;
const MAX_GROWTH = 1.5;
const CONNECTIONS = 16;
const WARM_UP_SECONDS = 4;
const ROUND_SECONDS = 1.5;
const ROUNDS = 5;

function row(id, title, openStorage) {
  async function measure({ rounds = ROUNDS, pace, profiler, defer, visitors: most }) {
    const sizes = [FEW, most ?? MANY];
    if (sizes[1] <= FEW) throw new Error(`--visitors takes a number above ${FEW}.`);
    build('viewi', 'stores');
    const sites = {};
    for (const size of sizes) {
      const env = { VIEWI_STORAGE: await openStorage(defer) };
      const visitors = new Visitors();
      defer(() => visitors.close());
      const server = await startServer(serverFileOf('viewi', 'stores'), env);
      defer(server.stop);
      visitors.goTo(server.url);
      await visitors.addFirst();
      visitors.addCopies(await copyVisitor(env.VIEWI_STORAGE, size - 1));
      sites[size] = { server, visitors };
    }
    for (const size of sizes)
      await sites[size].visitors.actFor(WARM_UP_SECONDS * pace, CONNECTIONS);

    const ratesWith = async (connections) => {
      const results = await interleave(sizes, rounds, (size) => {
        const { server, visitors } = sites[size];
        return profiler.inProcess(id, server, () =>
          visitors.actFor(ROUND_SECONDS * pace, connections),
        );
      });
      return sizes.map((size) => results[size].median);
    };
    const rates = await ratesWith(CONNECTIONS);
    const times = (await ratesWith(1)).map((rate) => 1000 / rate);
    const growth = [
      { name: 'actions a second', small: rates[0], large: rates[1], isRate: true },
      { name: 'time per action, ms', small: times[0], large: times[1] },
    ];
    return { sizes, growth, maxGrowth: MAX_GROWTH };
  }
  return { id, title, entrants: ['viewi'], measure };
}

export const STORE_ROWS = [
  row('stores-redis', 'Stores on Redis, by visitors', openRedis),
  // Last, because deleting its files afterwards takes longer than the row.
  row('stores-files', 'Stores on files, by visitors', openFiles),
];
