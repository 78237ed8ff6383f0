/**
 * The text of a term as it is written, backslashes included, for a rule or tactic to read when it knows the goal.
 * To splice terms, use the `term` template of `@effect-hol/syntax`.
 */
export function hol(strings: TemplateStringsArray): string {
  if (strings.raw.length > 1) throw new TypeError("hol`...` takes no splices; use term`...`")
  return strings.raw[0]!
}
