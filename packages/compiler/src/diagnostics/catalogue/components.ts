import type { Catalogue } from '../entry.js';

export const components = {
  class_syntax: {
    message: 'The file is not valid TypeScript. %reason%',
    fix: 'Correct the syntax.',
  },
  component_unknown: {
    message: 'There is no component named %name%.',
    fix: '%fix%',
    explanation:
      'A tag that starts with a capital letter names a component. Correct the name, add its template under the app folder, or list its package under `use` in `viewi.config.ts`.',
  },
  component_case: {
    severity: 'warning',
    message: '<%name%> is read as an HTML element, and not as the component %component%.',
    fix: 'Write <%component%>.',
  },
  component_duplicate: {
    message: 'There is already a component named %name%, in %other%.',
    fix: 'Rename one of them. To replace a component, use @OverrideComponent on a class of another name.',
  },
  component_name_invalid: {
    message: 'A component cannot be named %name%.',
    fix: 'Rename its class or file. A name starts with a letter from A to Z, and is not that of a built-in component.',
  },
  component_class_missing: {
    message: 'The file has a template beside it, but exports no class for it.',
    fix: 'Write export class %name% extends BaseComponent.',
  },
  component_base_unknown: {
    message: '%name% extends %base%, whose source is not part of the application.',
    fix: 'Extend BaseComponent or another component, with no mixin in between. List a package of components under "use" in viewi.config.ts.',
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
    message: 'Rendering would never end, because a component always contains itself: %chain%.',
    fix: 'Put an if or a foreach on one of the tags.',
  },
  package_not_found: {
    message: 'The package %name% is listed under "use", but is not installed.',
    fix: 'Install it, or take it off the list.',
  },
  prop_unknown: {
    message: '%component% has no public field named %name%.',
    fix: '%fix%',
    explanation:
      'An attribute on a component sets the public field of that name. Declare the field, or read `_props` in the component to take any attribute. An injected service is not a prop.',
  },
  prop_literal: {
    message: 'The prop %name% of %component% takes a %type%, and "%text%" is not one.',
    fix: 'Write %example%, or put an expression in braces: %name%="{…}".',
  },
  prop_missing: {
    message: '<%tag%> needs %what%.',
    fix: 'Write it as in %example%.',
  },
  ref_conflict: {
    message: '#%name% would overwrite the %what% %name% of %component%.',
    fix: 'Give the ref another name.',
    explanation: 'A ref is put into the field of its name, as well as into `_refs`.',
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
    message: '%component% has no %slot%, so this content is never shown.',
    fix: '%fix%',
    explanation: 'Correct the name, or add the `<slot>` to the template of that component.',
  },
} satisfies Catalogue;
