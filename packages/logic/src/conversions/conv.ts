import { failRule, tryRule } from "@effect-hol/basics"
import { REFL, type Term, type Theorem, TRANS } from "@effect-hol/kernel"

/** Given `t`, proves `⊢ t = t'`, or throws a rule failure. */
export type Conv = (term: Term) => Theorem

/**
 * A conversion that gives undefined where it does not apply. Traversals try conversions at every subterm and most
 * tries fail, while a throw costs as much as several inferences.
 */
export type Step = (term: Term) => Theorem | undefined

const steps = new WeakMap<Conv, Step>()

/** The conversion that fails, with `reason`, where `step` gives undefined. Conversionals use `step` itself. */
export function convOf(name: string, reason: string, step: Step): Conv {
  const conv: Conv = (term) => step(term) ?? failRule(name, reason, term)
  steps.set(conv, step)
  return conv
}

export function stepOf(conv: Conv): Step {
  return steps.get(conv) ?? ((term) => tryRule(() => conv(term)))
}

/** A conversion that explains its own failures, with a quiet form for where nobody will read them. */
export function withStep(conv: Conv, step: Step): Conv {
  steps.set(conv, step)
  return conv
}

/** A conversion that never fails, from a step that gives undefined for "unchanged". */
export function total(step: Step): Conv {
  return (term) => step(term) ?? REFL(term)
}

/** `TRANS`, where undefined stands for "unchanged". */
export function chain(first: Theorem | undefined, second: Theorem | undefined): Theorem | undefined {
  if (first === undefined || second === undefined) return first ?? second
  return first.lhs === first.rhs && first.rhs === second.lhs && first.hyps.length === 0 ? second : TRANS(first, second)
}

/** What a conversion made of its term. Fails if it did not give an equation. */
export function resultOf(theorem: Theorem): Term {
  return theorem.rhs ?? failRule("conversion", "it gave a theorem that is not an equation", theorem)
}
