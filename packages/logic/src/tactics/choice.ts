// Removing the choice operator from a goal.
import { listMkAbs, SYM, tryRule } from "@effect-hol/basics"
import { boolType, REFL, type Theorem } from "@effect-hol/kernel"
import { genvar } from "@effect-hol/theory"
import { convOf } from "../conversions/conv.js"
import { BETA_CONV, BINDER_CONV, BINOP_CONV, CONV_RULE } from "../conversions/conversionals.js"
import { ONCE_DEPTH_CONV } from "../conversions/depth.js"
import { type Binding, isSelect } from "../formulas.js"
import { PURE_ONCE_REWRITE_CONV } from "../rewriting/rewrite.js"
import { SELECT_CONV, standardAxiom } from "../rules/classical.js"
import { RIGHT_BETAS } from "../rules/equality.js"
import { generalizeAll, specializeAtTypes } from "../rules/quantifiers.js"
import { freesByLastUse, subterms } from "../subterms.js"
import { MP_TAC, SPEC_TAC } from "./connectives.js"
import { converting } from "./equality.js"
import type { Tactic } from "./goal.js"
import { onGoal } from "./primitive.js"
import { ALL_TAC, THEN } from "./tacticals.js"

const asExistence = ONCE_DEPTH_CONV(
  convOf("SELECT_CONV", "", (term) => (term.type === boolType ? tryRule(() => SELECT_CONV(term)) : undefined)),
)

/** `⊢ ∀x. p ⇒ p[(@x. p)/x]` */
function property(choice: Binding): Theorem {
  return CONV_RULE(BINDER_CONV(BINOP_CONV(BETA_CONV)), specializeAtTypes([choice.rand], standardAxiom.choice()))
}

/** A choice is a function of its free variables, some of which may be bound in the goal. That function gets a name. */
function naming(choice: Binding): Tactic {
  const parameters = freesByLastUse(choice)
  const chooser = listMkAbs(parameters, choice)
  const applied = SYM(RIGHT_BETAS(parameters, REFL(chooser)))
  return THEN(
    MP_TAC(generalizeAll(parameters, property(choice))),
    parameters.length === 0 ? ALL_TAC : converting("SELECT_ELIM_TAC", PURE_ONCE_REWRITE_CONV([applied])),
    SPEC_TAC(chooser, genvar(chooser.type)),
  )
}

const nameChoices: Tactic = onGoal("SELECT_ELIM_TAC", ({ conclusion }) => {
  for (const part of subterms(conclusion)) if (isSelect(part)) return THEN(naming(part), nameChoices)
  return ALL_TAC
})

/**
 * Turns `p[@x. p]` into `∃x. p`, and any other choice into a new universal variable that has the choice's property.
 * It never fails, but the new goal may be stronger than the old.
 */
export const SELECT_ELIM_TAC: Tactic = THEN(converting("SELECT_ELIM_TAC", asExistence), nameChoices)
