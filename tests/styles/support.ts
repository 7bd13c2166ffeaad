import { join } from 'node:path';
import type { ScratchApp } from '../support/scratch-app.js';
import { readTree } from '../build/support.js';

/** A routes file for pages that have no class, at `/name`. */
export const routesTo = (...pages: string[]) => `import { defineRoutes } from 'viewi/server';
${pages.map((name) => `import ${name} from './${name}.html';`).join('\n')}
export default defineRoutes((router) => {
${pages.map((name) => `router.get('/${name.toLowerCase()}', ${name});`).join('\n')}
});
`;

export const stylesheetsIn = (html: string) =>
  [...html.matchAll(/<link rel="stylesheet" href="([^"]*)"/g)].map(([, href]) => href);

/** The built browser files as text, by name. */
export async function builtFiles(app: ScratchApp): Promise<Record<string, string>> {
  const tree = await readTree(join(app.root, 'dist/public/_viewi'));
  return Object.fromEntries(
    Object.entries(tree)
      .filter(([name]) => !/\.(br|gz|map)$/.test(name))
      .map(([name, contents]) => [name, contents.toString()]),
  );
}

export const SVG = '<svg xmlns="http://www.w3.org/2000/svg" width="1" height="1"/>';
