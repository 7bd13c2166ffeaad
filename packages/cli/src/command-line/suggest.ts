import { distance } from 'fastest-levenshtein';

/** A sentence that offers the known word nearest to a mistyped one, or nothing if none is near. */
export function didYouMean(typed: string, known: readonly string[]): string {
  const word = bare(typed);
  const [nearest] = known
    .map((candidate) => ({ candidate, apart: distanceBetween(word, bare(candidate)) }))
    .filter(({ apart }) => apart <= Math.min(2, word.length - 1))
    .sort((a, b) => a.apart - b.apart);
  return nearest ? ` Did you mean "${nearest.candidate}"?` : '';
}

function distanceBetween(word: string, candidate: string): number {
  const isAbbreviation = word !== candidate && word.length > 2 && candidate.startsWith(word);
  return isAbbreviation ? 1 : distance(word, candidate);
}

function bare(word: string): string {
  return word.replace(/^-+/, '').toLowerCase();
}
