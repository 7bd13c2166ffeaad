import type { Terminal } from './terminal/terminal.js';

/** A `--flag`, or with `value` an option that takes one. */
export interface CommandOption {
  description: string;
  /** What the help shows for the value, as in `--days <number>`. */
  value?: string;
  /** The only values allowed. Implies that the option takes a value. */
  choices?: readonly string[];
}

/** A positional argument. All are required. */
export interface CommandArgument {
  name: string;
  description: string;
  choices?: readonly string[];
}

/** A command line that has been checked against the command's description. */
export interface Invocation {
  cwd: string;
  arguments: string[];
  /** By name without the dashes: `true` for a flag, the text for an option, else undefined. */
  options: Record<string, string | boolean | undefined>;
  terminal: Terminal;
}

/** What a module in `commands/` exports as `command`. Its name and summary are in `commands/index.ts`. */
export interface Command {
  arguments?: readonly CommandArgument[];
  options?: Readonly<Record<string, CommandOption>>;
  /** Whole command lines for the help. */
  examples?: readonly string[];
  /** Fails by throwing. A `CommandError` is printed as it is; anything else with its stack. */
  run(invocation: Invocation): Promise<void>;
}

/** A failure that the user can mend, so its message is all they need to see. Exits with 1. */
export class CommandError extends Error {}

/** A command line that cannot be understood. Exits with 2. */
export class UsageError extends CommandError {}
