export interface Parameter {
  kind: 'parameter';
  name: string;
  /** A regular expression or the name of one, as written between `<` and `>`. */
  constraint: string | undefined;
  isOptional: boolean;
}

export type Piece = { kind: 'text'; text: string } | { kind: 'wildcard' } | Parameter;

/** What stands between two slashes of a path, or two dots of a host. */
export type Segment = Piece[];

// Inside a constraint, `>}` ends it unless it is escaped or in a character class.
const PARAMETER = /\{([A-Za-z_$][\w$]*)(?:<((?:\\.|\[(?:\\.|[^\]\\])*\]|[^\\[])+?)>)?(\?)?\}/y;

/** Splits a pattern into segments. Empty ones, as at either end, are dropped. */
export function parsePattern(pattern: string, separator: '/' | '.'): Segment[] {
  const segments: Segment[] = [[]];
  for (let offset = 0; offset < pattern.length; offset++) {
    const character = pattern[offset];
    const segment = segments.at(-1)!;
    const previous = segment.at(-1);

    if (character === separator) segments.push([]);
    else if (character === '{') {
      PARAMETER.lastIndex = offset;
      const [whole, name, constraint, optional] = PARAMETER.exec(pattern) ?? [];
      if (!whole) {
        throw new Error(
          `"${pattern.slice(offset)}" does not start with a parameter. Write {id}, {id?} or {id<int>}.`,
        );
      }
      segment.push({ kind: 'parameter', name, constraint, isOptional: optional === '?' });
      offset += whole.length - 1;
    } else if (character === '*') segment.push({ kind: 'wildcard' });
    else if (character === '}') throw new Error('A "}" has no "{" before it.');
    else if (character === '?' || character === '#') {
      throw new Error(`A pattern cannot hold "${character}": the query and hash are not matched.`);
    } else if (previous?.kind === 'text') previous.text += character;
    else segment.push({ kind: 'text', text: character });
  }

  const result = segments.filter((segment) => segment.length > 0);
  for (const [first] of result) {
    if (first.kind === 'text' && /^:\w/.test(first.text)) {
      throw new Error(`Write the parameter "${first.text}" as {${first.text.slice(1)}}.`);
    }
  }
  return result;
}

export function parametersOf(segments: Segment[]): Parameter[] {
  return segments.flat().filter((piece) => piece.kind === 'parameter');
}
