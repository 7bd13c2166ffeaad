/** Whether an option, radio button or checkbox with this value stands for the model's value. */
export function isSameChoice(model: unknown, value: unknown): boolean {
  if (Object(model) === model || Object(value) === value) return model === value;
  return String(model ?? '') === String(value ?? '');
}

/** For a model that holds several values, as an array or a set. */
export function isCollection(model: unknown): model is Iterable<unknown> {
  return Array.isArray(model) || model instanceof Set;
}

export function isChosen(model: unknown, value: unknown): boolean {
  if (!isCollection(model)) return isSameChoice(model, value);
  return [...model].some((item) => isSameChoice(item, value));
}

export function isChecked(type: string, model: unknown, value: unknown): boolean {
  if (type === 'radio') return isSameChoice(model, value);
  return isCollection(model) ? isChosen(model, value) : Boolean(model);
}
