/** What is wrong with a member's name, if anything. The form and the API share this rule. */
export function nameProblem(name: string): string | null {
  return name.length >= 2 && name.length <= 40 ? null : 'A name has from 2 to 40 characters.';
}
