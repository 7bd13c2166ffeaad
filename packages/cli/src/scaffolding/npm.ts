import { spawnSync, type StdioOptions } from 'node:child_process';
import { CommandError } from '../command.js';

/** Runs npm. Windows needs a shell for that, so no argument may need quoting. */
export function runNpm(args: string[], cwd: string, { quiet }: { quiet: boolean }): void {
  const commandLine = ['npm', ...args].join(' ');
  const stdio: StdioOptions = quiet ? 'pipe' : ['ignore', 'inherit', 'inherit'];
  const { status, error, stderr } =
    process.platform === 'win32'
      ? spawnSync(commandLine, { cwd, stdio, shell: true })
      : spawnSync('npm', args, { cwd, stdio });

  if (error) throw new CommandError(`Could not run npm. Is it on the PATH? (${error.message})`);
  if (status !== 0) throw new CommandError(`\`${commandLine}\` failed.\n${stderr ?? ''}`.trim());
}
