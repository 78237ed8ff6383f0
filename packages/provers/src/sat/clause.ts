import type { Theorem } from "@effect-hol/kernel"
import type { Search } from "../search.js"

/** Twice the variable's number, plus one if it is negated. */
export type Literal = number

export const NO_LITERAL: Literal = -1

/** Why a given clause holds: `conclusion`, or `F` if there is none, from the opposites of its other literals. */
export interface Given {
  readonly conclusion: Literal
  readonly prove: () => Theorem | Search<Theorem>
}

export class Clause {
  /** The number of decision levels that a learnt clause spanned: the fewer, the more useful. */
  glue = 0
  forgotten = false

  constructor(
    readonly literals: Literal[],
    /** A derived clause is the first premise resolved with each further one, which holds the matching pivot. */
    readonly premises: readonly Clause[],
    readonly pivots: readonly Literal[],
    readonly given?: Given,
  ) {}
}

export function givenClause(literals: Literal[], given: Given): Clause {
  return new Clause(literals, [], [], given)
}
