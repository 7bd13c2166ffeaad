import type { UrlPart } from '../../../../core/src/routing/route-table.js';
import type { Constraint } from './constraint.js';
import { LinearExpression } from './linear/linear-expression.js';
import type { Parameter, Piece, Segment } from './parse-pattern.js';

export type Constraints = ReadonlyMap<string, Constraint>;

/** One segment of a path, with what it takes to compare two patterns. */
export interface CompiledSegment {
  /** Its expression, with the slash before it. */
  source: string;
  /** Its text, if it has no parameter or wildcard. */
  literal: string | undefined;
  isOptional: boolean;
  /** Whether it can match more than one segment of a URL. */
  spansSlashes: boolean;
  /** Whether it is one parameter or wildcard that refuses nothing within its reach. */
  isUnconstrained: boolean;
  template: UrlPart[];
}

export interface CompiledPath {
  expression: RegExp;
  segments: CompiledSegment[];
}

export function compilePath(parsed: Segment[], constraints: Constraints): CompiledPath {
  if (parsed.flat().slice(0, -1).some(isWildcard)) {
    throw new Error('"*" can only end a pattern. Elsewhere, write a parameter: {path<.*>}.');
  }
  const segments = parsed.map((segment) => compileSegment(segment, constraints));
  const source = segments.map((segment) => segment.source).join('');
  const isAmbiguous =
    segments.filter(({ spansSlashes }) => spansSlashes).length > 1 ||
    parsed.some((segment) => maySplitManyWays(segment, constraints));
  return { expression: anchored(source, constraints, isAmbiguous), segments };
}

/** The native engine is the faster one, but only where it has few ways to try. */
export function anchored(source: string, constraints: Constraints, isAmbiguous: boolean): RegExp {
  const needsUnicode = [...constraints.values()].some((constraint) => constraint.needsUnicode);
  const hasDot = /(?<!\\)(?:\\\\)*\./.test(source);
  const Expression = isAmbiguous ? LinearExpression : RegExp;
  return new Expression(`^${source}$`, (hasDot ? 's' : '') + (needsUnicode ? 'u' : ''));
}

export function maySplitManyWays(segment: Segment, constraints: Constraints): boolean {
  const [first, second] = segment.filter((piece) => piece.kind !== 'text');
  if (second) return true;
  return first?.kind === 'parameter' && (constraints.get(first.name)?.isAmbiguous ?? false);
}

export function escapeText(text: string): string {
  return text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
}

function isWildcard(piece: Piece): boolean {
  return piece.kind === 'wildcard';
}

function compileSegment(pieces: Segment, constraints: Constraints): CompiledSegment {
  const [first] = pieces;
  if (pieces.length === 1 && first.kind !== 'text') return wholeSegment(first, constraints);

  let source = '/';
  let spansSlashes = false;
  const template: UrlPart[] = ['/'];
  // The text since the last parameter without a constraint, if there was one.
  let separator: string | undefined;

  for (const [index, piece] of pieces.entries()) {
    if (piece.kind === 'wildcard') {
      source += '.*';
      spansSlashes = true;
    } else if (piece.kind === 'text') {
      const text = decodeText(piece.text);
      const kept = endsInOptionalDot(pieces, index) ? text.slice(0, -1) : text;
      source += escapeText(kept).replaceAll('/', '\\0');
      template.push(encodeText(kept));
      if (separator !== undefined) separator = text;
    } else {
      const constraint = constraints.get(piece.name);
      const value = constraint?.source ?? freeValue(piece, separator);
      const group = `(?<${piece.name}>${value})`;
      const dot = endsInOptionalDot(pieces, index - 1) ? '.' : '';
      source += piece.isOptional ? `(?:${escapeText(dot)}${group})?` : group;
      spansSlashes ||= constraint?.spansSlashes ?? false;
      template.push(urlPart(piece, dot, constraint));
      if (!constraint) separator = '';
    }
  }

  const literal = pieces.length === 1 && first.kind === 'text' ? decodeText(first.text) : undefined;
  return { source, literal, isOptional: false, spansSlashes, isUnconstrained: false, template };
}

/** A parameter or wildcard on its own. When it is absent, so is its slash. */
function wholeSegment(
  piece: Exclude<Piece, { kind: 'text' }>,
  constraints: Constraints,
): CompiledSegment {
  const common = { literal: undefined, isOptional: true, spansSlashes: true };
  if (piece.kind === 'wildcard') {
    return { ...common, source: '(?:/.*)?', isUnconstrained: true, template: [] };
  }
  const constraint = constraints.get(piece.name);
  const isOptional = piece.isOptional || (constraint?.acceptsEmpty ?? false);
  const source = `/(?<${piece.name}>${constraint?.source ?? '[^/]+'})`;
  return {
    ...common,
    source: isOptional ? `(?:${source})?` : source,
    isOptional,
    spansSlashes: constraint?.spansSlashes ?? false,
    isUnconstrained: !constraint || /^\.[*+]$/.test(constraint.source),
    template: [urlPart(piece, '/', constraint)],
  };
}

/**
 * In `{a}-{b}`, `b` holds no `-`. That leaves one way to split a segment.
 */
function freeValue(parameter: Parameter, separator: string | undefined): string {
  if (separator === undefined) return '[^/]+?';
  if (separator) return `(?:(?!${escapeText(separator)})[^/])+`;
  throw new Error(
    `Nothing tells where {${parameter.name}} begins. Put text before it, or give it a constraint.`,
  );
}

/** In `{name}.{format?}` the dot comes and goes with the format. */
function endsInOptionalDot(pieces: Segment, index: number): boolean {
  const [piece, next] = [pieces[index], pieces[index + 1]];
  const isOptional = next?.kind === 'parameter' && next.isOptional;
  return isOptional && piece?.kind === 'text' && piece.text.endsWith('.');
}

function urlPart(parameter: Parameter, prefix: string, constraint?: Constraint): UrlPart {
  const isOptional = parameter.isOptional || constraint?.acceptsEmpty ? 1 : 0;
  if (constraint?.spansSlashes) return [parameter.name, prefix, isOptional, 1];
  return isOptional ? [parameter.name, prefix, 1] : [parameter.name, prefix];
}

/** A pattern may be written as `/café` or as `/caf%C3%A9`. */
function decodeText(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

function encodeText(text: string): string {
  return encodeURI(text).replace(/[/?#]/g, encodeURIComponent);
}
