import type { Theorem } from "@effect-hol/kernel"
import type { Goal, Outcome } from "./goal.js"

/** A tree of outcomes in preorder. Undefined is a goal left open. Being flat, it can be as deep as it likes. */
export type Refinements = readonly (Outcome | undefined)[]

export function joinOutcomes(tree: Refinements, subgoals: readonly Goal[]): Outcome {
  // The goals of the steps between are not needed any more.
  const steps = tree.map((outcome) => outcome && { arity: outcome.subgoals.length, justify: outcome.justify })
  return {
    subgoals,
    justify(theorems: readonly Theorem[]): Theorem {
      const proved: Theorem[] = []
      let open = theorems.length
      for (let at = steps.length - 1; at >= 0; at--) {
        const step = steps[at]
        proved.push(
          step === undefined ? theorems[--open]! : step.justify(proved.splice(proved.length - step.arity).reverse()),
        )
      }
      return proved[0]!
    },
  }
}

/** An outcome followed by one for each of its subgoals. */
export function refine(first: Outcome, following: readonly Outcome[]): Outcome {
  return {
    subgoals: following.length === 1 ? following[0]!.subgoals : following.flatMap(({ subgoals }) => subgoals),
    justify(theorems: readonly Theorem[]): Theorem {
      let used = 0
      return first.justify(
        following.map(({ subgoals, justify }) => {
          used += subgoals.length
          return justify(theorems.slice(used - subgoals.length, used))
        }),
      )
    },
  }
}
