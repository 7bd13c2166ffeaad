import type { Metafile } from 'esbuild';
import type { BuildPlan } from '../plan.js';
import { BUILT_APP } from './entry.js';

/** The text of `app.d.ts`. Components that `app.ts` exports can go to `renderToString`. */
export function appDeclarations({ compilation }: BuildPlan, { outputs }: Metafile): string {
  const { exports } = Object.values(outputs).find(({ entryPoint }) => entryPoint === BUILT_APP)!;
  const components = new Set(compilation.components.map(({ name }) => name));
  const typeOf = (name: string): string =>
    components.has(name) ? "import('viewi').ComponentClass" : 'unknown';

  return [
    "declare const _default: ReturnType<typeof import('viewi/server').createApp>;",
    'export default _default;',
    ...exports
      .filter((name) => name !== 'default')
      .map((name) => `export declare const ${name}: ${typeOf(name)};`),
    '',
  ].join('\n');
}
