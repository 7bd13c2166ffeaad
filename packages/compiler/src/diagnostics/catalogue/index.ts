import { build } from './build.js';
import { components } from './components.js';
import { expressions } from './expressions.js';
import { injection } from './injection.js';
import { markup } from './markup.js';
import { stores } from './stores.js';
import { styles } from './styles.js';
import { types } from './types.js';

/** By the heading that each has in the error reference. */
export const sections = {
  'Files and markup': markup,
  'Expressions and directives': expressions,
  Components: components,
  Services: injection,
  Stores: stores,
  Styles: styles,
  'Routes and the build': build,
  'Type checking': types,
};

export const catalogue = {
  ...markup,
  ...expressions,
  ...components,
  ...injection,
  ...stores,
  ...styles,
  ...build,
  ...types,
};

export type DiagnosticCode = keyof typeof catalogue;
