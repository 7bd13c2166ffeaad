import { resolve } from 'node:path';
import type { Metafile } from 'esbuild';
import { withoutViewSuffix } from '../../../../compiler/src/bundler/view-suffix.js';
import { isServerCode } from '../../../../compiler/src/declarations/server-classes.js';
import { isServerOnly } from '../../../../compiler/src/source/server-only.js';
import { GENERATED } from '../bundling/generated-modules.js';
import type { BuildPlan } from '../plan.js';

/**
 * The inputs of a server's bundle that are components, and all that those import, up to where the
 * server's own code begins. Every component is in that bundle, even one that no page shows.
 */
export function componentInputs(
  { project, compilation }: BuildPlan,
  { inputs }: Metafile,
): Set<string> {
  const { components, graph } = compilation.program.declarations;
  const fileOf = (input: string): string => resolve(project.root, withoutViewSuffix(input));
  const isForServer = (file: string): boolean => {
    const module = graph.modules.get(file);
    return graph.storeFiles.has(file) || (module ? isServerCode(module) : isServerOnly(file));
  };
  const own = new Set(
    [...components.byName.values()].flatMap(({ file, templateFile }) =>
      isServerOnly(file) ? [] : [file, templateFile],
    ),
  );

  const reached = new Set(Object.keys(inputs).filter((input) => own.has(fileOf(input))));
  for (const input of reached) {
    for (const { path, external } of inputs[input].imports) {
      // A generated module, such as the built app, leads to all the rest.
      const isFile = !external && !path.startsWith(`${GENERATED}:`);
      if (isFile && !isForServer(fileOf(path))) reached.add(path);
    }
  }
  return reached;
}
