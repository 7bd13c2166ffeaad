import { importPath } from '../../../../compiler/src/source/paths.js';
import type { Manifest } from '../../../../runtime-server/src/app/build.js';
import { GENERATED, type GeneratedModules } from '../bundling/generated-modules.js';
import type { BuildPlan } from '../plan.js';

/** `app.ts` with its build attached. It is what any import of `app.ts` gives. */
export const BUILT_APP = `${GENERATED}:app`;

const MANIFEST = `${GENERATED}:manifest`;

/** The server's generated modules, by specifier. Only one waits for the browser's bundle. */
export function serverModules(
  plan: BuildPlan,
  manifest: Promise<Manifest>,
): ReturnType<GeneratedModules> {
  const { project, summary, development } = plan;
  const app = importPath(project.root, project.appFile);
  const { basePath, publicUrl } = project;
  const facts = { pageRoutes: summary.pageRoutes, basePath, publicUrl, development };

  const code = `import { fileURLToPath } from 'node:url';
import { attachBuild } from 'viewi/internal/server-app';
import app from ${app};
import views from 'viewi:views';
import manifest from '${MANIFEST}';
export { default } from ${app};
export * from ${app};
attachBuild(app, {
  views,
  manifest,
  publicDirectory: fileURLToPath(new URL('./public', import.meta.url)),
  ...${JSON.stringify(facts)},
});
`;
  return new Map<string, string | Promise<string>>([
    [BUILT_APP, code],
    [MANIFEST, manifest.then((value) => `export default ${JSON.stringify(value)};`)],
  ]);
}
