import { failRule, SYM } from "@effect-hol/basics"
import { CUT } from "@effect-hol/basics/internal"
import { ASSUME, aconv, DEDUCT_ANTISYM_RULE, EQ_MP, INST, type Term, type Theorem } from "@effect-hol/kernel"
import { Falsity, Not, Or, p, q, r } from "../connectives.js"
import { falseTerm, isDisj, isImp, isNeg, mkDisj, mkImp, mkNeg } from "../formulas.js"
import { RIGHT_BETAS } from "./equality.js"
import { proForma } from "./pro-forma.js"
import { atP, atPQ, demandBoolean, discharge, MP, UNDISCH } from "./propositional.js"
import { generalize, specialize } from "./quantifiers.js"

const disjunction = proForma(() => {
  const unfolded = RIGHT_BETAS([p, q], Or.definition)
  const from = (side: Term): Theorem => {
    const cases = discharge(mkImp(p, r), discharge(mkImp(q, r), UNDISCH(ASSUME(mkImp(side, r)))))
    return EQ_MP(SYM(unfolded), generalize(r, cases))
  }
  return {
    /** `p ⊢ p ∨ q` and `q ⊢ p ∨ q` */
    fromLeft: from(p),
    fromRight: from(q),
    /** `p ∨ q ⊢ (p ⇒ r) ⇒ (q ⇒ r) ⇒ r` */
    cases: specialize(r, EQ_MP(unfolded, ASSUME(mkDisj(p, q)))),
  }
})

export function disjoinRight(theorem: Theorem, right: Term): Theorem {
  demandBoolean("DISJ1", right)
  return CUT(theorem, atPQ(disjunction().fromLeft, theorem.concl, right))
}

export function disjoinLeft(left: Term, theorem: Theorem): Theorem {
  demandBoolean("DISJ2", left)
  return CUT(theorem, atPQ(disjunction().fromRight, left, theorem.concl))
}

/**
 *     A ⊢ p ∨ q    B ⊢ r    C ⊢ r
 *     ─────────────────────────────
 *     A ∪ (B − {p}) ∪ (C − {q}) ⊢ r
 */
export function DISJ_CASES(either: Theorem, ifLeft: Theorem, ifRight: Theorem): Theorem {
  const { concl } = either
  if (!isDisj(concl)) failRule("DISJ_CASES", "the first theorem is not a disjunction", either)
  if (!aconv(ifLeft.concl, ifRight.concl))
    failRule("DISJ_CASES", "the cases have different conclusions", ifLeft, ifRight)
  const [left, right] = [concl.rator.rand, concl.rand]
  const cases = CUT(
    either,
    INST(
      [
        [p, left],
        [q, right],
        [r, ifLeft.concl],
      ],
      disjunction().cases,
    ),
  )
  return MP(MP(cases, discharge(left, ifLeft)), discharge(right, ifRight))
}

/** From `p ⊢ r` and `q ⊢ r`, gives `p ∨ q ⊢ r`. It takes the first hypothesis of each. */
export function SIMPLE_DISJ_CASES(ifLeft: Theorem, ifRight: Theorem): Theorem {
  const firstHyp = (theorem: Theorem): Term =>
    theorem.hyps[0] ?? failRule("SIMPLE_DISJ_CASES", "the theorem has no hypothesis", theorem)
  return DISJ_CASES(ASSUME(mkDisj(firstHyp(ifLeft), firstHyp(ifRight))), ifLeft, ifRight)
}

/** `F ⊢ p` */
const explosion = proForma(() => specialize(p, EQ_MP(Falsity.definition, ASSUME(falseTerm))))

const negation = proForma(() => {
  const unfolded = RIGHT_BETAS([p], Not.definition)
  const folded = SYM(unfolded)
  const equalsFalse = DEDUCT_ANTISYM_RULE(explosion(), UNDISCH(EQ_MP(unfolded, ASSUME(mkNeg(p)))))
  const negated = EQ_MP(folded, discharge(p, EQ_MP(ASSUME(equalsFalse.concl), ASSUME(p))))
  const toEquation = DEDUCT_ANTISYM_RULE(negated, equalsFalse)
  return { unfolded, folded, toEquation, fromEquation: SYM(toEquation) }
})

/** From `A ⊢ ¬p`, gives `A ⊢ p ⇒ F`. */
export function NOT_ELIM(theorem: Theorem): Theorem {
  const { concl } = theorem
  if (!isNeg(concl)) failRule("NOT_ELIM", "the theorem is not a negation", theorem)
  return EQ_MP(atP(negation().unfolded, concl.rand), theorem)
}

/** From `A ⊢ p ⇒ F`, gives `A ⊢ ¬p`. */
export function NOT_INTRO(theorem: Theorem): Theorem {
  const { concl } = theorem
  if (!isImp(concl) || concl.rand !== falseTerm)
    failRule("NOT_INTRO", "the theorem is not of the form p ==> F", theorem)
  return EQ_MP(atP(negation().folded, concl.rator.rand), theorem)
}

/** From `A ⊢ ¬p`, gives `A ⊢ p ⇔ F`. */
export function EQF_INTRO(theorem: Theorem): Theorem {
  const { concl } = theorem
  if (!isNeg(concl)) failRule("EQF_INTRO", "the theorem is not a negation", theorem)
  return EQ_MP(atP(negation().toEquation, concl.rand), theorem)
}

/** From `A ⊢ p ⇔ F`, gives `A ⊢ ¬p`. */
export function EQF_ELIM(theorem: Theorem): Theorem {
  if (theorem.rhs !== falseTerm) failRule("EQF_ELIM", "the theorem is not of the form p <=> F", theorem)
  return EQ_MP(atP(negation().fromEquation, theorem.lhs!), theorem)
}

export function explode(anything: Term, contradiction: Theorem): Theorem {
  demandBoolean("CONTR", anything)
  if (contradiction.concl !== falseTerm) failRule("CONTR", "the theorem's conclusion is not F", contradiction)
  return CUT(contradiction, atP(explosion(), anything))
}

/** From `A ⊢ p ⇒ q`, gives `A ⊢ ¬q ⇒ ¬p`. */
export function CONTRAPOS(theorem: Theorem): Theorem {
  const { concl } = theorem
  if (!isImp(concl)) failRule("CONTRAPOS", "the theorem is not an implication", theorem)
  return CUT(theorem, atPQ(contraposition(), concl.rator.rand, concl.rand))
}

const contraposition = proForma(() =>
  discharge(mkNeg(q), NOT_INTRO(discharge(p, MP(NOT_ELIM(ASSUME(mkNeg(q))), UNDISCH(ASSUME(mkImp(p, q))))))),
)
