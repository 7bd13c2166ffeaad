import { parse } from 'node:path';
import type { Source } from '../../../compiler/src/source/source.js';
import type { Bundle } from '../../../compiler/src/styles/bundle-tag.js';
import { ClassNames } from '../../../compiler/src/styles/class-names.js';
import { portablePath, shortHash } from '../../../compiler/src/styles/scope.js';
import type { StylePlan } from './build-styles.js';
import { isExternal } from './resolve.js';
import type { PlannedLink } from './sheet.js';
import type { Sheets } from './sheets.js';

/** The links of every `<CssBundle>`. */
export async function planBundles(plan: StylePlan, sheets: Sheets): Promise<PlannedLink[]> {
  const { program } = plan.compilation;
  const links = new Map<string, PlannedLink[]>();
  let classNames: ClassNames | undefined;

  for (const [component, { source }] of program.templates) {
    for (const node of program.allNodesOf(component)) {
      if (node.kind !== 'bundle' || links.has(node.bundle.key)) continue;
      const { key, purge, safelist } = node.bundle;
      const own = await linksOf(node.bundle, source, plan, sheets);
      links.set(key, own);
      if (!purge || plan.development) continue;

      const { purgeSheet } = await import('./purge.js');
      const used = (classNames ??= new ClassNames(program));
      for (const link of own) {
        if ('sheets' in link)
          link.sheets = link.sheets.map((sheet) => purgeSheet(sheet, used, safelist));
      }
    }
  }
  return [...links.values()].flat();
}

async function linksOf(
  { key, links: written, combine, minify, inline }: Bundle,
  template: Source,
  { project, development }: StylePlan,
  sheets: Sheets,
): Promise<PlannedLink[]> {
  const links: PlannedLink[] = [];
  const users = [key];
  for (const link of written) {
    if (isExternal(link.text)) {
      links.push({ users, url: link.text });
      continue;
    }
    const file = sheets.find(link, template);
    if (!file) continue;
    const sheet = await sheets.get([file]);
    const last = links.at(-1);
    // Files on either side of another site's stay apart, which keeps their order.
    if (combine && !development && last && 'sheets' in last) last.sheets.push(sheet);
    else {
      const suffix = development ? `-${shortHash(portablePath(project.root, file))}` : '';
      const name = parse(file).name.slice(0, 60) + suffix;
      links.push({ users, name, sheets: [sheet], minify, inline });
    }
  }
  return links;
}
