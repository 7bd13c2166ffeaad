import { escapeControls } from '../../logging/escape-controls.js';
import { causesOf, type Problem } from './problem.js';

/** For a text response, and for the `message` of an error page. */
export function renderText({ detail, errors = {}, causes, logs = [] }: Problem): string {
  const fields = Object.entries(errors).map(([field, text]) =>
    field ? `${field}: ${text}` : text,
  );
  const recent = logs.map(({ level, message }) => `${level}: ${message}`);
  return [
    ...(causes ? linesOf(causes) : [detail]),
    ...fields,
    ...(recent.length > 0 ? ['', 'Logged before it:', ...recent] : []),
  ].join('\n');
}

/** For a terminal. Later lines are indented, so none can pass for a line of the log. */
export function renderConsole(redacted: unknown, hasFrames: boolean): string {
  const lines = linesOf(causesOf(redacted, hasFrames)).flatMap((text) => text.split('\n'));
  return lines.map(escapeControls).join('\n  ');
}

function linesOf(causes: NonNullable<Problem['causes']>): string[] {
  return causes.flatMap(({ name, message, stack = [] }, index) => [
    `${index > 0 ? 'Caused by ' : ''}${name}: ${message}`,
    ...stack.map((frame) => `    ${frame}`),
  ]);
}
