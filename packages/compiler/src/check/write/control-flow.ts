import type { ForeachNode, IfNode } from '../../analyse/ir.js';
import { variableName, writeExpression, writeTyped, writeValueUse } from './expressions.js';
import { writeApart, type Scope } from './scope.js';

/** Each branch ends the block, so a long chain of else-if needs no nesting. */
export function writeIf({ branches }: Pick<IfNode, 'branches'>, scope: Scope): void {
  const { code } = scope;
  let { guards } = scope;
  writeApart(scope, () => {
    for (const { condition, children } of branches) {
      if (!condition) return scope.writeNodes(children, { ...scope, guards });
      code.write('if (');
      writeExpression(condition, { ...scope, guards });
      code.write(') {\n');
      scope.writeNodes(children, { ...scope, guards: [...guards, { condition, holds: true }] });
      code.write('throw 0; }\n');
      guards = [...guards, { condition, holds: false }];
    }
  });
}

export function writeForeach(node: ForeachNode, scope: Scope): void {
  const { code } = scope;
  const { source, key, item } = node;
  const list = `$list${item.id}`;
  code.write(`{ const ${list} = $viewi.list(`);
  writeExpression(source, scope);
  code.write(');\n');
  const blame = { code: 'type_loop', offset: source.start } as const;
  writeTyped('object | string | null | undefined', blame, scope, () => code.write(list));
  code.write(`const [${variableName(key)}, ${variableName(item)}] = $viewi.entry(${list});\n`);
  writeValueUse(node.identity, scope);
  scope.writeNodes(node.children, scope);
  code.write('}\n');
}
