import type { Declaration, Declarations } from '../declarations.js';
import { BUILT_IN_CONSTRAINTS, compileConstraint, type Constraint } from './constraint.js';
import type { Parameter, Piece, Segment } from './parse-pattern.js';

type ResolvedConstraints = Map<string, Constraint & { label: string }>;

/**
 * Each parameter's constraint: the route's `where`, else the one in the pattern, else the `where`
 * of the nearest section. `chain` ends with the route.
 */
export function resolveConstraints(
  parameters: Parameter[],
  chain: Declaration[],
  named: Declarations['constraints'],
): ResolvedConstraints {
  const names = parameters.map(({ name }) => name);
  const repeated = names.find((name, index) => names.indexOf(name) !== index);
  if (repeated) throw new Error(`It has two parameters named "${repeated}".`);

  const own = new Map(Object.entries(chain.at(-1)!.wheres));
  const inherited = new Map(chain.flatMap(({ wheres }) => Object.entries(wheres)));
  const stray = [...own.keys()].find((name) => !names.includes(name));
  if (stray) throw new Error(`It constrains "${stray}", but has no such parameter.`);

  const constraints: ResolvedConstraints = new Map();
  for (const { name, constraint: inline } of parameters) {
    const written = own.get(name) ?? inline ?? inherited.get(name);
    if (written === undefined) continue;

    const custom = typeof written === 'string' ? named.get(written) : undefined;
    const builtIn = typeof written === 'string' ? BUILT_IN_CONSTRAINTS.get(written) : undefined;
    if (written === inline && /^[a-z]\w*$/i.test(inline) && !custom && !builtIn) {
      const known = [...BUILT_IN_CONSTRAINTS.keys(), ...named.keys()].join(', ');
      throw new Error(
        `No constraint is named "${inline}". Use one of ${known}, or add it with router.pattern().`,
      );
    }
    const shown = custom ?? written;
    const label = typeof shown === 'string' ? shown : shown.source;
    constraints.set(name, { ...compileConstraint(custom ?? builtIn ?? written), label });
  }
  return constraints;
}

/** A parsed pattern as text again, with every constraint in place. */
export function printPattern(
  segments: Segment[],
  separator: string,
  constraints: ResolvedConstraints,
): string {
  const print = (piece: Piece): string => {
    if (piece.kind !== 'parameter') return piece.kind === 'text' ? piece.text : '*';
    const label = constraints.get(piece.name)?.label;
    return `{${piece.name}${label ? `<${label}>` : ''}${piece.isOptional ? '?' : ''}}`;
  };
  return segments.map((segment) => segment.map(print).join('')).join(separator);
}
