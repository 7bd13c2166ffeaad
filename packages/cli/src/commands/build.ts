import { relativePath } from '../../../compiler/src/source/paths.js';
import { buildProject } from '../build/build-project.js';
import { counted, orReport, printDiagnostics, printTable } from '../build/report.js';
import type { Command } from '../command.js';

const kilobytes = (bytes: number): string => `${(bytes / 1000).toFixed(1)} kB`;

export const command: Command = {
  options: {
    development: { description: 'Keep warnings and error details, and do not minify' },
  },
  async run({ cwd, options, terminal }): Promise<void> {
    const { root, outDirectory, diagnostics, pages, milliseconds } = await orReport(
      terminal,
      buildProject(cwd, { development: options.development === true }),
      (errors) => `The build failed with ${errors}, and changed no file.`,
    );
    printDiagnostics(terminal, diagnostics, root);

    if (pages.length > 0) {
      const rows = pages.map((page) => [
        page.name,
        kilobytes(page.ownGzipBytes),
        kilobytes(page.gzipBytes),
      ]);
      printTable(terminal, ['Page', 'Own JS (gzip)', 'First load (gzip)'], rows, [1, 2]);
      terminal.print();
    }
    const built = `${counted(pages.length, 'page')} into ${relativePath(root, outDirectory)}/`;
    const warnings =
      diagnostics.length > 0 ? `, with ${counted(diagnostics.length, 'warning')}` : '';
    const seconds = (milliseconds / 1000).toFixed(2);
    terminal.print(`${terminal.paint('green', 'Built')} ${built} in ${seconds} s${warnings}.`);
  },
};
