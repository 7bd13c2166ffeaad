import type { Catalogue } from '../entry.js';

export const expressions = {
  expression_unclosed: {
    message: 'This { is never closed.',
    fix: 'Add the }, or write \\{ for the character itself.',
  },
  expression_syntax: {
    message: 'This is not a valid expression: %reason%',
    fix: 'Correct it, or write \\{ if the brace is meant as text.',
  },
  expression_too_complex: {
    message: 'The expression is longer than %length% characters, or nested more than %depth% deep.',
    fix: 'Move it into a getter or a method.',
  },
  expression_double_braces: {
    message: 'Double braces are not part of the template syntax.',
    fix: 'Write {%code%} for text, or {@html %code%} for unescaped HTML.',
  },
  expression_arrow: {
    message: '-> is not an operator in TypeScript.',
    fix: 'Write . to read a member.',
  },
  expression_assigns: {
    message: 'Only an event handler may change state.',
    fix: 'To compare, write ===. Otherwise move the change into a method or a hook.',
  },
  expression_misplaced: {
    message: '%what% cannot be used here.',
    fix: 'Write {@html …} between tags, and {@json …} inside <script>. Elsewhere write {…}.',
  },
  shorthand_member: {
    message: '$%name% is short for {%name%} alone, and cannot be followed by %next%.',
    fix: 'Write {%suggestion%}, or {%name%}%next% if the rest is text.',
  },
  name_unknown: {
    message: '%component% has no member or variable named %name%.',
    fix: '%fix%',
  },
  name_private: {
    message: '%name% is private, so the template of %component% cannot see it.',
    fix: 'Make it public or protected.',
  },
  variable_readonly: {
    message: '%name% cannot be assigned to.',
    fix: 'Assign to a field of the component, or to a member such as list[index] or item.name.',
  },
  directive_value: {
    message: '%name% needs %what%.',
    fix: 'Write it as in %example%.',
  },
  directive_misplaced: {
    message: '%name% cannot be used on <%tag%>.',
    fix: '%fix%',
  },
  else_without_if: {
    message: '%name% does not follow a tag with if or else-if.',
    fix: 'Put it directly after one. If that tag has foreach too, write its if first.',
  },
  event_modifier_unknown: {
    message: '.%name% is not a modifier of (%event%).',
    fix: '%fix%',
  },
  model_target: {
    message: 'model needs something that can be assigned to.',
    fix: 'Name a field or a member, as in model="form.name".',
  },
} satisfies Catalogue;
