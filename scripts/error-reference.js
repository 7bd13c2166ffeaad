// Makes the text of docs/errors.md from the compiler's catalogue.
import { format } from 'prettier';
import { sections } from '../dist/compiler/src/diagnostics/catalogue/index.js';

const INTRODUCTION = `# Errors

<!-- Written by \`npm run docs:errors\` from packages/compiler/src/diagnostics/catalogue. -->

Every message of the compiler has a place, a code and a fix. An error fails the build, and a warning
does not. One run reports all that it finds, up to 100 for a template.

\`\`\`text
app/Counter.html:1:18 error name_unknown: Counter has no member or variable named cuont.
> 1 | <button>Clicked {cuont} times.</button>
    |                  ^
Fix: Did you mean count? Declare it in the class Counter.
\`\`\`

Below, a word in ‹angle quotes› stands for what each message fills in.`;

export function errorReference() {
  const parts = Object.entries(sections).flatMap(([heading, entries]) => [
    `## ${heading}`,
    ...Object.entries(entries).map(describe),
  ]);
  return format([INTRODUCTION, ...parts].join('\n\n'), { parser: 'markdown' });
}

function describe([code, { severity, message, fix, explanation }]) {
  const lines = [
    [severity === 'warning' ? 'Warning: ' : '', message],
    ['Fix: ', fix],
  ]
    .filter(([, text]) => !/^%\w+%$/.test(text))
    .map(([label, text]) => label + text.replace(/%(\w+)%/g, '‹$1›'));
  const quoted = lines.length > 0 && ['```text', ...lines, '```'].join('\n');
  return [`### ${code}`, quoted, explanation].filter(Boolean).join('\n\n');
}
