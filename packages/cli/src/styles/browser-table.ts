import type { BuildPlan } from '../build/plan.js';

/** The line of the browser's entry that tells the runtime of the stylesheets. */
export function defineStylesCode({ styles, compilation, pages }: BuildPlan): string {
  if (!styles) return '';
  const { declarations, hasDynamicTags } = compilation.program;
  const bundled = new Set(pages.map(({ name }) => name));
  const uses = Object.entries(styles.manifest.uses).filter(
    ([name]) => hasDynamicTags || bundled.has(name) || !declarations.components.byName.has(name),
  );
  return `import { defineStyles, fetchStyles } from 'viewi/internal/client';
defineStyles(${JSON.stringify(styles.manifest.urls)}, ${JSON.stringify(Object.fromEntries(uses))});
`;
}

/** Makes the loading of a page's code, on a click or ahead of one, fetch its stylesheets too. */
export function withStylesCode(page: string, load: string, { styles }: BuildPlan): string {
  return styles?.manifest.uses[page] ? `(fetchStyles(${JSON.stringify(page)}), ${load})` : load;
}
