import { inspect } from 'node:util';
import { CommandError, UsageError } from './command.js';
import { commandHelp, overview } from './command-line/help.js';
import { parseCommandLine } from './command-line/parse.js';
import { didYouMean } from './command-line/suggest.js';
import { commands, type CommandEntry } from './commands/index.js';
import { ownManifest } from './own-package.js';
import { createTerminal, type Terminal } from './terminal/terminal.js';

const HELP = ['help', '--help', '-h'];
const VERSION = ['--version', '-v'];

/** Runs one command line, and gives the exit code: 1 for a failure, 2 for wrong usage. */
export async function main(args: string[]): Promise<number> {
  const terminal = createTerminal();
  try {
    await dispatch(args, terminal);
    return 0;
  } catch (error) {
    terminal.printError(describeFailure(error));
    return error instanceof UsageError ? 2 : 1;
  }
}

async function dispatch([name = 'help', ...rest]: string[], terminal: Terminal): Promise<void> {
  if (VERSION.includes(name)) return terminal.print(ownManifest().version);
  if (HELP.includes(name)) {
    const topic = rest.find((word) => !HELP.includes(word));
    if (topic) return dispatch([topic, '--help'], terminal);
    return terminal.print(overview(commands, terminal));
  }

  const entry = findCommand(name);
  const { command } = await entry.load();
  const parsed = parseCommandLine(name, command, rest);
  if (parsed === 'help') return terminal.print(commandHelp(entry, command, terminal));
  await command.run({ ...parsed, cwd: process.cwd(), terminal });
}

function findCommand(name: string): CommandEntry {
  const entry = commands.find((candidate) => candidate.name === name);
  if (entry) return entry;
  const known = [...commands.map((command) => command.name), 'help', '--help', '--version'];
  throw new UsageError(
    `Unknown ${name.startsWith('-') ? 'option' : 'command'} "${name}".${didYouMean(name, known)}\n` +
      'Run `viewi --help` for the list of commands.',
  );
}

function describeFailure(error: unknown): string {
  if (!(error instanceof Error)) return inspect(error);
  // BuildError is known by its name, since importing it would load the compiler. The system's own
  // messages, such as "permission denied", already name the file and the cause.
  const explainsItself =
    error instanceof CommandError || error.name === 'BuildError' || 'syscall' in error;
  return explainsItself ? error.message : inspect(error);
}
