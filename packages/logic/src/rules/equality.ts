import { AP_TERM, AP_THM, destAbs, failRule, listMkAbs, SYM } from "@effect-hol/basics"
import { BETA_CONV } from "@effect-hol/basics/internal"
import {
  aconv,
  EQ_MP,
  type EquationTheorem,
  INST,
  MK_COMB,
  mkAbs,
  REFL,
  type Term,
  type Theorem,
  TRANS,
  type Var,
  vfreeIn,
  vsubst,
} from "@effect-hol/kernel"
import { abstractOver } from "../subterms.js"

export function asEquation(rule: string, theorem: Theorem): EquationTheorem {
  if (theorem.lhs === undefined) failRule(rule, "the theorem is not an equation", theorem)
  return theorem as EquationTheorem
}

/** `⊢ left = right`, for alpha-equivalent terms. */
export function ALPHA(left: Term, right: Term): Theorem {
  if (!aconv(left, right)) failRule("ALPHA", "the terms are not alpha-equivalent", left, right)
  return left === right ? REFL(left) : TRANS(REFL(left), REFL(right))
}

/** The theorem with an alpha-equivalent conclusion. */
export function restate(concl: Term, theorem: Theorem): Theorem {
  return concl === theorem.concl ? theorem : EQ_MP(REFL(concl), theorem)
}

/** The abstraction with its bound variable renamed. Fails if the new one is free in it or of another type. */
export function alpha(variable: Var, abstraction: Term): Term {
  const { bvar, body } = destAbs(abstraction)
  if (variable === bvar) return abstraction
  if (variable.type !== bvar.type) failRule("alpha", "the new variable has another type", variable.type, bvar.type)
  if (vfreeIn(variable, body)) failRule("alpha", "the new variable is free in the body", variable, abstraction)
  return mkAbs(variable, vsubst([[bvar, variable]], body))
}

/**
 *     A ⊢ a = b    B ⊢ c = d
 *     ───────────────────────
 *     A ∪ B ⊢ op a c = op b d
 */
export function MK_BINOP(operator: Term, left: Theorem, right: Theorem): Theorem {
  return MK_COMB(AP_TERM(operator, left), right)
}

/** From `⊢ f = λx₁ … xₙ. t`, gives `⊢ f a₁ … aₙ = t[a/x]`. */
export function RIGHT_BETAS(args: readonly Term[], theorem: Theorem): Theorem {
  return args.reduce((unfolded, arg) => {
    const applied = AP_THM(unfolded, arg)
    return TRANS(applied, BETA_CONV(applied.rhs!))
  }, theorem)
}

/** `⊢ term = term'`, where the free occurrences of each equation's left side have become its right side. */
export function substituteEqual(equations: readonly Theorem[], term: Term): Theorem {
  const sides = equations.map((equation) => asEquation("SUBS", equation).lhs)
  const { holes, template } = abstractOver(sides, term)
  if (template === term) return REFL(term)
  const used = equations.map((equation, index) => ({ equation, hole: holes[index]! }))
  // Both sides are one abstraction applied to the equations' sides; beta-reducing them avoids capture for us.
  const abstraction = listMkAbs(
    used.map(({ hole }) => hole),
    template,
  )
  const reduction = RIGHT_BETAS(
    used.map(({ hole }) => hole),
    REFL(abstraction),
  )
  const at = (side: "lhs" | "rhs"): Theorem =>
    INST(
      used.map(({ hole, equation }) => [hole, equation[side]!] as const),
      reduction,
    )
  const applied = used.reduce((sofar, { equation }) => MK_COMB(sofar, equation), REFL(abstraction))
  return TRANS(TRANS(REFL(term), TRANS(SYM(at("lhs")), applied)), at("rhs"))
}

/** Replaces the free occurrences of the equations' left sides in the conclusion. */
export function SUBS(equations: readonly Theorem[], theorem: Theorem): Theorem {
  const change = substituteEqual(equations, theorem.concl)
  return change.lhs === change.rhs ? theorem : EQ_MP(change, theorem)
}
