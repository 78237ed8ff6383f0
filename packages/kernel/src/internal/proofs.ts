// Not trusted: no rule reads a proof. The record of how a theorem was made, so that it can be made again.
import type { Term, Var } from "./terms.js"
import type { Theorem } from "./theorems.js"
import type { Type, TypeVar } from "./types.js"

/** The last step of a theorem's proof: the rule and its arguments. Every premise has a step of its own. */
export type ProofStep =
  | { readonly rule: "REFL" | "BETA" | "ASSUME"; readonly term: Term }
  | {
      readonly rule: "TRANS" | "MK_COMB" | "EQ_MP" | "DEDUCT_ANTISYM_RULE"
      readonly left: Theorem
      readonly right: Theorem
    }
  | { readonly rule: "ABS"; readonly variable: Var; readonly premise: Theorem }
  | { readonly rule: "INST"; readonly pairs: readonly (readonly [Var, Term])[]; readonly premise: Theorem }
  | { readonly rule: "INST_TYPE"; readonly pairs: readonly (readonly [TypeVar, Type])[]; readonly premise: Theorem }
  /** The theorem is the axiom's statement. */
  | { readonly rule: "axiom" }
  /** The theorem is `c = body`. */
  | { readonly rule: "defineConstant" }
  | {
      readonly rule: "defineType"
      readonly part: "absRep" | "repAbs"
      readonly abs: Term
      readonly rep: Term
      readonly premise: Theorem
    }

let openRecordings = 0

export function isRecording(): boolean {
  return openRecordings > 0
}

/**
 * Theorems keep their proofs until the returned function is called. Rules take no context, so this holds for the
 * whole thread while any recording is open. It changes what is remembered, never what can be proved.
 */
export function startRecording(): () => void {
  let open = true
  openRecordings++
  return (): void => {
    if (open) openRecordings--
    open = false
  }
}

/** Runs `derive` with recording on. */
export function recording<A>(derive: () => A): A {
  const stop = startRecording()
  try {
    return derive()
  } finally {
    stop()
  }
}

/** Whether a step from this premise is to be kept. A proof with a gap would be of no use. */
export function records(premise: Theorem): boolean {
  return openRecordings > 0 && premise.proof !== undefined
}

export function freezePairs<K, V>(pairs: Iterable<readonly [K, V]>): readonly (readonly [K, V])[] {
  return Object.freeze(Array.from(pairs, (pair) => Object.freeze(pair)))
}

export function termStep(rule: "REFL" | "BETA" | "ASSUME", term: Term): ProofStep | undefined {
  return openRecordings > 0 ? { rule, term } : undefined
}

export function pairStep(
  rule: "TRANS" | "MK_COMB" | "EQ_MP" | "DEDUCT_ANTISYM_RULE",
  left: Theorem,
  right: Theorem,
): ProofStep | undefined {
  return records(left) && records(right) ? { rule, left, right } : undefined
}
