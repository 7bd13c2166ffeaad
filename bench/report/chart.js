import { formatNumber, ranking, titleOf } from './verdict.js';

const COLUMNS = 2;
const PANEL = { width: 440, top: 50, labels: 124, bars: 240, bottom: 8 };
const LINE = 19;
const COLOURS = { viewi: '#1f6feb', limit: '#d0d7de', peer: '#8c959f' };

function bar(row, name, index, scale) {
  const { median, low, high } = row.results[name];
  const x = (value) => (PANEL.labels + value * scale).toFixed(1);
  const y = PANEL.top + index * LINE;
  const weight = name === 'viewi' ? ' font-weight="bold"' : '';
  return [
    `<text x="${PANEL.labels - 8}" y="${y + 11}" text-anchor="end"${weight}>${titleOf(row, name)}</text>`,
    `<rect x="${x(0)}" y="${y}" width="${(median * scale).toFixed(1)}" height="14" fill="${COLOURS[name] ?? COLOURS.peer}"/>`,
    `<path d="M${x(low)} ${y + 7}H${x(high)}" stroke="#1f2328"/>`,
    `<text x="${x(high)}" dx="6" y="${y + 11}"${weight}>${formatNumber(median)}</text>`,
  ].join('');
}

function panel(row, index, height) {
  const scale = PANEL.bars / Math.max(...Object.values(row.results).map(({ high }) => high));
  const [x, y] = [(index % COLUMNS) * PANEL.width, Math.floor(index / COLUMNS) * height];
  return [
    `<g transform="translate(${x} ${y})">`,
    `<text x="16" y="24" font-size="14" font-weight="bold">${row.title}</text>`,
    `<text x="16" y="40" fill="#59636e">${row.unit}, ${row.better} is better</text>`,
    ...ranking(row).map((name, place) => bar(row, name, place, scale)),
    '</g>',
  ].join('\n');
}

/** A panel of bars for each race. A bar is a median, and its line spans the quartiles. */
export function drawChart(rows) {
  const races = rows.filter(({ results }) => results);
  const lines = Math.max(0, ...races.map(({ results }) => Object.keys(results).length));
  const panelHeight = PANEL.top + lines * LINE + PANEL.bottom;
  const [width, height] = [COLUMNS * PANEL.width, Math.ceil(races.length / COLUMNS) * panelHeight];
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}" role="img" font-family="system-ui, sans-serif" font-size="12" fill="#1f2328">`,
    '<title>Viewi beside its peers</title>',
    '<rect width="100%" height="100%" fill="#fff"/>',
    ...races.map((row, index) => panel(row, index, panelHeight)),
    '</svg>\n',
  ].join('\n');
}
