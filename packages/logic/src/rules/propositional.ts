// Each rule instantiates a theorem proved once about the variables p, q and r, and discharges its premises against it.

import { AP_TERM, AP_THM, failRule, listMkAbs, SYM } from "@effect-hol/basics"
import { BETA_CONV, CUT } from "@effect-hol/basics/internal"
import {
  ABS,
  type Abs,
  ASSUME,
  aconv,
  boolType,
  DEDUCT_ANTISYM_RULE,
  EQ_MP,
  INST,
  MK_COMB,
  mkAbs,
  mkEq,
  REFL,
  type Term,
  type Theorem,
  TRANS,
  type Var,
} from "@effect-hol/kernel"
import { And, Implies, Or, p, q, r, Truth } from "../connectives.js"
import { isConj, isImp, mkConj, mkImp, trueTerm } from "../formulas.js"
import { MK_BINOP, RIGHT_BETAS } from "./equality.js"
import { proForma } from "./pro-forma.js"

export function atP(theorem: Theorem, first: Term): Theorem {
  return INST([[p, first]], theorem)
}

export function atPQ(theorem: Theorem, first: Term, second: Term): Theorem {
  return INST(
    [
      [p, first],
      [q, second],
    ],
    theorem,
  )
}

export function demandBoolean(rule: string, term: Term): void {
  if (term.type !== boolType) failRule(rule, "the term is not of type bool", term, term.type)
}

/** `⊢ T` */
export const TRUTH: Theorem = proForma(() => EQ_MP(SYM(Truth.definition), REFL(mkAbs(p, p))))()

/** From `A ⊢ p`, gives `A ⊢ p ⇔ T`. */
export function EQT_INTRO(theorem: Theorem): Theorem {
  return theorem.hyps.includes(trueTerm)
    ? EQ_MP(SYM(atP(truthDropped(), theorem.concl)), theorem)
    : DEDUCT_ANTISYM_RULE(theorem, TRUTH)
}

/** `⊢ (p ⇔ T) ⇔ p` */
const truthDropped = proForma(() => {
  const introduced = DEDUCT_ANTISYM_RULE(ASSUME(p), TRUTH)
  return DEDUCT_ANTISYM_RULE(introduced, EQ_MP(SYM(ASSUME(introduced.concl)), TRUTH))
})

/** From `A ⊢ p ⇔ T`, gives `A ⊢ p`. */
export function EQT_ELIM(theorem: Theorem): Theorem {
  if (theorem.rhs !== trueTerm) failRule("EQT_ELIM", "the theorem is not of the form p <=> T", theorem)
  return EQ_MP(atP(truthDropped(), theorem.lhs!), theorem)
}

const conjunction = proForma(() => {
  const unfolded = RIGHT_BETAS([p, q], And.definition)
  const pick = (unfolded.rhs as Term & { rand: Abs }).rand.bvar
  const both = ABS(pick, MK_COMB(AP_TERM(pick, EQT_INTRO(ASSUME(p))), EQT_INTRO(ASSUME(q))))
  const opened = EQ_MP(unfolded, ASSUME(mkConj(p, q)))
  const project = (chosen: Var): Theorem => {
    const selector = listMkAbs([p, q], chosen)
    const applied = AP_THM(opened, selector)
    const evaluate = (side: Term, args: Term[]): Theorem => TRANS(BETA_CONV(side), RIGHT_BETAS(args, REFL(selector)))
    return EQT_ELIM(
      TRANS(TRANS(SYM(evaluate(applied.lhs!, [p, q])), applied), evaluate(applied.rhs!, [trueTerm, trueTerm])),
    )
  }
  const [first, second] = [project(p), project(q)]
  return {
    /** `p ∧ q ⊢ p` and `p ∧ q ⊢ q` */
    first,
    second,
    /** `p ⊢ q ⇔ p ∧ q` */
    joined: DEDUCT_ANTISYM_RULE(second, EQ_MP(SYM(unfolded), both)),
  }
})

