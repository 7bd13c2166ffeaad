import { styleText } from 'node:util';

/** The few styles that commands use. */
export type Style = 'bold' | 'dim' | 'red' | 'green' | 'yellow' | 'cyan';

/** Where a command prints. */
export interface Terminal {
  /** Whether escape codes are welcome. */
  color: boolean;
  /** The text in a style, or unchanged without `color`. */
  paint(style: Style, text: string): string;
  /** Writes a line to standard output. */
  print(text?: string): void;
  /** Writes a line to standard error. */
  printError(text?: string): void;
}

/** The terminal of this process. */
export function createTerminal(): Terminal {
  const color = wantsColor(process.env);
  process.stdout.on('error', ignoreClosedPipe);
  process.stderr.on('error', ignoreClosedPipe);
  return {
    color,
    paint: (style, text) => (color ? styleText(style, text, { validateStream: false }) : text),
    print: (text = '') => void process.stdout.write(`${text}\n`),
    printError: (text = '') => void process.stderr.write(`${text}\n`),
  };
}

/** A reader such as `head` may leave early, and the command must still finish its work. */
function ignoreClosedPipe(error: NodeJS.ErrnoException): void {
  if (error.code !== 'EPIPE') throw error;
}

function wantsColor({ NO_COLOR, FORCE_COLOR, TERM }: NodeJS.ProcessEnv): boolean {
  if (NO_COLOR) return false;
  if (FORCE_COLOR) return FORCE_COLOR !== '0' && FORCE_COLOR !== 'false';
  return Boolean(process.stdout.isTTY && process.stderr.isTTY) && TERM !== 'dumb';
}
