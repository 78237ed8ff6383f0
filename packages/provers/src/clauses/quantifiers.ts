import { AP_TERM, AP_THM, BETA_CONV, CUT, SYM } from "@effect-hol/basics"
import { ASSUME, boolType, type Const, EQ_MP, mkComb, type Term, type Theorem, vsubst } from "@effect-hol/kernel"
import {
  type Binding,
  EXISTS,
  falseTerm,
  GEN,
  isExists,
  isForall,
  isUexists,
  mkExists,
  mkNeg,
  mkSelect,
  SELECT_RULE,
  SPEC,
  trueTerm,
} from "@effect-hol/logic"
import { clash, concluder, signedTerm } from "../signed.js"
import { analyseAtom, betaNormalize, chain, convertedBy } from "./atoms.js"
import { analyseConnective, unfold } from "./connectives.js"
import { type Analysis, type Consequence, follows } from "./consequence.js"
import { abbreviate } from "./symbols.js"

/** Whether the signed formula speaks of all values: `∀x. p` or `¬∃x. p`. */
export function isGeneral(formula: Term, positive: boolean): formula is Binding {
  return positive ? isForall(formula) : isExists(formula)
}

export function bodyAt({ rand }: Binding, value: Term): Term {
  return vsubst([[rand.bvar, value]], rand.body)
}

/** What a general formula says of one value. */
export function instanceOf(formula: Binding, positive: boolean, value: Term): Consequence {
  const instance = bodyAt(formula, value)
  return follows(instance, positive, () => {
    if (positive) return SPEC(value, ASSUME(formula))
    return concluder(instance, false)(CUT(EXISTS(formula, value, ASSUME(instance)), clash(formula)))
  })
}

/** `¬∀x. p ⊢ ∃x. ¬p` */
function counterinstance(formula: Binding): Theorem {
  const { bvar, body } = formula.rand
  const existential = mkExists(bvar, mkNeg(body))
  const holds = concluder(body, true)(CUT(EXISTS(existential, bvar, ASSUME(mkNeg(body))), clash(existential)))
  return concluder(existential, true)(CUT(GEN(bvar, holds), clash(formula)))
}

function skolemize(formula: Binding, positive: boolean): Consequence {
  const { bvar, body } = formula.rand
  const choice = mkSelect(bvar, signedTerm(body, positive)) as Binding
  const { short, unfold } = abbreviate(choice)
  return follows(bodyAt(formula, short), positive, () => {
    const chosen = SELECT_RULE(positive ? ASSUME(formula) : counterinstance(formula))
    const applied = EQ_MP(SYM(BETA_CONV(mkComb(choice.rand, choice))), chosen)
    const renamed = EQ_MP(AP_TERM(choice.rand, SYM(unfold())), applied)
    return EQ_MP(BETA_CONV(renamed.concl), renamed)
  })
}

const unfoldUnique = convertedBy((formula) => {
  const { rator, rand } = formula as Binding
  const unfolded = AP_THM(unfold(rator as Const), rand)
  return chain(unfolded, betaNormalize(unfolded.rhs!))
})

/** Takes apart everything but first-order atoms and formulas that speak of all values of a type other than `bool`. */
export const analyseFormula: Analysis = (formula, positive) => {
  if (isGeneral(formula, positive)) {
    if (formula.rand.bvar.type !== boolType) return undefined
    return [instanceOf(formula, positive, trueTerm), instanceOf(formula, positive, falseTerm)]
  }
  if (isGeneral(formula, !positive)) return [skolemize(formula, positive)]
  if (isUexists(formula)) return unfoldUnique(formula, positive)
  return analyseConnective(formula, positive) ?? analyseAtom(formula, positive)
}
