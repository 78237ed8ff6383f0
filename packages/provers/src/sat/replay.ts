import { CUT } from "@effect-hol/basics/internal"
import { spend } from "@effect-hol/core"
import type { Term, Theorem } from "@effect-hol/kernel"
import { bottomUp, type Search } from "../search.js"
import { clash, concluder } from "../signed.js"
import { type Clause, type Literal, NO_LITERAL } from "./clause.js"

/** Proves `F` by the resolutions that gave the empty clause. `formulas` says what each variable stands for. */
export function* replayResolutions(empty: Clause, formulas: readonly Term[]): Search<Theorem> {
  /** For each clause, the forms that it has been proved in, by the literal that is the conclusion. */
  const proved = new Map<Clause, Map<Literal, Theorem>>()
  const concluders = new Map<Literal, (absurd: Theorem) => Theorem>()

  function concluding(clause: Clause, literal: Literal): Theorem {
    const forms = proved.get(clause)!
    let theorem = forms.get(literal)
    if (theorem !== undefined) return theorem
    if (literal === NO_LITERAL) {
      const [conclusion, known] = forms.entries().next().value!
      theorem = CUT(known, clash(formulas[conclusion >> 1]!))
    } else {
      if (!concluders.has(literal)) concluders.set(literal, concluder(formulas[literal >> 1]!, (literal & 1) === 0))
      theorem = concluders.get(literal)!(concluding(clause, NO_LITERAL))
    }
    forms.set(literal, theorem)
    return theorem
  }

  function derive({ premises, pivots, literals }: Clause): [Literal, Theorem] {
    // A conclusion that survives the chain can stay where it is.
    const first = proved.get(premises[0]!)!.keys().next().value!
    const conclusion = literals.includes(first) ? first : NO_LITERAL
    let theorem = concluding(premises[0]!, conclusion)
    for (let at = 0; at < pivots.length; at++) theorem = CUT(concluding(premises[at + 1]!, pivots[at]!), theorem)
    // The chain may have brought the conclusion's opposite in as a hypothesis.
    const mixed = premises.some((premise, at) => at > 0 && premise.literals.includes(conclusion))
    return mixed ? [NO_LITERAL, CUT(theorem, clash(formulas[conclusion >> 1]!))] : [conclusion, theorem]
  }

  const needed = bottomUp(
    empty,
    ({ premises }) => premises,
    (clause) => proved.has(clause),
  )
  for (const clause of needed) {
    spend(clause.premises.length + 1)
    const { given } = clause
    if (given === undefined) proved.set(clause, new Map([derive(clause)]))
    else {
      const proof = given.prove()
      proved.set(clause, new Map([[given.conclusion, "next" in proof ? yield* proof : proof]]))
    }
    if (proved.size % 16 === 0) yield
  }
  return concluding(empty, NO_LITERAL)
}
