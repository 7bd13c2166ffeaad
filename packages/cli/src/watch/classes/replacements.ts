import { dirname, sep } from 'node:path';
import { pathToFileURL } from 'node:url';
import { transform } from 'esbuild';
import { VIEW_SUFFIX } from '../../../../compiler/src/bundler/view-suffix.js';
import type { Component } from '../../../../compiler/src/declarations/components.js';
import type { Target } from '../../../../compiler/src/emit/shared/module-writer.js';
import type { BuildPlan } from '../../build/plan.js';
import type { Difference } from '../building/incremental-bundle.js';
import { keyOf } from '../building/module-table.js';
import { viewModule, type ViewModule } from '../templates/view-module.js';
import { splitHook, versionWrapper } from './hook.js';

/** Each is compiled and loaded by itself at every restart, so with more a new bundle is quicker. */
const MOST_REPLACEMENTS = 40;

/** What takes a bundle to a newer plan. */
export interface Replacements {
  /** The code of modules to load before it. */
  classes: string[];
  /** To put in once it runs. Only a server has any, since a page would hydrate with the old ones. */
  views: ViewModule[];
}

/** There are none if the bundle must be made anew, which also reports what is wrong with an edit. */
export async function findReplacements(
  differences: AsyncIterable<Difference>,
  target: Target,
  plan: BuildPlan,
): Promise<Replacements | undefined> {
  const { components } = plan.compilation.program.declarations;
  const files: Difference[] = [];
  const viewed: Component[] = [];
  for await (const difference of differences) {
    const { suffix, before, now } = difference;
    const component = components.byName.get(suffix.replace(VIEW_SUFFIX, ''));
    const { hook } = splitHook(now);
    if (component && target === 'server') viewed.push(component);
    else if (hook && hook === splitHook(before).hook) files.push(difference);
    else return undefined;
    if (files.length + viewed.length > MOST_REPLACEMENTS) return undefined;
  }

  const [classes, views] = await Promise.all([
    Promise.all(files.map((file) => newerVersion(file, plan.project.root))),
    Promise.all(viewed.map((component) => viewModule(component, target, plan))),
  ]);
  const isMade = <T>(each: T | undefined): each is T => each !== undefined;
  return classes.every(isMade) && views.every(isMade) ? { classes, views } : undefined;
}

async function newerVersion({ path, now }: Difference, root: string): Promise<string | undefined> {
  const version = await transform(splitHook(now).code, {
    ...versionWrapper(keyOf(path, root)),
    format: 'cjs',
    sourcemap: 'inline',
    sourceRoot: pathToFileURL(dirname(path) + sep).href,
  }).catch(() => undefined);
  return version?.warnings.length === 0 ? version.code : undefined;
}
