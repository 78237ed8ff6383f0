import { failRule, tryRule } from "@effect-hol/basics"
import { REFL, type Term, type Theorem, TRANS } from "@effect-hol/kernel"

/** Given `t`, proves `⊢ t = t'`, or throws a rule failure. */
export type Conv = (term: Term) => Theorem

/**
 * A conversion that gives undefined where it does not apply. Traversals try conversions at every subterm and most
 * tries fail, while a throw costs as much as several inferences.
 */
export type Step = (term: Term) => Theorem | undefined

// A property, since tactics make conversions all the time and a WeakMap's entries are dear to the collector.
const Quiet: unique symbol = Symbol("step")

interface ConvWithStep extends Conv {
  [Quiet]?: Step
}

/** The conversion that fails, with `reason`, where `step` gives undefined. Conversionals use `step` itself. */
export function convOf(name: string, reason: string, step: Step): Conv {
  return withStep((term) => step(term) ?? failRule(name, reason, term), step)
}

export function stepOf(conv: Conv): Step {
  return (conv as ConvWithStep | undefined)?.[Quiet] ?? ((term) => tryRule(() => conv(term)))
}

/** A conversion that explains its own failures, with a quiet form for where nobody will read them. */
export function withStep(conv: Conv, step: Step): Conv {
  const both: ConvWithStep = conv
  both[Quiet] = step
  return both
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
