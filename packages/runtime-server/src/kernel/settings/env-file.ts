import { readFileSync } from 'node:fs';
import { parseEnv } from 'node:util';
import { detectEncoding } from '../../../../core/src/text-encoding.js';
import { ConfigurationError } from './configuration-error.js';

/** An assignment, whose quoted value may span lines, or a comment or a blank line. */
const ENTRY =
  /[ \t]*(?:(?:export[ \t]+)?([\w.-]+)[ \t]*=[ \t]*("[^"]*"|'[^']*'|`[^`]*`|(?!["'`]))(.*)|#.*)?(?:\n|$)/y;

/** The variables of a `.env` file, or none if there is no such file. */
export function readEnvFile(file: string): Record<string, string> {
  const text = readText(file);
  const variables = new Map<string, string>();
  // Node's parser takes a line without "=" for a part of the next name, and so gets one at a time.
  for (let offset = 0; offset < text.length; offset = ENTRY.lastIndex) {
    ENTRY.lastIndex = offset;
    const entry = ENTRY.exec(text);
    if (!entry) {
      const line = text.slice(0, offset).split('\n').length;
      throw new ConfigurationError(`${file}:${line} is not NAME=value, or leaves a quote open.`);
    }
    const [, name, quoted, rest] = entry;
    if (name === undefined) continue;
    variables.set(name, (parseEnv(`NAME=${quoted}${rest}\n`) as { NAME?: string }).NAME ?? '');
  }
  return Object.fromEntries(variables);
}

function readText(file: string): string {
  let bytes: Buffer;
  try {
    bytes = readFileSync(file);
  } catch (cause) {
    // Python's virtual environments are often in a folder of this name.
    if (/^(ENOENT|EISDIR)$/.test((cause as NodeJS.ErrnoException).code ?? '')) return '';
    throw new ConfigurationError(`${file} cannot be read.`, { cause });
  }
  try {
    const text = new TextDecoder(detectEncoding(bytes), { fatal: true }).decode(bytes);
    return text.replace(/^\uFEFF+/, '').replace(/\r\n?/g, '\n');
  } catch {
    throw new ConfigurationError(`${file} is neither UTF-8 nor UTF-16. Save it as UTF-8.`);
  }
}
