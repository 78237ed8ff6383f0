import { aconv, mkVar, type Term, type Theorem, type Type } from "@effect-hol/kernel"
import { isConj, isDisj, isExists, isForall, isIff, isImp, isNeg } from "../formulas.js"
import { NOT_ELIM } from "../rules/disjunction-negation.js"
import { EQ_IMP_RULE, TRUTH } from "../rules/propositional.js"
import { specialize } from "../rules/quantifiers.js"
import { theoremsOf, UNDISCH_THEN } from "../tactics/assumptions.js"
import { ACCEPT_TAC, ANTS_TAC, DISJ1_TAC, DISJ2_TAC, EQ_TAC, EXISTS_TAC, MP_TAC } from "../tactics/connectives.js"
import { type Goal, goalFrees, type Tactic } from "../tactics/goal.js"
import { onGoal } from "../tactics/primitive.js"
import { FIRST, NO_TAC, THEN } from "../tactics/tacticals.js"
import { STRIP_ASSUME_TAC, STRIP_TAC } from "../tactics/theorem-tacticals.js"

function candidates(goal: Goal, type: Type): Term[] {
  const found = [...goalFrees(goal)].filter((variable) => variable.type === type)
  return found.length > 0 ? found : [mkVar("any", type)]
}

function waysToUse(goal: Goal, fact: Theorem): Tactic[] {
  const { concl } = fact
  const instead = (next: Tactic): Tactic => UNDISCH_THEN(concl, () => next)
  if (isForall(concl))
    return candidates(goal, concl.rand.bvar.type).map((value) => instead(STRIP_ASSUME_TAC(specialize(value, fact))))
  if (isIff(concl)) return EQ_IMP_RULE(fact).map((direction) => instead(THEN(MP_TAC(direction), ANTS_TAC)))
  return isImp(concl) || isNeg(concl) ? [instead(THEN(MP_TAC(isNeg(concl) ? NOT_ELIM(fact) : fact), ANTS_TAC))] : []
}

function search(choices: number): Tactic {
  return onGoal("bySearch", (goal) => {
    const { conclusion } = goal
    const facts = theoremsOf(goal)
    const known = [TRUTH, ...facts].find(({ concl }) => aconv(concl, conclusion))
    if (known !== undefined) return ACCEPT_TAC(known)
    if (isIff(conclusion)) return THEN(EQ_TAC, search(choices))
    if ([isForall, isConj, isImp, isNeg].some((test) => test(conclusion))) return THEN(STRIP_TAC, search(choices))
    if (choices === 0) return NO_TAC
    const ways = facts.flatMap((fact) => waysToUse(goal, fact))
    if (isDisj(conclusion)) ways.unshift(DISJ1_TAC, DISJ2_TAC)
    if (isExists(conclusion))
      ways.unshift(...candidates(goal, conclusion.rand.bvar.type).map((value) => EXISTS_TAC(value)))
    return FIRST(ways.map((way) => THEN(way, search(choices - 1))))
  })
}

/** A naive intuitionistic search that uses each fact once. It is enough for the first theorems, before any automation. */
export const bySearch: Tactic = search(4)
