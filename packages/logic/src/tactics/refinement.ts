// Putting outcomes together. The justification of the whole is a tree that is walked without the call stack, and that
// holds on to none of the goals in between.
import { spend } from "@effect-hol/core"
import type { Theorem } from "@effect-hol/kernel"
import type { Goal, Justification, Outcome } from "./goal.js"

/** One tactic's justification, with how many theorems it takes. */
interface Leaf {
  readonly justify: Justification
  readonly arity: number
}

/** A plan, and one for each goal that it leaves. */
interface Branch {
  readonly first: Plan
  readonly following: readonly Plan[]
}

type Plan = Leaf | Branch

const Planned: unique symbol = Symbol("plan")

interface PlannedJustification extends Justification {
  [Planned]?: Plan
}

function planOf({ subgoals, justify }: Outcome): Plan {
  return (justify as PlannedJustification)[Planned] ?? { justify, arity: subgoals.length }
}

/** The last goal is proved first. Each plan takes its theorems off the end of one list, and adds its own to another. */
function follow(root: Plan, theorems: readonly Theorem[]): Theorem {
  const proved: Theorem[] = []
  const pending = [{ plan: root, from: [...theorems], to: proved, reversed: false }]
  for (let task = pending.pop(); task !== undefined; task = pending.pop()) {
    spend()
    const { plan, from, to } = task
    if (task.reversed) from.reverse()
    if ("justify" in plan) to.push(plan.justify(from.splice(from.length - plan.arity)))
    else {
      const between: Theorem[] = []
      pending.push({ plan: plan.first, from: between, to, reversed: true })
      for (const part of plan.following) pending.push({ plan: part, from, to: between, reversed: false })
    }
  }
  return proved[0]!
}

function outcomeOf(plan: Plan, subgoals: readonly Goal[]): Outcome {
  const justify: PlannedJustification = (theorems) => follow(plan, theorems)
  justify[Planned] = plan
  return { subgoals, justify }
}

const asItIs: Justification = (theorems) => theorems[0]!

export function unchanged(goal: Goal): Outcome {
  return { subgoals: [goal], justify: asItIs }
}

/** An outcome followed by one for each of its subgoals. */
export function refine(first: Outcome, following: readonly Outcome[]): Outcome {
  if (first.justify === asItIs) return following[0]!
  const subgoals = following.length === 1 ? following[0]!.subgoals : following.flatMap((each) => each.subgoals)
  return outcomeOf({ first: planOf(first), following: following.map(planOf) }, subgoals)
}

/** Grows the tree of a tactic that is applied to its own subgoals, depth first. */
export class Growth {
  readonly #top: Plan[] = []
  readonly #open: Goal[] = []
  readonly #pending: { readonly goal: Goal; readonly siblings: Plan[] }[]

  constructor(goal: Goal) {
    this.#pending = [{ goal, siblings: this.#top }]
  }

  /** The goal to work on, unless all are done. */
  get next(): Goal | undefined {
    return this.#pending.at(-1)?.goal
  }

  /** Records what became of `next`. Undefined leaves it open. */
  settle(outcome: Outcome | undefined): void {
    const { goal, siblings } = this.#pending.pop()!
    const following: Plan[] = []
    siblings.push(outcome === undefined ? planOf(unchanged(goal)) : { first: planOf(outcome), following })
    if (outcome === undefined) this.#open.push(goal)
    else for (const subgoal of outcome.subgoals.toReversed()) this.#pending.push({ goal: subgoal, siblings: following })
  }

  get outcome(): Outcome {
    return outcomeOf(this.#top[0]!, this.#open)
  }
}
