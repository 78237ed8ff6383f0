import {
  ASSUME,
  aconv,
  BETA,
  DEDUCT_ANTISYM_RULE,
  EQ_MP,
  equalityOn,
  INST,
  MK_COMB,
  mkComb,
  REFL,
  type Term,
  type Theorem,
} from "@effect-hol/kernel"
import { failRule } from "./failure.js"

/**
 *       A ⊢ x = y
 *     ─────────────
 *     A ⊢ f x = f y
 */
export function AP_TERM(operator: Term, theorem: Theorem): Theorem {
  return MK_COMB(REFL(operator), theorem)
}

/**
 *       A ⊢ f = g
 *     ─────────────
 *     A ⊢ f x = g x
 */
export function AP_THM(theorem: Theorem, arg: Term): Theorem {
  return MK_COMB(theorem, REFL(arg))
}

/**
 *     A ⊢ l = r
 *     ─────────
 *     A ⊢ r = l
 */
export function SYM(theorem: Theorem): Theorem {
  const same = REFL(theorem.lhs ?? failRule("SYM", "the theorem is not an equation", theorem))
  return EQ_MP(MK_COMB(AP_TERM(equalityOn(same.lhs!.type), theorem), same), same)
}

/**
 *     ────────────────────
 *     ⊢ (λx. t) u = t[u/x]
 */
export function BETA_CONV(term: Term): Theorem {
  if (term.kind !== "comb" || term.rator.kind !== "abs") failRule("BETA_CONV", "the term is not a beta-redex", term)
  const { bvar } = term.rator
  return bvar === term.rand ? BETA(term) : INST([[bvar, term.rand]], BETA(mkComb(term.rator, bvar)))
}

/**
 *       A ⊢ p    B ⊢ q
 *     ─────────────────   even if p is not in B
 *     A ∪ (B − {p}) ⊢ q
 */
export function CUT(lemma: Theorem, theorem: Theorem): Theorem {
  return EQ_MP(DEDUCT_ANTISYM_RULE(lemma, theorem), lemma)
}

/** `CUT` if the lemma's conclusion is a hypothesis of the theorem, and otherwise the theorem as it is. */
export function PROVE_HYP(lemma: Theorem, theorem: Theorem): Theorem {
  return theorem.hyps.some((hyp) => aconv(hyp, lemma.concl)) ? CUT(lemma, theorem) : theorem
}

/**
 *        A ⊢ q
 *     ───────────
 *     A ∪ {p} ⊢ q
 */
export function ADD_ASSUM(hypothesis: Term, theorem: Theorem): Theorem {
  return CUT(ASSUME(hypothesis), theorem)
}
