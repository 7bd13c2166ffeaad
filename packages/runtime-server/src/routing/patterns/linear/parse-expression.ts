export type Term =
  /** A character, a class or an assertion, which the native engine tests at one position. */
  | { kind: 'atom'; source: string }
  | { kind: 'group'; name: string | undefined; options: Term[][] }
  | { kind: 'repeat'; term: Term; min: number; max: number; isLazy: boolean };

const COMMON_TOKENS = String.raw`\\x[\da-fA-F]{2}|\\u[\da-fA-F]{4}|\\c[a-zA-Z]|\\0[0-7]{0,2}|\\.|\[(?:\\.|[^\]\\])*\]|\(\?<?[=!]|\(\?<[^>]+>|\(\?[a-z-]*:|(?:[*+?]|\{\d+(?:,\d*)?\})\??|.`;
const UNICODE_TOKENS = String.raw`\\[pPu]\{[^}]*\}|\\u[dD][89abAB]..\\u[dD][c-fC-F]..|\\0`;
const QUANTIFIER = /^(?:([*+?])|\{(\d+)(,)?(\d*)\})(\?)?$/;

/** Parses an expression that `RegExp` has accepted, and that has no back references. */
export function parseExpression({ source, unicode }: RegExp): Term {
  const lexer = new RegExp(
    unicode ? `${UNICODE_TOKENS}|${COMMON_TOKENS}` : COMMON_TOKENS,
    unicode ? 'gsu' : 'gs',
  );
  const tokens: string[] = source.match(lexer) ?? [];
  let next = 0;

  const parseOptions = (): Term[][] => {
    const options: Term[][] = [[]];
    while (next < tokens.length) {
      const token = tokens[next++];
      const terms = options.at(-1)!;
      const quantifier = QUANTIFIER.exec(token);
      if (token === ')') break;
      if (token === '|') options.push([]);
      else if (quantifier) terms.push(repeat(terms.pop()!, quantifier));
      else terms.push(token[0] === '(' ? parseGroup(token) : { kind: 'atom', source: token });
    }
    return options;
  };

  const parseGroup = (opening: string): Term => {
    const first = next - 1;
    const options = parseOptions();
    const name = /^\(\?<(.+)>$/.exec(opening)?.[1];
    if (name || opening === '(' || opening === '(?:') return { kind: 'group', name, options };
    // A lookahead, a lookbehind, or a group with flags of its own.
    return { kind: 'atom', source: tokens.slice(first, next).join('') };
  };

  return { kind: 'group', name: undefined, options: parseOptions() };
}

function repeat(term: Term, [, sign, from, comma, to, lazy]: RegExpExecArray): Term {
  const min = sign ? Number(sign === '+') : Number(from);
  const max = sign === '?' ? 1 : sign || comma ? Number(to || Infinity) : min;
  return { kind: 'repeat', term, min, max, isLazy: lazy !== undefined };
}
