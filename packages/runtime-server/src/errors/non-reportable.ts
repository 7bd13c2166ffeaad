/** A class of errors, abstract or not. */
export type ErrorClass = abstract new (...args: never[]) => unknown;

/** Keeps the errors of a class, and of its subclasses, from every reporter. */
export function NonReportable(errorClass: ErrorClass): void {
  Object.assign(errorClass, { $isNonReportable: true });
}

/** @internal */
export function isNonReportable(error: unknown): boolean {
  const type = (error as object | null | undefined)?.constructor;
  return (type as { $isNonReportable?: true } | undefined)?.$isNonReportable === true;
}
