import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { checkout } from './files.js';

export interface RunResult {
  code: number | null;
  stdout: string;
  stderr: string;
}

export interface RunOptions {
  cwd: string;
  env?: Record<string, string | undefined>;
}

/** Runs a command to its end, with no terminal and no input. */
export async function run(
  command: string,
  args: string[],
  options: RunOptions,
): Promise<RunResult> {
  const child = spawn(command, args, {
    cwd: options.cwd,
    env: { ...process.env, NODE_ENV: undefined, FORCE_COLOR: undefined, ...options.env },
    stdio: ['ignore', 'pipe', 'pipe'],
  });
  const output = { stdout: '', stderr: '' };
  child.stdout.setEncoding('utf8').on('data', (text) => (output.stdout += text));
  child.stderr.setEncoding('utf8').on('data', (text) => (output.stderr += text));
  const [code] = await once(child, 'close');
  return { code, ...output };
}

/** As `run`, but a failure throws with all the output. */
export async function succeed(
  command: string,
  args: string[],
  options: RunOptions,
): Promise<RunResult> {
  const result = await run(command, args, options);
  if (result.code === 0) return result;
  throw new Error(`${command} ${args.join(' ')} failed:\n${result.stdout}${result.stderr}`);
}

/** Runs the checkout's `viewi` command. */
export function viewi(args: string[], options: RunOptions): Promise<RunResult> {
  return run(process.execPath, [join(checkout, 'bin/viewi.js'), ...args], options);
}

/** What `viewi check` finds in a project's classes and templates: nothing, if all is right. */
export async function typeErrors(project: string): Promise<string> {
  const { code, stdout, stderr } = await viewi(['check'], { cwd: project });
  return code === 0 ? '' : `${stdout}${stderr}` || `viewi check ended with ${code}`;
}
