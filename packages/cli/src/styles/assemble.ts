import { distinct } from '../build/build-error.js';
import type { StylePlan, Styles } from './build-styles.js';
import { planBundles } from './bundles.js';
import { writeLinks } from './output.js';
import { planScopes } from './scopes.js';
import { Sheets } from './sheets.js';

export async function assemble(plan: StylePlan, previous: Styles | undefined): Promise<Styles> {
  const sheets = new Sheets(plan, previous?.sheets);
  const bundles = await planBundles(plan, sheets);
  const scopes = await planScopes(plan, sheets);

  const { files, manifest } = await writeLinks([...bundles, ...scopes], plan);
  const read = [...sheets.read.values()];
  return {
    files,
    manifest,
    diagnostics: distinct([...sheets.diagnostics, ...read.flatMap((sheet) => sheet.diagnostics)]),
    inputs: new Set([...sheets.sought, ...read.flatMap(({ stamps }) => [...stamps.keys()])]),
    names: JSON.stringify([manifest.urls.toSorted(), bundles.map(({ users }) => users)]),
    sheets: sheets.read,
  };
}
