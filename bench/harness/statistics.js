/** The median of some samples, and their quartiles. */
export function summarise(samples) {
  const sorted = samples.toSorted((a, b) => a - b);
  const at = (share) => {
    const position = (sorted.length - 1) * share;
    const [below, above] = [sorted[Math.floor(position)], sorted[Math.ceil(position)]];
    return below + (above - below) * (position % 1);
  };
  return { median: at(0.5), low: at(0.25), high: at(0.75), samples };
}

export function geometricMean(values) {
  return Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length);
}

/** Each round starts with another entrant, so that neither drift nor the order favours one. */
export function* turnOrder(names, rounds) {
  for (let round = 0; round < rounds; round++) {
    for (const index of names.keys()) yield names[(index + round) % names.length];
  }
}

/** Takes one sample of each entrant in each round, and summarises them by entrant. */
export async function interleave(names, rounds, sample) {
  const samples = new Map(names.map((name) => [name, []]));
  for (const name of turnOrder(names, rounds)) samples.get(name).push(await sample(name));
  return Object.fromEntries(names.map((name) => [name, summarise(samples.get(name))]));
}
