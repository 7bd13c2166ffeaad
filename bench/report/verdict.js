import { CONTENDERS, isPeer } from '../harness/contenders.js';

export function titleOf(row, contender) {
  return row.titles?.[contender] ?? CONTENDERS[contender].title;
}

/** The contenders of a row, best first. */
export function ranking({ results, better }) {
  const sign = better === 'higher' ? -1 : 1;
  return Object.keys(results).sort((a, b) => sign * (results[a].median - results[b].median));
}

export function bestPeer(row) {
  return ranking(row).find((name) => isPeer(name) && !row.unranked?.includes(name));
}

/** Viewi's figure against the row's target. Nothing, if the run left out a side of it. */
export function verdictOf(row) {
  const { results, target, better } = row;
  const rival = target.against === 'best peer' ? bestPeer(row) : target.against;
  if (!results.viewi || (target.against && !results[rival])) return undefined;
  const figure = results.viewi.median / (rival ? results[rival].median : 1);
  const bound = target.ratio ?? target.value;
  return { rival, figure, bound, isMet: better === 'higher' ? figure >= bound : figure <= bound };
}

export function formatNumber(value) {
  const digits = value >= 100 ? 0 : value >= 10 ? 1 : 2;
  return value.toLocaleString('en', {
    minimumFractionDigits: digits,
    maximumFractionDigits: digits,
  });
}
