import { SequentMap } from "@effect-hol/basics/internal"
import { sameTerm, type Theorem } from "@effect-hol/kernel"

function areInterchangeable(left: Theorem, right: Theorem): boolean {
  return (
    sameTerm(left.concl, right.concl) &&
    left.hyps.every((hyp, at) => sameTerm(hyp, right.hyps[at]!)) &&
    left.axioms.length === right.axioms.length &&
    left.axioms.every((axiom, at) => axiom === right.axioms[at])
  )
}

/**
 * The nodes of the theorems encoded so far, by statement. Tactics prove many a statement twice in different ways, and
 * one proof will do where the names of bound variables and the axioms are the same too.
 */
export class KnownProofs {
  readonly #byStatement = new SequentMap<{ readonly theorem: Theorem; readonly id: number }>()

  find(theorem: Theorem): number | undefined {
    const known = this.#byStatement.get(theorem)
    return known !== undefined && areInterchangeable(known.theorem, theorem) ? known.id : undefined
  }

  add(theorem: Theorem, id: number): number {
    this.#byStatement.set(theorem, { theorem, id })
    return id
  }
}
