import { viewiPlugin, type Compilation, type Diagnostic } from '../../../../compiler/src/index.js';
import { importPath } from '../../../../compiler/src/source/paths.js';
import type { RoutesSummary } from '../../../../runtime-server/src/routing/summary.js';
import type { Project } from '../../config/project.js';
import { externalPackages } from '../bundling/externals.js';
import { runModule } from '../bundling/run-module.js';
import { diagnose } from '../diagnose.js';
import { checkImports } from '../libraries/check-imports.js';
import { stylesheetImports } from '../libraries/stylesheet-imports.js';
import { checkRoutes } from './check-routes.js';
import { standIns } from './stand-ins.js';

export interface RoutesOutcome {
  /** There is none if `routes.ts` could not be run. */
  summary: RoutesSummary | undefined;
  diagnostics: Diagnostic[];
}

/** Runs `routes.ts`, with stand-ins for the server's modules, and checks what it declares. */
export async function readRoutes(
  project: Project,
  compilation: Compilation,
): Promise<RoutesOutcome> {
  const { root, routesFile } = project;
  const run = await runModule({
    root,
    directory: project.outDirectory,
    file: routesFile,
    code: [
      "import { summariseRoutes } from 'viewi/internal/routes';",
      `import routes from ${importPath(root, routesFile)};`,
      'const result = summariseRoutes(routes);',
    ].join('\n'),
    plugins: [
      stylesheetImports,
      externalPackages(root, project.use),
      standIns(project.appFile, compilation),
      viewiPlugin(compilation, 'server', { pages: [] }),
    ],
  });

  if (!run.succeeded) {
    const { failure, diagnostics } = run;
    if (!failure) return { summary: undefined, diagnostics };
    // A package that throws as it loads leaves no line of the user's in the stack.
    const causes = await checkImports(project, failure.metafile, () => true);
    if (causes.length === 0)
      causes.push(diagnose('routes_failed', { reason: failure.reason }, failure.place));
    return { summary: undefined, diagnostics: [...diagnostics, ...causes] };
  }
  const summary = run.result as RoutesSummary;
  const diagnostics = [
    ...run.diagnostics,
    ...summary.errors.map(({ message, stack }) =>
      diagnose('route_invalid', { reason: message }, run.locate(stack)),
    ),
    ...checkRoutes(summary.routes, run.locate),
  ];
  return { summary, diagnostics };
}
