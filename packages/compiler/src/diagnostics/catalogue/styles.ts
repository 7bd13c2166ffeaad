import type { Catalogue } from '../entry.js';

export const styles = {
  style_not_constant: {
    message: '%name% on <CssBundle> must be %what%, written out: bundles are made at build time.',
    fix: 'Write it as in %example%. To choose at run time, put "if" on several <CssBundle> tags, or use a plain <link>.',
  },
  style_syntax: {
    message: 'This is not valid CSS: %reason%.',
    fix: 'Correct it here. The cause is often a missing brace, quote or semicolon just before.',
  },
  style_file_missing: {
    message: 'There is no file for "%specifier%".',
    fix: 'A path that starts with / is in the public folder. Any other is relative to this file, or is in an installed package.',
  },
  style_not_css: {
    message: '"%specifier%" is written in another language than CSS.',
    fix: 'Compile it with its own tool, and name the .css file that this makes.',
  },
  style_url_unresolved: {
    severity: 'warning',
    message: 'There is no file for "%specifier%", so this URL is left as it is.',
    fix: 'Add the file. If a route answers at this URL, put /* viewi-ignore */ before the declaration.',
  },
  style_import_cycle: {
    message: 'This import leads back to itself: %chain%.',
    fix: 'Move the rules that these files share into a file of their own.',
  },
  style_import_misplaced: {
    message: 'Browsers ignore an @import that comes after other rules, or inside one.',
    fix: 'Move it to the top of the file.',
  },
  style_global_invalid: {
    message: 'This :global does not say what is global.',
    fix: 'Put a selector in it, as in .prose :global(h2), or give it a block of rules: :global { … }.',
  },
  tailwind_missing: {
    message: 'This stylesheet is written for Tailwind, whose compiler is not installed.',
    fix: 'Run: npm install --save-dev tailwindcss @tailwindcss/node @tailwindcss/oxide',
  },
  tailwind_failed: {
    message: 'Tailwind could not compile this: %reason%',
    fix: "Correct the name. To use @apply in a component's stylesheet, begin it with @reference and the path of the file that imports Tailwind.",
  },
} satisfies Catalogue;
