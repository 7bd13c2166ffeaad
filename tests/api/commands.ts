import { commands } from '../../dist/cli/src/commands/index.js';

const choice = (choices?: readonly string[]) => choices?.join('|');

/** Each command's arguments and flags, from the description by which its command line is parsed. */
export function readCommands() {
  return Promise.all(
    commands.map(async ({ name, load }) => {
      const { arguments: positional = [], options = {} } = (await load()).command;
      const usage = positional.map((each) => `<${choice(each.choices) ?? each.name}>`);
      const rows = Object.entries(options).map(([flag, { choices, value = choice(choices) }]) =>
        value ? `  --${flag} <${value}>` : `  --${flag}`,
      );
      const flags = Object.keys(options).map((flag) => `--${flag}`);
      return { name, flags, lines: [['viewi', name, ...usage].join(' '), ...rows] };
    }),
  );
}
