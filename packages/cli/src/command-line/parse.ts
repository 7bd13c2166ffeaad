import { parseArgs } from 'node:util';
import { UsageError, type Command, type CommandOption, type Invocation } from '../command.js';
import { didYouMean } from './suggest.js';

type Parsed = Pick<Invocation, 'arguments' | 'options'>;

interface GivenOption {
  name: string;
  rawName: string;
  value?: string;
  inlineValue?: boolean;
}

/** Checks the words after a command's name against its description. */
export function parseCommandLine(name: string, command: Command, args: string[]): Parsed | 'help' {
  const declared = new Map(Object.entries(command.options ?? {}));
  const withValues = [...declared].filter(([, option]) => takesValue(option));
  // Not strict, because Node's own messages suggest nothing.
  const { tokens, positionals } = parseArgs({
    args,
    options: Object.fromEntries(withValues.map(([key]) => [key, { type: 'string' as const }])),
    strict: false,
    tokens: true,
  });
  const given = tokens.filter((token) => token.kind === 'option');
  if (given.some(({ rawName }) => rawName === '--help' || rawName === '-h')) return 'help';

  const problem =
    given.map((option) => optionProblem(option, declared)).find(Boolean) ??
    argumentProblem(positionals, command);
  if (problem) {
    // A misplaced argument may be a URL with a password.
    const shown = problem.replace(/"[^"]*:\/\/.*"/s, '"<a URL>"');
    throw new UsageError(`${shown}\nRun \`viewi ${name} --help\` for its usage.`);
  }

  const options = Object.fromEntries(given.map((option) => [option.name, option.value ?? true]));
  return { arguments: positionals, options };
}

function takesValue(option: CommandOption): boolean {
  return Boolean(option.value ?? option.choices);
}

function optionProblem(
  { name, rawName, value, inlineValue }: GivenOption,
  declared: Map<string, CommandOption>,
): string | undefined {
  const option = declared.get(name);
  if (!option) {
    const known = [...declared.keys(), 'help'].map((key) => `--${key}`);
    return `Unknown option "${rawName}".${didYouMean(rawName, known)}`;
  }
  if (!takesValue(option)) return value === undefined ? undefined : `${rawName} takes no value.`;
  if (!value || (!inlineValue && value.startsWith('--'))) {
    return `${rawName} needs a value${option.choices ? `: ${oneOf(option.choices)}` : ''}.`;
  }
  return choiceProblem(rawName, value, option.choices);
}

function argumentProblem(values: string[], command: Command): string | undefined {
  const declared = command.arguments ?? [];
  for (const [index, { name, description, choices }] of declared.entries()) {
    if (!values[index]) return `Missing <${name}>: ${choices ? oneOf(choices) : description}.`;
    const problem = choiceProblem(`<${name}>`, values[index], choices);
    if (problem) return problem;
  }
  const extra = values[declared.length];
  return extra === undefined ? undefined : `Unexpected argument "${extra}".`;
}

function choiceProblem(
  subject: string,
  value: string,
  choices: readonly string[] | undefined,
): string | undefined {
  if (!choices || choices.includes(value)) return undefined;
  return `${subject} must be ${oneOf(choices)}, not "${value}".${didYouMean(value, choices)}`;
}

function oneOf(choices: readonly string[]): string {
  return new Intl.ListFormat('en-GB', { type: 'disjunction' }).format(choices);
}
