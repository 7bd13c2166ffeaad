import { domainToASCII } from 'node:url';
import type { UrlPart } from '../../../../core/src/routing/route-table.js';
import { anchored, escapeText, maySplitManyWays, type Constraints } from './compile-path.js';
import { parametersOf, type Segment } from './parse-pattern.js';

export interface CompiledHost {
  expression: RegExp;
  template: UrlPart[];
}

/** The result matches `URL.hostname`, which is in lower case and in ASCII. */
export function compileHost(labels: Segment[], constraints: Constraints): CompiledHost {
  if (labels.length === 0) throw new Error('The host is empty.');
  let source = '';
  const template: UrlPart[] = [];

  for (const [index, label] of labels.entries()) {
    for (const piece of index > 0 ? [{ kind: 'text', text: '.' } as const, ...label] : label) {
      if (piece.kind === 'text') {
        const text = asciiLabel(piece.text);
        source += escapeText(text);
        template.push(text);
      } else if (piece.kind === 'wildcard' || piece.isOptional) {
        throw new Error('A host has no "*" or optional part. Write {tenant}.example.test.');
      } else {
        source += `(?<${piece.name}>${constraints.get(piece.name)?.source ?? '[^.]+'})`;
        template.push([piece.name, '']);
      }
    }
  }
  // A constraint may also match the dots between labels.
  const isAmbiguous =
    parametersOf(labels).filter(({ name }) => constraints.has(name)).length > 1 ||
    labels.some((label) => maySplitManyWays(label, constraints));
  return { expression: anchored(`${source}\\.?`, constraints, isAmbiguous), template };
}

function asciiLabel(text: string): string {
  if (/[/:\s]/.test(text)) throw new Error('A host is a name alone, with no scheme, port or path.');
  return /^[\w.-]+$/.test(text) ? text.toLowerCase() : domainToASCII(text);
}
