import { readdirSync } from 'node:fs';
import { basename, join, posix } from 'node:path';
import { relativePath } from '../../../compiler/src/source/paths.js';
import * as viewi from '../../../core/src/index.js';
import { CommandError, UsageError, type Command, type Invocation } from '../command.js';
import { loadProject } from '../config/load-project.js';
import type { Project } from '../config/project.js';
import { writePlan } from '../scaffolding/file-plan.js';
import { PARTS } from '../scaffolding/parts.js';
import { readTemplates } from '../scaffolding/templates.js';

const CLASS_NAME = /^[A-Z][A-Za-z\d_]*$/;

/** Names that Viewi exports, as values or as types, and its own tags. */
const RESERVED_NAMES = new Set([
  ...Object.keys(viewi),
  ...['Guard', 'RouteLocation', 'Bootloader', 'Container', 'Next', 'Route'],
  ...['ViewiAssets', 'CssBundle', 'Portal', 'DelayRender', 'ErrorBoundary'],
]);

/** `viewi make` */
export const command: Command = {
  arguments: [
    { name: 'kind', description: 'what to write', choices: Object.keys(PARTS) },
    { name: 'Name', description: 'the name of its class, after a folder of the app if you like' },
  ],
  examples: [
    'viewi make component UserCard',
    'viewi make component pages/AboutPage',
    'viewi make guard MemberGuard',
  ],
  run,
};

async function run({ cwd, arguments: [kind, target], terminal }: Invocation): Promise<void> {
  const part = PARTS[kind];
  const { folder = part.folder, name } = parseTarget(target);
  const project = await loadProject(cwd);
  if (kind === 'component') refuseSecondComponent(name, project);

  const directory = relativePath(project.root, join(project.appDirectory, folder));
  const named = (text: string): string =>
    text.replaceAll(part.placeholder, name).replaceAll('new-path', pathOf(name));
  const files = new Map<string, string>();
  for (const [path, content] of readTemplates(`parts/${kind}`)) {
    files.set(posix.join(directory, named(path)), named(content));
  }

  writePlan(project.root, files);
  for (const path of files.keys()) terminal.print(`${terminal.paint('green', 'Created')} ${path}`);
}

function parseTarget(target: string): { folder?: string; name: string } {
  const folders = target.split(/[/\\]/);
  const name = folders.pop()!;
  if (folders.some((folder) => ['', '..'].includes(folder) || folder.includes(':'))) {
    throw new UsageError(`"${target}" must stay inside the app's folder, as "pages/Name" does.`);
  }
  if (!CLASS_NAME.test(name)) {
    const words = name.replace(/\.(ts|html)$/, '').split(/[-_. ]+/);
    const meant = words.map((word) => word.charAt(0).toUpperCase() + word.slice(1)).join('');
    const example = CLASS_NAME.test(meant) ? meant : 'UserCard';
    throw new UsageError(
      `"${name}" must be a capital letter and then letters or digits, such as "${example}".`,
    );
  }
  if (RESERVED_NAMES.has(name)) throw new UsageError(`Viewi has a "${name}". Choose another name.`);
  return { folder: folders.length > 0 ? folders.join('/') : undefined, name };
}

/** `BlogPostController` answers under `blog-post`. */
function pathOf(name: string): string {
  return name
    .replace(/(?<=.)Controller$/, '')
    .replace(/(?<=[a-z\d])(?=[A-Z])/g, '-')
    .toLowerCase();
}

/** A component's name is its tag in every folder. */
function refuseSecondComponent(name: string, { root, appDirectory }: Project): void {
  const paths = readdirSync(appDirectory, { recursive: true, encoding: 'utf8' });
  const existing = paths.find((path) => basename(path) === `${name}.html`);
  if (!existing) return;
  const place = relativePath(root, join(appDirectory, existing));
  throw new CommandError(`Nothing was written, because <${name}> already exists: ${place}`);
}
