// Conversions applied throughout a term. None of them fails, and depth is no limit.
import type { Term, Theorem } from "@effect-hol/kernel"
import type { Binary, Binding } from "../formulas.js"
import { type Recursion, recurse } from "../recursion.js"
import { changeAbs, changeAbsApart, changeComb, confusesBinder, openApart } from "./congruence.js"
import { type Conv, chain, type Step, stepOf, total } from "./conv.js"
import { betaStep, CONV_RULE } from "./conversionals.js"
import { LoopGuard } from "./loop-guard.js"

/** Undefined stands for "unchanged". */
export type Change = Theorem | undefined

/** Results are remembered above this size, so that neither shared subterms nor second passes cost much. */
const REMEMBERED_SIZE = 12

export class Results {
  #known: Map<Term, Change> | undefined

  has(term: Term): boolean {
    return term.size > REMEMBERED_SIZE && this.#known?.has(term) === true
  }

  get(term: Term): Change {
    return this.#known?.get(term)
  }

  set(term: Term, change: Change): void {
    if (term.size > REMEMBERED_SIZE) this.#known = (this.#known ?? new Map<Term, Change>()).set(term, change)
  }
}

/** Visits the immediate subterms. */
export function* inParts(term: Term, visit: (part: Term) => Recursion<Change>): Recursion<Change> {
  if (term.kind === "comb") return changeComb(term, yield visit(term.rator), yield visit(term.rand))
  if (term.kind !== "abs") return undefined
  const body = yield visit(term.body)
  if (!confusesBinder(term, body)) return changeAbs(term, body)
  const apart = openApart(term)
  return changeAbsApart(term, apart.fresh, yield visit(apart.body))
}

export function* inOperands(term: Binary, visit: (operand: Term) => Recursion<Change>): Recursion<Change> {
  return changeComb(term, changeComb(term.rator, undefined, yield visit(term.rator.rand)), yield visit(term.rand))
}

export function* inQuantified(term: Binding, visit: (body: Term) => Recursion<Change>): Recursion<Change> {
  return changeComb(term, undefined, yield inParts(term.rand, visit))
}

interface Strategy {
  /** What is tried on a term before its parts. After `once` succeeds, the parts are left alone. */
  readonly before: "nothing" | "once" | "repeatedly"
  /** What is tried afterwards. After `restart` succeeds, the result is visited anew. */
  readonly after: "nothing" | "repeatedly" | "restart"
}

function traverse(step: Step, { before, after }: Strategy, root: Term): Change {
  const guard = new LoopGuard(step, root)
  const results = new Results()

  function* visit(start: Term): Recursion<Change> {
    if (results.has(start)) return results.get(start)
    let change: Change = before === "once" ? step(start) : undefined
    for (let done = change !== undefined; !done; ) {
      if (before === "repeatedly") change = chain(change, guard.repeat(change?.rhs ?? start))
      const term = change?.rhs ?? start
      if (term !== start && results.has(term) && results.get(term) === undefined) break
      const parts = term.size > 1 ? yield inParts(term, visit) : undefined
      change = chain(change, parts)
      if (after === "repeatedly") change = chain(change, guard.repeat(parts?.rhs ?? term))
      const mayApply = after === "restart" && (parts !== undefined || before === "nothing")
      const again = mayApply ? guard.once(parts?.rhs ?? term) : undefined
      change = chain(change, again)
      done = again === undefined
    }
    results.set(start, change)
    // These strategies leave nothing to do, and they meet their own results again after each change above.
    if (after === "restart" && change !== undefined) results.set(change.rhs!, undefined)
    return change
  }

  return recurse(visit(root))
}

function traversal(strategy: Strategy): (conv: Conv) => Conv {
  return (conv) => {
    const step = stepOf(conv)
    return total((term) => traverse(step, strategy, term))
  }
}

/** Once, on the outermost subterms where it applies. */
export const ONCE_DEPTH_CONV: (conv: Conv) => Conv = traversal({ before: "once", after: "nothing" })

/** Bottom up, repeatedly at each subterm, without going back into a result. */
export const DEPTH_CONV: (conv: Conv) => Conv = traversal({ before: "nothing", after: "repeatedly" })

/** Bottom up, going back into each result. */
export const REDEPTH_CONV: (conv: Conv) => Conv = traversal({ before: "nothing", after: "restart" })

/** Top down, until it applies nowhere. */
export const TOP_DEPTH_CONV: (conv: Conv) => Conv = traversal({ before: "repeatedly", after: "restart" })

/** Top down, in one sweep. */
export const TOP_SWEEP_CONV: (conv: Conv) => Conv = traversal({ before: "repeatedly", after: "nothing" })

export const reduceBetas: Conv = total((term) => traverse(betaStep, { before: "nothing", after: "restart" }, term))

/** Reduces every beta-redex of the conclusion. */
export function BETA_RULE(theorem: Theorem): Theorem {
  return CONV_RULE(reduceBetas, theorem)
}
