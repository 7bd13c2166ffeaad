import type { Component } from '../declarations/components.js';
import type { Program } from '../link/program.js';

/**
 * The components with styles that `root` can show through its tags, at any depth and in any branch.
 * What a dynamic tag shows is a root of its own.
 */
export function styledComponentsOf(root: Component, program: Program): Component[] {
  const reached = new Set([root]);
  for (const component of reached) {
    for (const node of program.allNodesOf(component))
      if (node.kind === 'component') reached.add(node.component);
  }
  return [...reached].filter(({ styleScope }) => styleScope);
}

/** In development a component also asks for its own sheet, since an edit may put it on any page. */
export function ownStylesName({ name }: Component): string {
  return `own-${name}`;
}

/** The statements with which a view, in the browser, begins to use its stylesheets. */
export function stylesCode(component: Component, program: Program, isPage: boolean): string {
  const names = [
    isPage && component.name,
    program.development && component.styleScope && ownStylesName(component),
  ];
  return names.map((name) => (name ? `$$.useStyles(${JSON.stringify(name)});\n` : '')).join('');
}
