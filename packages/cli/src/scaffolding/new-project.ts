import { basename } from 'node:path';
import { ownManifest } from '../own-package.js';
import { ignoredPaths } from './gitignore.js';
import { HOST_FACTS, HOSTS, type Host } from './hosts.js';
import type { Scaffold, ScaffoldOptions } from './scaffold.js';
import { readStarter, readTemplates } from './templates.js';
import { vendoredPath } from './vendor.js';

const SCRIPTS = {
  watch: 'viewi watch',
  build: 'viewi build',
  start: 'node --enable-source-maps dist/server.js',
  test: 'vitest run',
  check: 'viewi check',
  make: 'viewi make',
  routes: 'viewi routes',
};

const DEV_DEPENDENCIES = ['@types/node', 'happy-dom', 'typescript', 'vitest'];

/** A whole project, for a folder that has no `package.json`. */
export function scaffoldNewProject({ root, host, example }: ScaffoldOptions): Scaffold {
  const files = new Map([
    ['package.json', `${JSON.stringify(manifestFor(root, host), null, 2)}\n`],
    ...(host ? readTemplates('project', `hosts/${host}`) : readTemplates('project')),
    ...readStarter(example),
  ]);
  return {
    outcome: 'Created an app in',
    files,
    optionalFiles: ['README.md', 'public/favicon.svg'],
    ignored: ignoredPaths(root, 'dist'),
    install: ['npm', 'install'],
    nextSteps: [
      {
        instruction: 'Run it on http://127.0.0.1:3000, where your edits appear as you save:',
        lines: ['npm run watch'],
      },
    ],
  };
}

function manifestFor(root: string, host: Host | undefined): object {
  return {
    name: packageName(basename(root)),
    private: true,
    type: 'module',
    engines: ownManifest().engines,
    scripts: SCRIPTS,
    dependencies: { ...testedVersions(host), viewi: `file:${vendoredPath()}` },
    devDependencies: testedVersions(host && HOST_FACTS[host].types, ...DEV_DEPENDENCIES),
    // Without this, npm 11 warns about the install script of esbuild, which builds the app.
    allowScripts: { esbuild: true },
  };
}

/** The version ranges that Viewi itself is tested with. */
function testedVersions(...names: (string | undefined)[]): Record<string, string> {
  const { dependencies, devDependencies } = ownManifest();
  const ranges = { ...devDependencies, ...dependencies };
  const present = names.filter((name) => name !== undefined).sort();
  return Object.fromEntries(present.map((name) => [name, ranges[name]]));
}

/** A folder's name as npm allows it: "Mon Café" gives "mon-cafe". */
function packageName(folder: string): string {
  const unaccented = folder.normalize('NFKD').replace(/\p{Mark}/gu, '');
  const name = unaccented
    .toLowerCase()
    .match(/[a-z\d]+/g)
    ?.join('-');
  // A package that has the name of its dependency would import itself.
  return !name || ['viewi', ...HOSTS].includes(name) ? `${name ?? 'viewi'}-app` : name;
}
