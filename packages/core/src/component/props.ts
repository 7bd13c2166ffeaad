export type Props = Record<string, unknown>;

/** What a literal attribute becomes for a field. `text` is also for any other type. */
export type PropType = 'text' | 'number' | 'boolean';

/** The public fields of a component. */
export type PropTypes = Readonly<Record<string, PropType>>;

/** Gives the value of a literal on a dynamic tag, once the tag is known. A bare one has no text. */
export type LiteralReader = (name: string, text?: string) => unknown;

/** `undefined` if the text is no value of that type. */
export function convertLiteral(text: string, type: PropType): unknown {
  if (type === 'text') return text;
  if (type === 'boolean')
    return text === 'true' || text === '' || (text === 'false' ? false : undefined);
  return text.trim() === '' || Number.isNaN(Number(text)) ? undefined : Number(text);
}

export function componentLiterals(types: PropTypes = {}): LiteralReader {
  return (name, text) => {
    if (text === undefined) return true;
    return convertLiteral(text, Object.hasOwn(types, name) ? types[name] : 'text') ?? text;
  };
}
