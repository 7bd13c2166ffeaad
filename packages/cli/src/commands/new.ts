import { join, relative, resolve } from 'node:path';
import { CommandError, type Command, type Invocation } from '../command.js';
import { scaffoldInExistingProject } from '../scaffolding/existing-project.js';
import { isDirectory, isTaken, writePlan } from '../scaffolding/file-plan.js';
import { ignoreInGit } from '../scaffolding/gitignore.js';
import { HOSTS, type Host } from '../scaffolding/hosts.js';
import { scaffoldNewProject } from '../scaffolding/new-project.js';
import { runNpm } from '../scaffolding/npm.js';
import type { Scaffold, Step } from '../scaffolding/scaffold.js';
import { packViewi, vendoredPath } from '../scaffolding/vendor.js';
import type { Terminal } from '../terminal/terminal.js';

/** `viewi new` */
export const command: Command = {
  arguments: [{ name: 'dir', description: 'the folder of the app, or of an existing project' }],
  options: {
    host: { choices: HOSTS, description: 'write a server of your own, with Viewi mounted in it' },
    example: { description: 'add a todo list, and a page that is fed by an API' },
    'no-install': { description: 'write the files, but do not install the dependencies' },
  },
  examples: ['viewi new my-app', 'viewi new shop --host express --example', 'viewi new .'],
  run,
};

async function run({ cwd, arguments: [dir], options, terminal }: Invocation): Promise<void> {
  const root = resolve(cwd, dir);
  if (isTaken(root) && !isDirectory(root)) throw new CommandError(`${root} is not a folder.`);

  const isExisting = isTaken(join(root, 'package.json'));
  const scaffold = (isExisting ? scaffoldInExistingProject : scaffoldNewProject)({
    root,
    host: options.host as Host | undefined,
    example: options.example === true,
  });
  writeFiles(root, scaffold, terminal);

  // Other package managers may ask questions, so running them is left to the user.
  const [manager, ...installArguments] = scaffold.install;
  let isInstalled = false;
  try {
    if (manager === 'npm' && !options['no-install']) {
      install(installArguments, root, terminal);
      isInstalled = true;
    }
  } finally {
    // The files are written, so the way on is worth knowing even if the install failed.
    const lines = [
      ...(relative(cwd, root) ? [`cd ${quoted(dir)}`] : []),
      ...(isInstalled ? [] : [scaffold.install.join(' ')]),
    ];
    for (const step of [{ instruction: 'Next:', lines }, ...scaffold.nextSteps]) {
      printStep(step, terminal);
    }
  }
}

function writeFiles(root: string, scaffold: Scaffold, terminal: Terminal): void {
  const kept = scaffold.optionalFiles.filter((path) => isTaken(join(root, path)));
  const files = new Map([...scaffold.files].filter(([path]) => !kept.includes(path)));
  writePlan(root, files.set(vendoredPath(), packViewi()));
  const created = [...files.keys(), ...(isTaken(join(root, '.gitignore')) ? [] : ['.gitignore'])];
  const notes = ignoreInGit(root, scaffold.ignored);

  terminal.print(`${terminal.paint('green', scaffold.outcome)} ${root}`);
  const topLevel = new Set(created.map((path) => path.replace(/\/.*/, '/')));
  terminal.print(terminal.paint('dim', `  ${[...topLevel].sort().join('  ')}`));
  if (kept.length > 0) terminal.print(`Kept your own ${kept.join(', ')}.`);
  for (const note of notes) terminal.print(note);
}

function install(args: string[], root: string, terminal: Terminal): void {
  terminal.print('\nInstalling the dependencies…');
  if (parseInt(process.versions.node) < 22) {
    const note = 'npm may warn that packages under Fastify ask for Node 22. The app works on 20.';
    terminal.print(terminal.paint('dim', note));
  }
  runNpm(args, root, { quiet: false });
}

function printStep({ instruction, lines }: Step, terminal: Terminal): void {
  if (lines.length === 0) return;
  terminal.print(`\n${instruction}`);
  for (const line of lines) terminal.print(line && `  ${terminal.paint('cyan', line)}`);
}

function quoted(path: string): string {
  return /^[\w./\\:-]+$/.test(path) ? path : `"${path}"`;
}
