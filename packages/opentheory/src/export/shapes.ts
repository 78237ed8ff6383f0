// The kernel records only its ten rules. An article has commands for some derived ones, which are recognised here.
import { equalityConstant, type ProofStep, type Term, type Theorem, type Var } from "@effect-hol/kernel"

function isRefl({ proof }: Theorem): boolean {
  return proof?.rule === "REFL"
}

/** The premise of `SYM`, if `EQ_MP(left, right)` is how that ends. */
export function symPremise({ proof: outer }: Theorem, right: Theorem): Theorem | undefined {
  if (!isRefl(right) || outer?.rule !== "MK_COMB" || !isRefl(outer.right)) return undefined
  const inner = outer.left.proof
  if (inner?.rule !== "MK_COMB" || !isRefl(inner.left)) return undefined
  const operator = inner.left.lhs!
  return operator.kind === "const" && operator.constant === equalityConstant ? inner.right : undefined
}

/** The theorem that `right` is cut from, if `EQ_MP(left, right)` is how `CUT` ends. */
export function cutTarget({ proof }: Theorem, right: Theorem): Theorem | undefined {
  return proof?.rule === "DEDUCT_ANTISYM_RULE" && proof.left === right ? proof.right : undefined
}

/** The abstraction and its argument, if `INST(pairs, premise)` is how `BETA_CONV` ends. */
export function betaRedex(pairs: readonly (readonly [Var, Term])[], { proof }: Theorem): [Term, Term] | undefined {
  if (pairs.length !== 1 || proof?.rule !== "BETA" || proof.term.kind !== "comb") return undefined
  const [variable, argument] = pairs[0]!
  return proof.term.rand === variable ? [proof.term.rator, argument] : undefined
}

/** The premise, if the step only changes bound names. No command depends on those, and `thm` states its own. */
export function renamedPremise(step: ProofStep): Theorem | undefined {
  if ((step.rule === "EQ_MP" || step.rule === "TRANS") && isRefl(step.left)) return step.right
  return step.rule === "TRANS" && isRefl(step.right) ? step.left : undefined
}
