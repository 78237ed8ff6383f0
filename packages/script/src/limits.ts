/** What one phrase may use. Past any of these it stops with an error that no `try` catches. */
export const LIMITS = {
  /** Unless the caller sets another time limit. */
  seconds: 120,
  /** Of the interpreter. The work of rules and tactics is bounded by time. */
  steps: 100_000_000,
  /** Calls that wait for a result. Tail calls do not count. */
  depth: 250_000,
  /** Functions of the script that wait for a tactic, one inside the other. */
  tacticDepth: 10_000,
  /** `try` blocks around one proof or definition, each of which can roll it back. */
  tryDepth: 1000,
  listLength: 1_000_000,
  stringLength: 4_000_000,
  /** Characters of a quotation, or of a string that is made into a term. */
  quotationLength: 200_000,
  numBits: 1 << 20,
  /** Of a term or a conclusion, counted as a tree. */
  termSize: 10_000_000,
  /** Characters printed. */
  output: 1_000_000,
  /** Characters of one script. */
  sourceLength: 16_000_000,
  /** Tokens of one phrase. */
  tokens: 500_000,
  /** Files loaded by one phrase, directly or not. */
  files: 1000,
  /** Files that load one another. */
  fileDepth: 50,
  /** Failed phrases of one script, when it is to go on after them. */
  failures: 2000,
  /** That one session keeps. */
  states: 100_000,
} as const
