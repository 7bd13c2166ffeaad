import { compile, type Compilation, type Diagnostic } from '../../../compiler/src/index.js';
import type { Project } from '../config/project.js';
import { distinct } from './build-error.js';
import { planPages, type BuildPlan } from './plan.js';
import { readRoutes } from './routes/read-routes.js';

export interface Analysis {
  /** There is none if the routes could not be read. With errors, it may still find further ones. */
  plan: BuildPlan | undefined;
  diagnostics: Diagnostic[];
}

/** All that comes before bundling: compiles the sources, runs the routes and plans the pages. */
export async function analyseProject(
  project: Project,
  development: boolean,
  previous?: Compilation,
): Promise<Analysis> {
  const { root, appDirectory, use } = project;
  const compilation = compile({ root, appDirectory, use, development, previous });
  const { summary, diagnostics: ofRoutes } = await readRoutes(project, compilation);
  const diagnostics = [...compilation.diagnostics, ...ofRoutes];
  if (!summary) return { plan: undefined, diagnostics: distinct(diagnostics) };

  const { diagnostics: ofPages, ...pages } = planPages(project, compilation, summary.routes);
  return {
    plan: { project, compilation, summary, ...pages, development },
    diagnostics: distinct([...diagnostics, ...ofPages]),
  };
}
