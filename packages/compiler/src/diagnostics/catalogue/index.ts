import { build } from './build.js';
import { components } from './components.js';
import { expressions } from './expressions.js';
import { injection } from './injection.js';
import { markup } from './markup.js';

/** By the heading that each has in the error reference. */
export const sections = {
  'Files and markup': markup,
  'Expressions and directives': expressions,
  Components: components,
  Services: injection,
  'Routes and the build': build,
};

export const catalogue = { ...markup, ...expressions, ...components, ...injection, ...build };

export type DiagnosticCode = keyof typeof catalogue;
