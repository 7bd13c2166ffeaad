/** Its whole value is code, with or without braces. */
export function isDirective(name: string): boolean {
  return /^(if|else-if|foreach|model)$|^(class|style)\.|^\(/i.test(name);
}
