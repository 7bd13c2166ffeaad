import type { Catalogue } from '../entry.js';

export const components = {
  class_syntax: {
    message: 'The file is not valid TypeScript: %reason%',
    fix: 'Correct the syntax.',
  },
  component_unknown: {
    message: 'There is no component named %name%.',
    fix: '%fix%',
  },
  component_duplicate: {
    message: 'There is already a component named %name%, in %other%.',
    fix: 'Rename one of them. To replace a component, use @OverrideComponent on a class of another name.',
  },
  component_name_invalid: {
    message: 'A component cannot be named %name%.',
    fix: 'Start the name with a capital letter, and do not take that of a built-in component.',
  },
  component_class_missing: {
    message: 'The file has a template beside it, but exports no class for it.',
    fix: 'Write export class %name% extends BaseComponent.',
  },
  component_base_unknown: {
    message: '%name% extends %base%, whose source is not part of the application.',
    fix: 'Extend BaseComponent or another component. List a package of components under use in viewi.config.ts.',
  },
  component_override_invalid: {
    message: '@OverrideComponent on %name% %reason%.',
    fix: 'Put it on a component, with one other component as its argument, and override each only once.',
  },
  component_document_nested: {
    message: '<%name%> is a whole document, so it cannot be part of another template.',
    fix: 'Make its tag the whole template of the page or layout, with no if or foreach.',
  },
  component_recursion: {
    message: '%chain% never ends: each is the whole template of the one before.',
    fix: 'Put an if on one of the tags.',
  },
  package_not_found: {
    message: 'The package %name%, listed under use, is not installed.',
    fix: 'Install it, or take it off the list.',
  },
  prop_unknown: {
    message: '%component% has no public field named %name%.',
    fix: '%fix%',
  },
  prop_literal: {
    message: '%name% of %component% is a %type%, which "%text%" is not.',
    fix: 'Give a %type%, or an expression in braces.',
  },
  prop_missing: {
    message: '<%tag%> needs %what%.',
    fix: 'Write it as in %example%.',
  },
  slot_name_invalid: {
    message: 'A slot cannot be named %name%.',
    fix: 'Give a fixed name of letters, digits and hyphens.',
  },
  slot_duplicate: {
    message: 'The slot %name% is filled twice.',
    fix: 'Put both parts into one <slotContent>.',
  },
  slot_content_misplaced: {
    message: '<slotContent> must be a direct child of a component tag.',
    fix: 'Move it there. To make it conditional, put the if on <slotContent> itself.',
  },
  slot_unknown: {
    severity: 'warning',
    message: '%component% has no slot named %name%, so this content is never shown.',
    fix: '%fix%',
  },
} satisfies Catalogue;
