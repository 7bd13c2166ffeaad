import { DevalueError, parse, stringify } from 'devalue';

/** `subject` is what `value` is called in an error, such as `CartStore`. */
export function encode(value: unknown, subject: string): string {
  try {
    return stringify(value);
  } catch (error) {
    if (!(error instanceof DevalueError)) throw error;
    const type = (error.value as object | undefined)?.constructor?.name;
    const problem = type && type !== 'Object' ? `it is of the class ${type}` : error.message;
    // eslint-disable-next-line preserve-caught-error -- the cause holds the visitor's whole state
    throw new TypeError(
      `${subject}${error.path} cannot be stored or sent: ${problem}. ` +
        'Use primitives, plain objects, arrays, Date, Map and Set.',
    );
  }
}

export function decode<T = Record<string, unknown>>(text: string): T {
  return parse(text) as T;
}
