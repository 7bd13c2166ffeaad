import type { PropType } from '../../../core/src/component/props.js';
import { declaredType, primitiveOf } from '../classes/declared-type.js';
import { decoratorsOf } from '../classes/decorators.js';
import type { Member } from '../classes/members.js';
import type { ModuleGraph } from '../classes/module-graph.js';
import { ts } from '../typescript.js';

/** The members that a tag may set, each with the type that a literal is read as. */
export function propsAmong(members: Member[], graph: ModuleGraph): Map<string, PropType> {
  const props = members.filter((member) => isProp(member, graph)).reverse();
  return new Map(props.map((member) => [member.name, propType(member, graph)]));
}

/** Injected services are left out, so that no attribute can replace one. */
function isProp({ kind, visibility, node, typed, module }: Member, graph: ModuleGraph): boolean {
  if (visibility !== 'public' || (kind !== 'field' && kind !== 'setter')) return false;
  if (ts.isParameter(node)) return primitiveOf(declaredType(typed, module, graph)) !== undefined;
  return !decoratorsOf(node, module, graph).some(({ name }) => name === 'Inject');
}

function propType({ typed, module }: Member, graph: ModuleGraph): PropType {
  const primitive = primitiveOf(declaredType(typed, module, graph));
  return primitive === 'number' || primitive === 'boolean' ? primitive : 'text';
}
