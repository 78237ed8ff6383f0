import { failRule } from "@effect-hol/basics"
import { ASSUME, type Term, type Theorem } from "@effect-hol/kernel"
import { CONJ, conjuncts, GENL, isConj, isForall, mkNeg, stripForall } from "@effect-hol/logic"
import { analyseConnective } from "./clauses/connectives.js"
import { type Consequence, follows } from "./clauses/consequence.js"
import { Encoding } from "./sat/encoding.js"
import type { Search } from "./search.js"
import { concluder } from "./signed.js"

/** A value for each atom. */
export type Assignment = ReadonlyMap<Term, boolean>

/** The assumption that the goal is false. */
export function denialOf(goal: Term): Consequence {
  return follows(goal, false, () => ASSUME(mkNeg(goal)))
}

/** Proves the formula, under its outer universal quantifiers, or gives values of its atoms that make it false. */
export function* decideTautology(formula: Term): Search<Theorem | Assignment> {
  const { variables, body } = stripForall(formula)
  const encoding = new Encoding(analyseConnective)
  yield* encoding.assert(denialOf(body))
  const empty = yield* encoding.solver.solve()
  if (empty !== undefined) return GENL(variables, concluder(body, true)(yield* encoding.replay(empty)))
  const assignment = new Map<Term, boolean>()
  encoding.formulas.forEach((part, variable) => {
    if (analyseConnective(part, true) === undefined) assignment.set(part, encoding.solver.isTrue(2 * variable))
  })
  return assignment
}

export function* proveTautology(formula: Term): Search<Theorem> {
  const { variables, body } = stripForall(formula)
  const parts = conjuncts(body)
  if (parts.some(isForall)) {
    const proofs = new Map<Term, Theorem>()
    for (const part of parts) proofs.set(part, yield* proveTautology(part))
    const join = (term: Term): Theorem =>
      isConj(term) ? CONJ(join(term.rator.rand), join(term.rand)) : proofs.get(term)!
    return GENL(variables, join(body))
  }
  const answer = yield* decideTautology(formula)
  if ("concl" in answer) return answer
  const literals = Array.from(answer, ([atom, value]) => (value ? atom : mkNeg(atom)))
  const reason =
    literals.length === 0 ? "the formula is false" : "the formula is no tautology: it is false when these hold"
  return failRule("TAUT", reason, ...literals)
}
