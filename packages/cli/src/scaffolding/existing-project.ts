import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { CommandError } from '../command.js';
import type { Manifest } from '../own-package.js';
import { isTaken } from './file-plan.js';
import { ignoredPaths } from './gitignore.js';
import { HOST_FACTS, HOSTS, type Host } from './hosts.js';
import type { Scaffold, ScaffoldOptions, Step } from './scaffold.js';
import { readStarter, readTemplates } from './templates.js';
import { vendoredPath } from './vendor.js';

/** `dist` is likely to be the project's own. */
const BUILD_FOLDER = 'viewi-dist';

const LOCK_FILES = { pnpm: 'pnpm-lock.yaml', yarn: 'yarn.lock', bun: 'bun.lock' };

/** Pages for a project that has its own `package.json`, server and toolchain. */
export function scaffoldInExistingProject({ root, host, example }: ScaffoldOptions): Scaffold {
  const manifest = readManifest(join(root, 'package.json'));
  const installed = { ...manifest.dependencies, ...manifest.devDependencies };
  const hasApp = ['viewi.config.ts', 'app/app.ts'].some((path) => isTaken(join(root, path)));
  if (hasApp && 'viewi' in installed) {
    throw new CommandError(`Nothing was written, because ${root} already has a Viewi app.`);
  }

  // The compiler reads everything in the app's folder, so it cannot be shared.
  const appFolder = isTaken(join(root, 'app')) ? 'viewi-app' : 'app';
  const files = new Map([['viewi.config.ts', configFor(appFolder)]]);
  for (const [path, content] of [...withoutCatchAll(readStarter(example)), editorSettings()]) {
    files.set(path.replace(/^app\//, `${appFolder}/`), content);
  }

  const hosts = host ? [host] : HOSTS.filter((name) => name in installed);
  return {
    outcome: 'Added Viewi to',
    files,
    optionalFiles: ['public/favicon.svg'],
    ignored: ignoredPaths(root, BUILD_FOLDER),
    install: [...addCommand(root, manifest), `./${vendoredPath()}`],
    nextSteps: [
      {
        instruction: 'Add these scripts to package.json and run the first:',
        lines: ['"build:pages": "viewi build",', '"check:pages": "viewi check"'],
      },
      ...(hosts.length > 0 ? hosts : HOSTS).map((name) => mountStep(name, manifest)),
    ],
  };
}

function readManifest(file: string): Partial<Manifest> {
  const bytes = readFileSync(file);
  try {
    return { ...JSON.parse(new TextDecoder().decode(bytes)) };
  } catch (error) {
    throw new CommandError(`${file} is not valid JSON: ${(error as Error).message}`);
  }
}

function configFor(appFolder: string): string {
  return `import { defineConfig } from 'viewi/server';

export default defineConfig({
  folders: { app: '${appFolder}', dist: '${BUILD_FOLDER}' },
  // Your own server imports ${BUILD_FOLDER}/app.js, so Viewi builds none.
  // For "viewi watch" to serve your own routes too, name its file here, such as 'src/server.ts'.
  server: false,
});
`;
}

/** The host keeps answering for the URLs that nobody knows. */
function withoutCatchAll(files: Map<string, string>): Map<string, string> {
  const routes = files.get('app/routes.ts')!.replace(/^.*NotFoundPage.*\r?\n/gm, '');
  const others = [...files].filter(([path]) => !path.includes('NotFoundPage'));
  return new Map(others).set('app/routes.ts', routes);
}

/** The pages get compiler settings of their own, so that the project's need not change. */
function editorSettings(): [string, string] {
  const { compilerOptions } = JSON.parse(readTemplates('project').get('tsconfig.json')!);
  const settings = { compilerOptions: { ...compilerOptions, types: undefined } };
  return ['app/tsconfig.json', `${JSON.stringify(settings, null, 2)}\n`];
}

function addCommand(root: string, { packageManager }: Partial<Manifest>): string[] {
  const [manager] =
    Object.entries(LOCK_FILES).find(
      ([name, lockFile]) => packageManager?.startsWith(`${name}@`) || isTaken(join(root, lockFile)),
    ) ?? [];
  return manager ? [manager, 'add'] : ['npm', 'install'];
}

function mountStep(host: Host, { type }: Partial<Manifest>): Step {
  const { title, mount } = HOST_FACTS[host];
  const imports =
    type === 'module'
      ? [`import { viewi } from 'viewi/${host}';`, `import pages from './${BUILD_FOLDER}/app.js';`]
      : [
          `const { viewi } = require('viewi/${host}');`,
          `const pages = require('./${BUILD_FOLDER}/app.js').default;`,
        ];
  return {
    instruction: `Mount the pages in ${title}, after your own routes, which keep their paths:`,
    lines: [...imports, '', mount],
  };
}
