import type { Manifest } from '../../../../runtime-server/src/app/build.js';
import { GENERATED } from '../bundling/generated-modules.js';
import { importPath } from '../paths.js';
import type { BuildPlan } from '../plan.js';

/** `app.ts` with its build attached. It is what any import of `app.ts` gives. */
export const BUILT_APP = `${GENERATED}:app`;

/** The server's generated modules, by specifier. */
export function serverModules(plan: BuildPlan, manifest: Manifest): Map<string, string> {
  const { project, summary, development } = plan;
  const app = importPath(project.root, project.appFile);
  const { basePath, publicUrl } = project;
  const facts = { manifest, pageRoutes: summary.pageRoutes, basePath, publicUrl, development };

  const code = `import { fileURLToPath } from 'node:url';
import { attachBuild } from 'viewi/internal/server-app';
import app from ${app};
import views from 'viewi:views';
export { default } from ${app};
export * from ${app};
attachBuild(app, {
  views,
  publicDirectory: fileURLToPath(new URL('./public', import.meta.url)),
  ...${JSON.stringify(facts)},
});
`;
  return new Map([[BUILT_APP, code]]);
}
