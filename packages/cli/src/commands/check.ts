import { checkOnChanges } from '../check/watch.js';
import { ProjectCheck } from '../check/project-check.js';
import { CommandError, type Command } from '../command.js';

export const command: Command = {
  options: {
    watch: { description: 'Check again whenever a file changes' },
  },
  async run({ cwd, options, terminal }): Promise<void> {
    const check = new ProjectCheck(cwd, terminal);
    if (options.watch) return checkOnChanges(check, terminal);
    const { hasPassed, summary } = await check.run();
    if (!hasPassed) throw new CommandError(summary);
    terminal.print(summary);
  },
};
