import type { LiteralReader } from '../component/props.js';
import { isBooleanAttribute } from './attributes.js';

/** A boolean attribute is on because it is written, whatever its text. */
export const elementLiterals: LiteralReader = (name, text) =>
  text || (isBooleanAttribute(name.toLowerCase()) ? true : '');
