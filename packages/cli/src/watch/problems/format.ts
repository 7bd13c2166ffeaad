import { printable } from '../../../../compiler/src/diagnostics/code-frame.js';
import type { Problem } from '../../../../core/src/development/protocol.js';
import type { Terminal } from '../../terminal/terminal.js';

/** A problem as text, laid out as the compiler's diagnostics are. */
export function formatProblem(
  { label, message, place, frame, fix, stack }: Problem,
  paint: Terminal['paint'] = (_, text) => text,
): string {
  return [
    `${place ? `${paint('bold', printable(place))} ` : ''}${paint('red', printable(label))}: ${printable(message)}`,
    frame,
    stack && paint('dim', printable(stack).replace(/^/gm, '    ')),
    fix && `${paint('green', 'Fix:')} ${printable(fix)}`,
  ]
    .filter(Boolean)
    .join('\n');
}
