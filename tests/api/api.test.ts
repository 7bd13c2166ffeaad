import { expect, test } from 'vitest';
import { readPages } from '../docs/examples.js';
import { readCommands } from './commands.js';
import { print, readSurface, typeErrorsOfConsumer } from './surface.js';

const { exported, mentioned } = readSurface();
const commands = await readCommands();

const section = (title: string, language: string, parts: string[]) =>
  `## ${title}\n\n\`\`\`${language}\n${parts.join('\n\n')}\n\`\`\`\n`;

test('api-report.md is current: after an intended change, run `npm run api`', async () => {
  const seen = new Set<unknown>();
  const entries = [...new Set(exported.map(({ entry }) => entry))].map((entry) => {
    const parts = exported
      .filter((each) => each.entry === entry)
      .map(({ name, declarations }) => {
        if (seen.has(declarations[0])) return `// ${name}: as elsewhere in this report`;
        seen.add(declarations[0]);
        return [`// ${name}`, ...declarations.map(print)].join('\n');
      });
    return section(entry, 'ts', parts);
  });
  const report = [
    '# API report\n\nAll that a release promises to keep. `npm run api` writes it, and a test fails when it is stale.\n',
    ...entries,
    section('Mentioned above, but not exported', 'ts', mentioned.map(print).sort()),
    section(
      'Commands',
      'text',
      commands.map(({ lines }) => lines.join('\n')),
    ),
  ];
  await expect(report.join('\n')).toMatchFileSnapshot('../../api-report.md');
});

test('each export has a declaration and a doc comment', () => {
  const lacking = exported.filter(
    ({ hasComment, declarations }) => !hasComment || !declarations[0],
  );
  expect(lacking.map(({ entry, name }) => `${entry} ${name}`)).toEqual([]);
});

test('the manual names each export', () => {
  const words = new Set(readPages().flatMap(({ text }) => text.match(/\w+/g)!));
  const missing = exported.filter(({ name }) => !words.has(name));
  expect(missing.map(({ entry, name }) => `${entry} ${name}`)).toEqual([]);
});

test('the manual names each flag, in the section of its command', () => {
  const sections = readPages()
    .find(({ path }) => path === 'docs/commands.md')!
    .text.split(/^## /m);
  const missing = commands.flatMap(({ name, flags }) => {
    const section = sections.find((text) => text.startsWith(`viewi ${name}\n`)) ?? '';
    return flags.filter((flag) => !section.includes(flag)).map((flag) => `${name} ${flag}`);
  });
  expect(missing).toEqual([]);
});

test('the declarations are sound without skipLibCheck, though internal ones are left out', () => {
  expect(typeErrorsOfConsumer()).toEqual([]);
});
