import { AP_TERM, AP_THM, rand, rator, SYM } from "@effect-hol/basics"
import { BETA_CONV, CUT } from "@effect-hol/basics/internal"
import {
  type Abs,
  ASSUME,
  boolType,
  type Const,
  EQ_MP,
  INST,
  mkComb,
  mkEq,
  mkFunType,
  mkVar,
  mkVarType,
  type Term,
  type Theorem,
  vsubst,
} from "@effect-hol/kernel"
import {
  type Binding,
  ETA_CONV,
  EXISTS,
  falseTerm,
  GEN,
  isExists,
  isForall,
  isNeg,
  isUexists,
  mkExists,
  mkForall,
  mkSelect,
  proForma,
  SELECT_RULE,
  SPEC,
  trueTerm,
} from "@effect-hol/logic"
import { instanceAt } from "@effect-hol/logic/internal"
import { clash, concluder, signedTerm } from "../signed.js"
import { analyseAtom, betaNormalize, carry, chain, convertedBy } from "./atoms.js"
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

const A = mkVarType("A")
const [P, x] = [mkVar("P", mkFunType(A, boolType)), mkVar("x", A)]

const Px = mkComb(P, x)
const quantified = (quantifier: Term): Term => mkComb(rator(quantifier), P)
const [all, some] = [quantified(mkForall(x, Px)), quantified(mkExists(x, Px))]

/** `⊢ (λx. P x) = P` under the head of `term`, since the logic's rules want an abstraction there. */
function contracted(term: Term): Theorem {
  return AP_TERM(rator(term), ETA_CONV(rand(term)))
}

/** From a theorem that concludes `±P x`, makes a rule that puts in an abstraction and a value, and reduces. */
function quantifierRule(derive: () => Theorem): (predicate: Abs, value: Term) => Theorem {
  const general = proForma(derive)
  return (predicate, value) => {
    const pairs = [
      [mkVar("P", predicate.type), predicate],
      [mkVar("x", value.type), value],
    ] as const
    const applied = INST(pairs, instanceAt(new Map([[A, value.type]]), general()))
    const { concl } = applied
    return EQ_MP(isNeg(concl) ? AP_TERM(concl.rator, BETA_CONV(concl.rand)) : BETA_CONV(concl), applied)
  }
}

/** `¬∃ P ⊢ ¬P x` */
function noneHolds(): Theorem {
  const witnessed = EXISTS(mkExists(x, Px), x, ASSUME(Px))
  return concluder(Px, false)(CUT(EQ_MP(contracted(witnessed.concl), witnessed), clash(some)))
}

/** `∃ P, x = (@x. P x) ⊢ P x`, or `¬∀ P, x = (@x. ¬P x) ⊢ ¬P x` */
function chosenHolds(positive: boolean): Theorem {
  const claim = signedTerm(Px, positive)
  const existential = mkExists(x, claim)
  const exists = (): Theorem => {
    if (positive) return carry(SYM(contracted(existential)), true)
    const always = GEN(x, concluder(Px, true)(CUT(EXISTS(existential, x, ASSUME(claim)), clash(existential))))
    return concluder(existential, true)(CUT(EQ_MP(contracted(always.concl), always), clash(all)))
  }
  const chosen = SELECT_RULE(exists())
  const named = AP_TERM(P, SYM(ASSUME(mkEq(x, mkSelect(x, claim)))))
  return EQ_MP(positive ? named : AP_TERM(rator(chosen.concl), named), chosen)
}

const deniedInstance = quantifierRule(noneHolds)
const [witness, counterwitness] = [quantifierRule(() => chosenHolds(true)), quantifierRule(() => chosenHolds(false))]

/** What a general formula says of one value. */
export function instanceOf(formula: Binding, positive: boolean, value: Term): Consequence {
  return follows(bodyAt(formula, value), positive, () =>
    positive ? SPEC(value, ASSUME(formula)) : deniedInstance(formula.rand, value),
  )
}

function skolemize(formula: Binding, positive: boolean): Consequence {
  const { bvar } = formula.rand
  const { short, unfold } = abbreviate(mkSelect(bvar, signedTerm(mkComb(formula.rand, bvar), positive)))
  return follows(bodyAt(formula, short), positive, () =>
    CUT(unfold(), (positive ? witness : counterwitness)(formula.rand, short)),
  )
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
