import type { Command } from '../command.js';
import type { CommandEntry } from '../commands/index.js';
import type { Terminal } from '../terminal/terminal.js';

type Row = readonly [term: string, description: string];

const HELP_ROW: Row = ['-h, --help', 'show this help'];

/** The text of `viewi --help`. */
export function overview(commands: readonly CommandEntry[], terminal: Terminal): string {
  const rows = commands.map(({ name, summary }): Row => [name, summary]);
  return paragraphs([
    `${terminal.paint('bold', 'Usage:')} viewi <command> [options]`,
    section('Commands', table(rows, terminal), terminal),
    section(
      'Options',
      table([HELP_ROW, ['-v, --version', 'show the version']], terminal),
      terminal,
    ),
    'Run `viewi <command> --help` for more about one.',
  ]);
}

/** The text of `viewi <command> --help`. */
export function commandHelp(entry: CommandEntry, command: Command, terminal: Terminal): string {
  const argumentRows = (command.arguments ?? []).map(({ name, description, choices }): Row => [
    `<${name}>`,
    choices ? `${description}: ${choices.join(', ')}` : description,
  ]);
  const optionRows = Object.entries(command.options ?? {}).map(([name, option]): Row => {
    const value = option.choices?.join('|') ?? option.value;
    return [value ? `--${name} <${value}>` : `--${name}`, option.description];
  });
  const usage = ['viewi', entry.name, ...argumentRows.map(([term]) => term), '[options]'];

  return paragraphs([
    `${entry.summary}.`,
    `${terminal.paint('bold', 'Usage:')} ${usage.join(' ')}`,
    section('Arguments', table(argumentRows, terminal), terminal),
    section('Options', table([...optionRows, HELP_ROW], terminal), terminal),
    section('Examples', command.examples ?? [], terminal),
  ]);
}

function table(rows: readonly Row[], terminal: Terminal): string[] {
  const width = Math.max(...rows.map(([term]) => term.length));
  return rows.map(([term, text]) => `${terminal.paint('cyan', term.padEnd(width))}  ${text}`);
}

function section(title: string, lines: readonly string[], terminal: Terminal): string {
  if (lines.length === 0) return '';
  return [terminal.paint('bold', `${title}:`), ...lines].join('\n  ');
}

function paragraphs(texts: string[]): string {
  return texts.filter(Boolean).join('\n\n');
}
