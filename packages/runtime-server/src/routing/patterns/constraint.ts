export const BUILT_IN_CONSTRAINTS: ReadonlyMap<string, string> = new Map([
  ['int', '\\d+'],
  ['uuid', '[\\da-fA-F]{8}(?:-[\\da-fA-F]{4}){3}-[\\da-fA-F]{12}'],
  ['slug', '[a-z\\d]+(?:-[a-z\\d]+)*'],
]);

/** A user's expression, made fit to stand inside a route's. */
export interface Constraint {
  source: string;
  spansSlashes: boolean;
  acceptsEmpty: boolean;
  needsUnicode: boolean;
  /** Whether it may have many ways to match one value, as `(a+)+` and `\w+\d+` have. */
  isAmbiguous: boolean;
}

const ATOM =
  /\\[pPu]\{[^}]*\}|\\x..|\\u[\da-fA-F]{4}|\\.|\[(?:\\.|[^\]\\])*\]|\(\?<(?![=!])[^>]*>|\(\?|./gs;

export function compileConstraint(expression: string | RegExp): Constraint {
  const { source, flags } = toRegExp(expression);
  const needsUnicode = flags.includes('u');
  let spansSlashes = false;

  const embeddable = source.replace(ATOM, (atom) => {
    if (/^\\[1-9k]/.test(atom)) throw new Error('A constraint cannot hold a back reference.');
    // A constraint covers the whole value with or without anchors.
    if (atom === '^' || atom === '$') return '';
    // The route's own groups are its parameters.
    if (atom === '(' || atom.startsWith('(?<')) return '(?:';
    if (!/^[\\[.]/.test(atom) || /^\\[bBc]/.test(atom)) return atom;

    // An encoded slash is matched as NUL. It must pass exactly where a slash would.
    const alone = new RegExp(atom, needsUnicode ? 'su' : 's');
    const takesSlash = alone.test('/');
    spansSlashes ||= takesSlash;
    if (takesSlash === alone.test('\0')) return atom;
    return takesSlash ? `(?:\\0|${atom})` : `(?:(?!\\0)${atom})`;
  });

  const acceptsEmpty = new RegExp(`^(?:${source})$`, flags).test('');
  const isAmbiguous = mayBeAmbiguous(source);
  return { source: embeddable, spansSlashes, acceptsEmpty, needsUnicode, isAmbiguous };
}

/** It errs towards yes: a repeated group, or two repeats of open length, count as ambiguous. */
function mayBeAmbiguous(source: string): boolean {
  if ([...BUILT_IN_CONSTRAINTS.values()].includes(source)) return false;
  const shape = source.replace(ATOM, (atom) => (atom.length > 1 ? 'x' : atom));
  return /\)[*+{]/.test(shape) || (shape.match(/[*+]|\{\d+,/g)?.length ?? 0) > 1;
}

function toRegExp(expression: string | RegExp): RegExp {
  if (typeof expression === 'string') {
    return new RegExp(expression, /\\[pPu]\{/.test(expression) ? 'u' : '');
  }
  if (!(expression instanceof RegExp)) {
    throw new Error('A constraint must be a string or a regular expression.');
  }
  const flag = /[iv]/.exec(expression.flags)?.[0];
  if (flag) {
    const fix = flag === 'i' ? 'List both cases, as in [a-zA-Z].' : 'Use the "u" flag.';
    throw new Error(`The constraint ${expression} cannot keep its "${flag}" flag. ${fix}`);
  }
  return expression;
}
