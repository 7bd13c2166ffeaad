import { isDeepStrictEqual } from 'node:util';
import type { Component } from '../../../../compiler/src/declarations/components.js';
import { VIEW_PREFIX } from '../../../../compiler/src/emit/shared/module-writer.js';
import type { BrowserViewUpdate } from '../../../../core/src/development/protocol.js';
import type { BuildPlan } from '../../build/plan.js';
import type { Bundles } from '../building/bundles.js';
import { affectedViews, changesMoreThanViews } from './affected-views.js';
import { changesScripts, rootAttributes, tagMoves, type Version } from './template-changes.js';
import { viewModule, type ViewModule } from './view-module.js';

/** The views that take both sides from one plan to the next. */
export interface Patch {
  browser: (ViewModule & Pick<BrowserViewUpdate, 'moves' | 'rootAttributes'>)[];
  server: ViewModule[];
  /** The server can take it as it runs, but a page cannot. */
  needsReload: boolean;
  /** The pages link other stylesheets than they did. */
  hasNewManifest: boolean;
}

/** There is none if the change needs new bundles, which also report what is wrong with it. */
export async function makePatch(
  before: BuildPlan,
  plan: BuildPlan,
  { browser: bundle }: Bundles,
): Promise<Patch | undefined> {
  const [old, now] = [before.compilation.program, plan.compilation.program];
  if (!bundle || changesMoreThanViews(old, now, plan.pageNames)) return undefined;
  if (before.styles?.names !== plan.styles?.names) return undefined;
  const affected = affectedViews(old, now);

  const inTable = affected.client.filter(({ name }) => bundle.keys.has(VIEW_PREFIX + name));
  const isOutOfReach = (each: Component): boolean =>
    !inTable.includes(each) && bundle.inputs.has(each.templateFile) && now.hasDynamicTags;
  const [browser, server] = await Promise.all([
    Promise.all(inTable.map((component) => viewModule(component, 'client', plan))),
    Promise.all(affected.server.map((component) => viewModule(component, 'server', plan))),
  ]);
  const isServed = (view: ViewModule | undefined): view is ViewModule =>
    view !== undefined && Object.values(view.imports).every((key) => bundle.keys.has(key));
  if (!browser.every(isServed) || !server.every((view) => view !== undefined)) return undefined;

  const versions = (component: Component): [Version, Version] =>
    [old, now].map((program) => ({
      text: program.templates.get(component)!.source.text,
      nodes: program.allNodesOf(component),
    })) as [Version, Version];
  return {
    browser: inTable.map((component, index) => ({
      ...browser[index],
      moves: tagMoves(...versions(component)),
      rootAttributes: rootAttributes(...versions(component)),
    })),
    server,
    hasNewManifest: !isDeepStrictEqual(before.styles?.manifest, plan.styles?.manifest),
    needsReload: affected.client.some(
      (component) => isOutOfReach(component) || changesScripts(...versions(component)),
    ),
  };
}
