import type { Diagnostic } from '../../../compiler/src/index.js';
import type { StyleManifest } from '../../../runtime-server/src/app/build.js';
import type { BuiltFile } from '../build/output/write-output.js';
import type { BuildPlan } from '../build/plan.js';
import type { Sheet } from './sheet.js';

export type StylePlan = Pick<BuildPlan, 'project' | 'compilation' | 'pageNames' | 'development'>;

export interface Styles {
  /** The stylesheets, and the images and fonts that they name. */
  files: BuiltFile[];
  diagnostics: Diagnostic[];
  manifest: StyleManifest;
  /** Every file that was read, or looked for in vain. */
  inputs: Set<string>;
  /** Changes when a stylesheet or a bundle comes or goes, which a running page cannot follow. */
  names: string;
  /** For the next build. */
  sheets: ReadonlyMap<string, Sheet>;
}

/**
 * Builds an application's stylesheets, and gives nothing if it has none. In development their names
 * are stable, and they are not combined, minified, purged or inlined.
 */
export async function buildStyles(plan: StylePlan, previous?: Styles): Promise<Styles | undefined> {
  const { hasScopedStyles, hasBundles } = plan.compilation.program;
  if (!hasScopedStyles && !hasBundles) return undefined;
  // The CSS libraries are loaded only from here on.
  const { assemble } = await import('./assemble.js');
  return assemble(plan, previous);
}
