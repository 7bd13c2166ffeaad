import type { Command } from '../command.js';

/** A command by name. Its code is loaded only when it runs, since the compiler is slow to load. */
export interface CommandEntry {
  name: string;
  summary: string;
  load(): Promise<{ command: Command }>;
}

/** Every command, in the order of the help. */
export const commands: readonly CommandEntry[] = [
  {
    name: 'new',
    summary: 'Create an app, or add Viewi to an existing project',
    load: () => import('./new.js'),
  },
  {
    name: 'watch',
    summary: 'Run the app, and keep the browser current as you edit',
    load: () => import('./watch.js'),
  },
  {
    name: 'build',
    summary: 'Build the app for production',
    load: () => import('./build.js'),
  },
  {
    name: 'check',
    summary: 'Check the types of the classes and templates',
    load: () => import('./check.js'),
  },
  {
    name: 'make',
    summary: 'Write the files of a component, service, store or other class',
    load: () => import('./make.js'),
  },
  {
    name: 'routes',
    summary: 'Print the route table',
    load: () => import('./routes.js'),
  },
  {
    name: 'storage',
    summary: 'Copy the stored records from files to Redis, or back',
    load: () => import('./storage.js'),
  },
  {
    name: 'stores',
    summary: 'Remove the stores of visitors who are gone',
    load: () => import('./stores.js'),
  },
];
