import { dirname, relative, resolve } from 'node:path';
import type { AtRule, Root } from 'postcss';

/** The statements of Tailwind that may stand among a file's imports. */
export const TAILWIND_STATEMENT = /^(reference|source|plugin|config|custom-variant)$/;

/** Whether a sheet, with its imports taken in, means nothing until Tailwind has compiled it. */
export function needsTailwind(root: Root): boolean {
  // `@apply --name` is an abandoned proposal for CSS itself, which some packages still have.
  const isDirective = ({ name, params }: AtRule): boolean =>
    /^(tailwind|theme|reference)$/.test(name) || (name === 'apply' && !params.startsWith('--'));
  return root.walkAtRules((rule) => (isDirective(rule) ? false : undefined)) === false;
}

/** Tailwind gets one text, so the paths of an imported `file` must start from the `entry`. */
export function rebaseDirectives(root: Root, file: string, entry: string): void {
  if (dirname(file) === dirname(entry)) return;
  root.walkAtRules(/^(reference|source|plugin|config|import)$/, (rule) => {
    const path =
      rule.name === 'import' ? /(?<=\bsource\(\s*['"])\.[^'"]*/ : /(?<=^(not\s+)?['"])\.[^'"]*/;
    rule.params = rule.params.replace(
      path,
      (text) => `./${relative(dirname(entry), resolve(file, '..', text)).replaceAll('\\', '/')}`,
    );
  });
}
