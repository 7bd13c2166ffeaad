import type { Catalogue } from '../entry.js';

export const expressions = {
  expression_unclosed: {
    message: 'This { is never closed.',
    fix: 'Add the }, or write \\{ for the character itself.',
  },
  expression_syntax: {
    message: 'This is not a valid expression. %reason%',
    fix: 'Write TypeScript here. For a { that is meant as text, write \\{.',
  },
  expression_too_complex: {
    message: 'The expression is nested too deeply, or is longer than %length% characters.',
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
  expression_entity: {
    message: '%entity% is not decoded in an expression.',
    fix: 'Write the character itself: &, < and > need no escaping in code.',
  },
  expression_assigns: {
    message: 'This expression changes a value, which only an event handler may do.',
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
    explanation:
      'A template sees the public and protected members of its class, its loop and slot variables, global entries, and globals of the language such as `Math`. It does not see imports, static members or globals of the browser: reach those through a field or a method. For a `$` that is meant as text, write `\\$`.',
  },
  name_private: {
    message: '%name% is private, so the template of %component% cannot see it.',
    fix: 'Make it public or protected.',
  },
  name_reserved: {
    message:
      'A %what% cannot be named %name%, because the code that Viewi generates uses that name.',
    fix: 'Give it another name, such as one without a $.',
    explanation:
      'Viewi adds static members such as `$id` and `$arguments` to components, services, stores and controllers, and compiles a template to code with variables such as `$$` and `$self`. The variables and imports of a `.ts` file may have these names.',
  },
  variable_readonly: {
    message: '%name% is not a field or a setter, so it cannot be assigned to.',
    fix: 'Assign to a field of the component, or to a member such as list[index] or item.name.',
  },
  directive_value: {
    message: '%name% needs %what%.',
    fix: 'Write it as in %example%.',
  },
  directive_misplaced: {
    message: '%name% cannot be used on <%tag%>.',
    fix: '%fix%',
    explanation:
      '`model` belongs on an input, a textarea, a select or a component, and takes the place of `value` and `checked`. `<slot>`, `<slotContent>`, a grouping `<template>` and the built-in components take only their own attributes.',
  },
  else_without_if: {
    message: '%name% does not follow a tag with if or else-if.',
    fix: 'Put it directly after one. If that tag has foreach too, write its if first.',
  },
  event_modifier_unknown: {
    message: '.%name% is not a modifier of (%event%).',
    fix: '%fix%',
    explanation:
      'An element takes `.prevent`, `.stop`, `.once`, `.self`, `.capture`, `.passive`, `.ctrl`, `.shift`, `.alt` and `.meta`, and on keyboard events a key such as `.enter`. A component takes `.once`.',
  },
  handler_not_called: {
    message: 'This names %name% but does not call it, so it has no effect.',
    fix: 'Write %name%(). Only a name that is the whole handler is called for you.',
  },
  model_target: {
    message: 'model needs something that can be assigned to.',
    fix: 'Name a field or a member, as in model="form.name", with no ?. in it.',
  },
} satisfies Catalogue;
