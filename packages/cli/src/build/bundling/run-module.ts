import { randomUUID } from 'node:crypto';
import { mkdir, rm, rmdir, writeFile } from 'node:fs/promises';
import { SourceMap } from 'node:module';
import { basename, join, resolve } from 'node:path';
import { Worker } from 'node:worker_threads';
import { build, type Metafile, type Plugin } from 'esbuild';
import type { Diagnostic } from '../../../../compiler/src/index.js';
import type { Place } from '../diagnose.js';
import { nodeOptions, settle } from './bundle.js';

const TIME_LIMIT_SECONDS = 60;

export interface ModuleRequest {
  root: string;
  /** Where the bundle lies while it runs, which decides what packages it finds. */
  directory: string;
  /** The user's file that `code` runs. A failure with no better place is put there. */
  file: string;
  /** A module that declares `result`, whose value can be cloned. */
  code: string;
  plugins: Plugin[];
}

export type ModuleRun = { diagnostics: Diagnostic[] } & (
  | { succeeded: true; result: unknown; locate(stack: string): Place }
  // Without a `failure`, it could not be bundled, and the diagnostics say why.
  | { succeeded: false; failure?: { reason: string; place: Place; metafile: Metafile } }
);

/**
 * Bundles and runs a user's module. A worker takes the module's timers, sockets and globals away
 * with it, and makes every run a fresh one.
 */
export async function runModule(request: ModuleRequest): Promise<ModuleRun> {
  const { root, directory, file, code, plugins } = request;
  const outfile = join(directory, `.viewi-${randomUUID()}.mjs`);
  const contents = `import { parentPort } from 'node:worker_threads';\n${code}\nparentPort.postMessage(result);`;
  const { bundle, diagnostics } = await settle(
    root,
    build({
      ...nodeOptions(root),
      stdin: { contents, resolveDir: root },
      outfile,
      sourcemap: 'external',
      sourcesContent: false,
      plugins,
    }),
  );
  if (!bundle) return { succeeded: false, diagnostics };

  const textOf = (path: string): string => bundle.files.find((each) => each.path === path)!.text;
  let map: SourceMap | undefined;
  const locate = (stack: string): Place => {
    map ??= new SourceMap(JSON.parse(textOf(`${outfile}.map`)));
    return firstUserFrame(stack, outfile, map) ?? { file };
  };

  const created = await mkdir(directory, { recursive: true });
  try {
    await writeFile(outfile, textOf(outfile));
    return { succeeded: true, result: await runInWorker(outfile), locate, diagnostics };
  } catch (error) {
    const { message = String(error), stack = '' } = (error ?? {}) as Partial<Error>;
    const failure = { reason: message, place: locate(stack), metafile: bundle.metafile };
    return { succeeded: false, failure, diagnostics };
  } finally {
    await rm(outfile, { force: true, recursive: true, maxRetries: 5 });
    // It stays if another build has filled it meanwhile.
    if (created) await rmdir(directory).catch(() => {});
  }
}

async function runInWorker(file: string): Promise<unknown> {
  const worker = new Worker(file, { execArgv: [] });
  let timer: NodeJS.Timeout | undefined;
  try {
    return await new Promise((resolve, reject) => {
      const fail = (reason: string) => (): void => reject(new Error(reason));
      timer = setTimeout(
        fail(`It did not finish in ${TIME_LIMIT_SECONDS} seconds.`),
        TIME_LIMIT_SECONDS * 1000,
      );
      worker.once('message', resolve).on('error', reject);
      worker.once('exit', fail('It exited, or waits for something that never happens.'));
    });
  } finally {
    clearTimeout(timer);
    await worker.terminate();
  }
}

function firstUserFrame(stack: string, outfile: string, map: SourceMap): Place | undefined {
  const frames = stack.matchAll(new RegExp(`${basename(outfile)}:(\\d+):(\\d+)`, 'g'));
  for (const [, line, column] of frames) {
    const entry = map.findEntry(Number(line) - 1, Number(column) - 1);
    if (!('originalSource' in entry) || !/\.[cm]?[jt]s$/.test(entry.originalSource)) continue;
    return {
      file: resolve(outfile, '..', decodeURIComponent(entry.originalSource)),
      line: entry.originalLine + 1,
      column: entry.originalColumn + 1,
    };
  }
}
