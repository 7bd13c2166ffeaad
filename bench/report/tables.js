import { bestPeer, formatNumber, ranking, titleOf, verdictOf } from './verdict.js';

/** Exactly linear work lands on either side of ten, by noise and because its ids get longer. */
const LINEAR_GROWTH = 12;

/** Markdown, aligned so that it reads in a terminal too. */
function table(head, lines) {
  const widths = head.map((_, column) =>
    Math.max(3, ...[head, ...lines].map((cells) => cells[column].length)),
  );
  const pad = (cell, column) => cell[column === 0 ? 'padEnd' : 'padStart'](widths[column]);
  const rule = widths.map((width, column) => '-'.repeat(width - 1) + (column === 0 ? '-' : ':'));
  return [head, rule, ...lines].map((cells) => `| ${cells.map(pad).join(' | ')} |`).join('\n');
}

function spreadOf({ median, low, high }) {
  return `±${(((high - low) / 2 / median) * 100).toFixed(0)}%`;
}

function raceTable(row) {
  const { results } = row;
  const ratio = (name, other) =>
    results[other] ? (results[name].median / results[other].median).toFixed(2) : '';
  const hasBytes = Object.values(results).some(({ bytes }) => bytes);
  const head = [row.title, row.unit, 'spread', '÷ best peer', '÷ hand-written'];
  const lines = ranking(row).map((name) => [
    titleOf(row, name),
    formatNumber(results[name].median),
    spreadOf(results[name]),
    ratio(name, bestPeer(row)),
    ratio(name, 'limit'),
    ...(hasBytes ? [formatNumber(results[name].bytes)] : []),
  ]);
  return table(hasBytes ? [...head, 'HTML bytes'] : head, lines);
}

function partsTable(row) {
  const names = ranking(row);
  const lines = Object.entries(row.parts).map(([part, results]) => [
    part,
    ...names.map((name) => `${formatNumber(results[name].median)} ${spreadOf(results[name])}`),
  ]);
  return table([row.unit, ...names.map((name) => titleOf(row, name))], lines);
}

function growthTable({ title, sizes, growth, maxGrowth = LINEAR_GROWTH }) {
  const lines = growth.map(({ name, small, large, isRate }) => {
    const cost = isRate ? small / large : large / small;
    const verdict = cost <= maxGrowth ? 'met' : 'MISSED';
    return [name, formatNumber(small), formatNumber(large), `${cost.toFixed(1)}×`, verdict];
  });
  return table([title, ...sizes.map(formatNumber), 'growth', `at most ${maxGrowth}×`], lines);
}

export function formatRow(row) {
  if (row.growth) return growthTable(row);
  return row.parts ? `${partsTable(row)}\n\n${raceTable(row)}` : raceTable(row);
}

/** One line for each row whose target could be judged. */
export function formatTargets(rows) {
  const lines = rows.flatMap((row) => {
    const verdict = row.target && verdictOf(row);
    if (!verdict) return [];
    const { rival, figure, bound, isMet } = verdict;
    const sign = row.better === 'higher' ? '≥' : '≤';
    const measure = rival ? `× ${titleOf(row, rival)}` : ` ${row.unit}`;
    const reached = formatNumber(figure) + measure;
    return [[row.title, reached, `${sign} ${formatNumber(bound)}`, isMet ? 'met' : 'MISSED']];
  });
  return lines.length > 0 ? table(['Targets', 'Viewi', 'target', 'result'], lines) : '';
}
