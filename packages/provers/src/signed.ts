// A clause l₁ ∨ … ∨ lₙ is proved as the theorem ¬l₁, …, ¬lₙ ⊢ F, so that the kernel's own handling of hypotheses
// does the reordering and merging, and a resolution is a cut.
import { CUT } from "@effect-hol/basics/internal"
import {
  ASSUME,
  boolType,
  DEDUCT_ANTISYM_RULE,
  EQ_MP,
  INST,
  mkEq,
  mkVar,
  type Term,
  type Theorem,
  type Var,
} from "@effect-hol/kernel"
import { CCONTR, CONTR, DISCH, falseTerm, MP, mkNeg, NOT_ELIM, NOT_INTRO, proForma } from "@effect-hol/logic"

/** A formula or its negation. */
export interface Signed {
  readonly formula: Term
  readonly positive: boolean
}

export function signedTerm(formula: Term, positive: boolean): Term {
  return positive ? formula : mkNeg(formula)
}

export const p: Var = mkVar("p", boolType)

/** From `A ⊢ ¬p` and `B ⊢ p`, gives `A ∪ B ⊢ F`. */
export function contradict(denial: Theorem, claim: Theorem): Theorem {
  return MP(NOT_ELIM(denial), claim)
}

/** From `A ⊢ F`, gives `A − {±formula} ⊢ ∓formula`, by the derived rules. */
export function denyAssumed(formula: Term, positive: boolean, absurd: Theorem): Theorem {
  return positive ? NOT_INTRO(DISCH(formula, absurd)) : CCONTR(formula, absurd)
}

const clashing = proForma(() => contradict(ASSUME(mkNeg(p)), ASSUME(p)))
const exploding = proForma(() => CONTR(p, ASSUME(falseTerm)))

/** `⊢ (±p ⇔ F) ⇔ ∓p` */
function falsified(positive: boolean): () => Theorem {
  return proForma(() => {
    const claim = signedTerm(p, positive)
    const denied = denyAssumed(p, positive, EQ_MP(ASSUME(mkEq(claim, falseTerm)), ASSUME(claim)))
    return DEDUCT_ANTISYM_RULE(DEDUCT_ANTISYM_RULE(CONTR(claim, ASSUME(falseTerm)), clashing()), denied)
  })
}

const [falsifiedClaim, falsifiedDenial] = [falsified(true), falsified(false)]

/** `formula, ¬formula ⊢ F` */
export function clash(formula: Term): Theorem {
  return INST([[p, formula]], clashing())
}

/** The rule that turns `A ⊢ F` into `A − {∓formula} ⊢ ±formula`. Each use takes two inferences. */
export function concluder(formula: Term, positive: boolean): (absurd: Theorem) => Theorem {
  const restated = INST([[p, formula]], positive ? falsifiedDenial() : falsifiedClaim())
  const exploded = INST([[p, signedTerm(formula, !positive)]], exploding())
  return (absurd) => EQ_MP(restated, DEDUCT_ANTISYM_RULE(exploded, absurd))
}

const doubled = proForma(() => denyAssumed(mkNeg(p), true, clashing()))
const undoubled = proForma(() => CCONTR(p, clash(mkNeg(p))))

/** Trades the hypothesis `¬¬formula` for `formula`. */
export function dropDoubleNegationInHypothesis(formula: Term, theorem: Theorem): Theorem {
  return CUT(INST([[p, formula]], doubled()), theorem)
}

/** From `A ⊢ ¬¬formula`, gives `A ⊢ formula`. */
export function dropDoubleNegation(formula: Term, theorem: Theorem): Theorem {
  return CUT(theorem, INST([[p, formula]], undoubled()))
}
