import type { Catalogue } from '../entry.js';

export const types = {
  tsconfig_invalid: {
    message: 'TypeScript cannot use these settings. %reason%',
    fix: 'Correct tsconfig.json, or install what it names.',
  },
  type_error: {
    message: '%reason%',
    fix: 'Correct the code or its types. This is error TS%number% of TypeScript.',
    explanation: 'An error in a `.ts` file, as `tsc` or an editor would show it.',
  },
  type_expression: {
    message: '%reason%',
    fix: 'Correct the expression, or the types in the class. This is error TS%number% of TypeScript.',
    explanation:
      'An expression or a handler in a template breaks a rule of TypeScript, such as by reading a member that is not there or passing a wrong argument.',
  },
  type_nullable: {
    message: '%reason%',
    fix: 'Test it with an if on this tag or one around it, or write ?. after it.',
    explanation:
      'A template reads a member of a value that may be `null` or `undefined`, or calls such a value.',
  },
  type_loop: {
    message: 'foreach needs an array, an iterable, a Map or an object. %reason%',
    fix: 'Give it one. To count, write foreach="Array(count).keys() as index".',
  },
  type_prop: {
    message: '%what% does not fit the type that %component% declares. %reason%',
    fix: 'Pass a value of that type, in braces unless it is text, or change the field in %component%.',
  },
  type_handler: {
    message: 'This is not a function that can be called with the %event% event. %reason%',
    fix: 'Name a method that takes the event or nothing, or write a call such as save(item).',
  },
  type_model: {
    message: 'The model cannot take what %what% gives it. %reason%',
    fix: '%fix%',
    explanation:
      'A control writes to its model, so the field must have room for all that it can write. [Type checking](type-checking.md#models) lists that for each control.',
  },
  type_ref: {
    message: 'The field %name% cannot hold what #%name% marks. %reason%',
    fix: 'Give the field the type of this element or component.',
  },
  type_tag: {
    message: 'A dynamic tag needs a name or a component class. %reason%',
    fix: 'Type the value as string or ComponentClass.',
  },
} satisfies Catalogue;
