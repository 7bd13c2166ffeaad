// node bench/draw-chart.js [results.json] [chart.svg]
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { checkout, output } from './harness/paths.js';
import { drawChart } from './report/chart.js';

const [results = join(output, 'results.json'), chart = join(checkout, 'docs/performance.svg')] =
  process.argv.slice(2);

writeFileSync(chart, drawChart(JSON.parse(readFileSync(results, 'utf8')).rows));
console.log(`Wrote ${chart}`);
