import { failRule } from "@effect-hol/basics"
import { ASSUME, frees, INST, type Term, type Theorem, vfreeIn } from "@effect-hol/kernel"
import { type Binding, conjuncts, isExists, stripExists } from "../formulas.js"
import { findMatch } from "../matching/instantiate.js"
import { dischargeExistentially, existsAll } from "../rules/quantifiers.js"
import { theoremsOf } from "./assumptions.js"
import type { Tactic } from "./goal.js"
import { strengthen } from "./monotone.js"
import { tactic } from "./primitive.js"
import { ASM_SIMP_TAC } from "./rewriting.js"
import { REPEAT, THEN } from "./tacticals.js"

/** `⊢ instance ⇒ existential`, where the instance makes one conjunct one of the facts. */
function hinted(existential: Binding, facts: readonly Term[]): Theorem | undefined {
  const { variables, body } = stripExists(existential)
  for (const part of conjuncts(body)) {
    const settled = variables.filter((variable) => vfreeIn(variable, part))
    const fixed = frees(part).filter((variable) => !settled.includes(variable))
    const open = variables.filter((variable) => !settled.includes(variable))
    for (const fact of settled.length === 0 ? [] : facts) {
      const found = open.some((variable) => vfreeIn(variable, fact)) ? undefined : findMatch(fixed, part, fact)
      if (found === undefined || [...found.types].some(([from, to]) => from !== to)) continue
      const instance = INST(found.terms, existsAll(variables, ASSUME(body)))
      const [premise] = instance.hyps as [Term]
      return dischargeExistentially(open, premise, instance)
    }
  }
  return undefined
}

const takeHint: Tactic = tactic("HINT_EXISTS_TAC", (goal) => {
  const assumed = theoremsOf(goal).map(({ concl }) => concl)
  const outcome = strengthen(
    (part, { positive, premises }) =>
      positive && isExists(part) ? hinted(part, [...premises, ...assumed].flatMap(conjuncts)) : undefined,
    goal,
  )
  return outcome ?? failRule("HINT_EXISTS_TAC", "no assumption or antecedent suggests a witness")
})

/** Picks witnesses that make a conjunct of an existential an assumption or an antecedent. Fails if there are none. */
export const HINT_EXISTS_TAC: Tactic = THEN(takeHint, REPEAT(takeHint), ASM_SIMP_TAC())
