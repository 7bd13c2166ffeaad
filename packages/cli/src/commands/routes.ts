import { hasErrors } from '../../../compiler/src/diagnostics/diagnostic.js';
import type { RouteSummary } from '../../../runtime-server/src/routing/summary.js';
import { analyseProject } from '../build/analyse-project.js';
import { BuildError } from '../build/build-error.js';
import type { BuildPlan } from '../build/plan.js';
import { orReport, printDiagnostics, printTable } from '../build/report.js';
import { methodsOf } from '../build/routes/check-routes.js';
import type { Command } from '../command.js';
import { loadProject } from '../config/load-project.js';
import type { Terminal } from '../terminal/terminal.js';

export const command: Command = {
  async run({ cwd, terminal }): Promise<void> {
    const { project, summary } = await orReport(
      terminal,
      readPlan(cwd, terminal),
      (errors) => `The routes cannot be listed, because of ${errors}.`,
    );
    if (summary.routes.length === 0) return terminal.print('There are no routes.');

    const rows = summary.routes.map((route) => [
      methodsOf(route),
      route.pattern.replace('/', () => `${project.basePath}/`),
      route.page?.name ?? `${route.handlerName || 'function'}()`,
      route.name ?? '',
      [...route.guards, ...route.pageGuards].map(({ name }) => name).join(', '),
      notesOn(route),
    ]);
    printTable(terminal, ['Method', 'Pattern', 'Target', 'Name', 'Guards', 'Notes'], rows);
  },
};

async function readPlan(directory: string, terminal: Terminal): Promise<BuildPlan> {
  const project = await loadProject(directory);
  const { plan, diagnostics } = await analyseProject(project, false);
  if (!plan || hasErrors(diagnostics)) throw new BuildError(diagnostics, project.root);
  printDiagnostics(terminal, diagnostics, project.root);
  return plan;
}

function notesOn(route: RouteSummary): string {
  const { middleware, isFallback, isTransformed, crossOrigin, lazyGroup } = route;
  const notes = [
    middleware.length > 0 && `middleware: ${middleware.join(' → ')}`,
    isFallback && 'fallback',
    isTransformed && 'transform',
    crossOrigin && 'cross-origin',
    lazyGroup !== undefined && `lazy: ${lazyGroup}`,
  ];
  return notes.filter(Boolean).join(', ');
}
