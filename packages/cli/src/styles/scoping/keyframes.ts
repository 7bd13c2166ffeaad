import type { Root } from 'postcss';
import parseValue from 'postcss-value-parser';
import type { StyleScope } from '../../../../compiler/src/styles/scope.js';
import { isInGlobalBlock } from './globals.js';

/** Renames the keyframes that a sheet declares. Any other name that it uses stays global. */
export function scopeKeyframes(root: Root, { id }: StyleScope): void {
  const own = new Set<string>();
  const rename = (text: string): string => {
    const value = parseValue(text).walk((node) => {
      if (node.type === 'function') return node.value === 'var';
      if ((node.type === 'word' || node.type === 'string') && own.has(node.value))
        node.value += `-${id}`;
      return true;
    });
    return value.toString();
  };

  root.walkAtRules(/^(-\w+-)?keyframes$/i, (rule) => {
    const global = /^:global\((.*)\)$/s.exec(rule.params)?.[1];
    if (global) rule.params = global.trim();
    else if (rule.params && !isInGlobalBlock(rule)) {
      own.add(parseValue(rule.params).nodes[0].value);
      rule.params = rename(rule.params);
    }
  });
  if (own.size === 0) return;
  root.walkDecls(/^(-\w+-)?animation(-name)?$|^--.*animation/i, (declaration) => {
    declaration.value = rename(declaration.value);
  });
}