/**
 *     A ⊢ p    B ⊢ q
 *     ──────────────
 *     A ∪ B ⊢ p ∧ q
 */
export function CONJ(left: Theorem, right: Theorem): Theorem {
  return EQ_MP(CUT(left, atPQ(conjunction().joined, left.concl, right.concl)), right)
}

function conjunct(rule: string, which: "first" | "second", theorem: Theorem): Theorem {
  const { concl } = theorem
  if (!isConj(concl)) failRule(rule, "the theorem is not a conjunction", theorem)
  return CUT(theorem, atPQ(conjunction()[which], concl.rator.rand, concl.rand))
}

/** From `A ⊢ p ∧ q`, gives `A ⊢ p`. */
export function CONJUNCT1(theorem: Theorem): Theorem {
  return conjunct("CONJUNCT1", "first", theorem)
}

/** From `A ⊢ p ∧ q`, gives `A ⊢ q`. */
export function CONJUNCT2(theorem: Theorem): Theorem {
  return conjunct("CONJUNCT2", "second", theorem)
}

export function CONJ_PAIR(theorem: Theorem): [Theorem, Theorem] {
  return [CONJUNCT1(theorem), CONJUNCT2(theorem)]
}

/** Every conjunct, however they are bracketed, left to right. */
export function CONJUNCTS(theorem: Theorem): Theorem[] {
  const found: Theorem[] = []
  const pending = [theorem]
  for (let next = pending.pop(); next !== undefined; next = pending.pop()) {
    if (isConj(next.concl)) pending.push(CONJUNCT2(next), CONJUNCT1(next))
    else found.push(next)
  }
  return found
}

/** The conjunction of the theorems, bracketed to the right. Fails if there are none. */
export function LIST_CONJ(theorems: readonly Theorem[]): Theorem {
  if (theorems.length === 0) failRule("LIST_CONJ", "the list is empty")
  return theorems.reduceRight((right, left) => CONJ(left, right))
}

const implication = proForma(() => {
  const unfolded = RIGHT_BETAS([p, q], Implies.definition)
  const folded = SYM(unfolded)
  const { first, second, joined } = conjunction()
  const detached = CUT(EQ_MP(SYM(EQ_MP(unfolded, ASSUME(mkImp(p, q)))), ASSUME(p)), second)
  const weakened = EQ_MP(folded, DEDUCT_ANTISYM_RULE(EQ_MP(joined, ASSUME(q)), first))
  return {
    /** `⊢ (p ∧ q ⇔ p) ⇔ p ⇒ q` */
    folded,
    /** `p ⊢ p ⇒ q ⇔ q` */
    detached: DEDUCT_ANTISYM_RULE(weakened, detached),
  }
})

/**
 *     A ⊢ p ⇒ q    B ⊢ p
 *     ──────────────────
 *         A ∪ B ⊢ q
 */
export function MP(conditional: Theorem, antecedent: Theorem): Theorem {
  const { concl } = conditional
  if (!isImp(concl)) failRule("MP", "the first theorem is not an implication", conditional)
  if (!aconv(concl.rator.rand, antecedent.concl)) {
    failRule("MP", "the second theorem is not the antecedent of the first", concl.rator.rand, antecedent.concl)
  }
  return EQ_MP(CUT(antecedent, atPQ(implication().detached, concl.rator.rand, concl.rand)), conditional)
}

export function discharge(antecedent: Term, theorem: Theorem): Theorem {
  demandBoolean("DISCH", antecedent)
  const { first, joined } = conjunction()
  const { concl } = theorem
  const both = EQ_MP(atPQ(joined, antecedent, concl), theorem)
  return EQ_MP(atPQ(implication().folded, antecedent, concl), DEDUCT_ANTISYM_RULE(both, atPQ(first, antecedent, concl)))
}

/** Discharges every hypothesis; the last in order becomes the outermost antecedent. */
export function DISCH_ALL(theorem: Theorem): Theorem {
  return theorem.hyps.reduce((result, hyp) => discharge(hyp, result), theorem)
}

