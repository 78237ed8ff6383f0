import type { Term, Theorem } from "@effect-hol/kernel"
import { isNeg } from "@effect-hol/logic"
import { dropDoubleNegation, dropDoubleNegationInHypothesis, type Signed } from "../signed.js"
import { onDemand } from "./on-demand.js"

/** A disjunction that follows from a signed formula. No case is itself a negation. */
export interface Consequence {
  readonly cases: readonly Signed[]
  /** From the formula and the opposites of the other cases, the last case, or `F` if there is none. */
  readonly prove: () => Theorem
}

/** Says what a signed formula amounts to, or gives undefined for one that is to be left whole. */
export type Analysis = (formula: Term, positive: boolean) => readonly Consequence[] | undefined

/** Moves the cases' outer negations into their signs. The proof is made only if a refutation turns out to need it. */
export function consequence(given: readonly Signed[], derive: () => Theorem): Consequence {
  const repairs: ((theorem: Theorem) => Theorem)[] = []
  const cases = given.map(({ formula, positive }, index) => {
    const last = index === given.length - 1
    for (; isNeg(formula); formula = formula.rand, positive = !positive) {
      const inner = formula.rand
      if (last && !positive) repairs.push((theorem) => dropDoubleNegation(inner, theorem))
      if (!last && positive) repairs.push((theorem) => dropDoubleNegationInHypothesis(inner, theorem))
    }
    return { formula, positive }
  })
  return { cases, prove: onDemand(() => repairs.reduce((theorem, repair) => repair(theorem), derive())) }
}

/** A consequence with one case. */
export function follows(formula: Term, positive: boolean, derive: () => Theorem): Consequence {
  return consequence([{ formula, positive }], derive)
}
