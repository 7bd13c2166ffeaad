import { distance } from 'fastest-levenshtein';

/** "Did you mean …?" if one of `known` is close to `name`, followed by the general advice. */
export function suggest(name: string, known: Iterable<string>, advice: string): string {
  let nearest: string | undefined;
  // Every name of one letter is one step from every other.
  let least = name.length === 1 ? 1 : Math.min(3, Math.floor((name.length + 2) / 3)) + 1;
  for (const candidate of known) {
    if (Math.abs(candidate.length - name.length) >= least) continue;
    const apart = distance(name.toLowerCase(), candidate.toLowerCase());
    if (apart < least) [nearest, least] = [candidate, apart];
  }
  return nearest === undefined ? advice : `Did you mean ${nearest}? ${advice}`;
}