/** From `A ⊢ p ⇒ q`, gives `A ∪ {p} ⊢ q`. */
export function UNDISCH(theorem: Theorem): Theorem {
  const { concl } = theorem
  if (!isImp(concl)) failRule("UNDISCH", "the theorem is not an implication", theorem)
  return EQ_MP(atPQ(implication().detached, concl.rator.rand, concl.rand), theorem)
}

export function UNDISCH_ALL(theorem: Theorem): Theorem {
  let result = theorem
  while (isImp(result.concl)) result = UNDISCH(result)
  return result
}

/** From `A ⊢ p ⇒ q` and `B ⊢ q ⇒ p`, gives `A ∪ B ⊢ p ⇔ q`. */
export function IMP_ANTISYM_RULE(forward: Theorem, backward: Theorem): Theorem {
  const [there, back] = [forward.concl, backward.concl]
  if (!isImp(there) || !isImp(back) || !aconv(there.rand, back.rator.rand) || !aconv(there.rator.rand, back.rand)) {
    failRule("IMP_ANTISYM_RULE", "the theorems are not an implication and its converse", forward, backward)
  }
  return MP(MP(atPQ(antisymmetry(), there.rator.rand, there.rand), forward), backward)
}

/** `⊢ (p ⇒ q) ⇒ (q ⇒ p) ⇒ (p ⇔ q)` */
const antisymmetry = proForma(() => {
  const [there, back] = [mkImp(p, q), mkImp(q, p)]
  return discharge(there, discharge(back, DEDUCT_ANTISYM_RULE(UNDISCH(ASSUME(back)), UNDISCH(ASSUME(there)))))
})

/** From `A ⊢ p ⇔ q`, gives `A ⊢ p ⇒ q` and `A ⊢ q ⇒ p`. */
export function EQ_IMP_RULE(theorem: Theorem): [Theorem, Theorem] {
  const { lhs, rhs } = theorem
  if (lhs?.type !== boolType) failRule("EQ_IMP_RULE", "the theorem is not an equivalence", theorem)
  return [CUT(theorem, atPQ(directions().forward, lhs, rhs!)), CUT(theorem, atPQ(directions().backward, lhs, rhs!))]
}

const directions = proForma(() => {
  const equivalence = ASSUME(mkEq(p, q))
  return {
    forward: discharge(p, EQ_MP(equivalence, ASSUME(p))),
    backward: discharge(q, EQ_MP(SYM(equivalence), ASSUME(q))),
  }
})

/** From `A ⊢ p ⇒ q` and `B ⊢ q ⇒ r`, gives `A ∪ B ⊢ p ⇒ r`. */
export function IMP_TRANS(first: Theorem, second: Theorem): Theorem {
  const [left, right] = [first.concl, second.concl]
  if (!isImp(left) || !isImp(right) || !aconv(left.rand, right.rator.rand)) {
    failRule("IMP_TRANS", "the theorems are not implications that meet in the middle", first, second)
  }
  return MP(
    MP(
      INST(
        [
          [p, left.rator.rand],
          [q, left.rand],
          [r, right.rand],
        ],
        transitivity(),
      ),
      first,
    ),
    second,
  )
}

const transitivity = proForma(() => {
  const [first, second] = [mkImp(p, q), mkImp(q, r)]
  return discharge(first, discharge(second, discharge(p, MP(ASSUME(second), UNDISCH(ASSUME(first))))))
})

/** From `A ⊢ p ⇔ p'` and `B ⊢ q ⇔ q'`, gives `A ∪ B ⊢ p ∧ q ⇔ p' ∧ q'`. */
export function MK_CONJ(left: Theorem, right: Theorem): Theorem {
  return MK_BINOP(And.term, left, right)
}

/** `MK_CONJ` for disjunction. */
export function MK_DISJ(left: Theorem, right: Theorem): Theorem {
  return MK_BINOP(Or.term, left, right)
}
