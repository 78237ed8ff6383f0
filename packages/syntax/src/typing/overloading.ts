import { LimitExceeded } from "@effect-hol/core"
import { pushTo } from "../vocabulary.js"
import type { Constraints } from "./constraints.js"
import type { Preterm } from "./preterm.js"
import type { TypeNode } from "./unifier.js"

const RETRIES_ALLOWED = 100_000

/** Takes the first meaning of the name from `from` on that fits, and gives its index, or -1. */
export function chooseMeaning({ preterms, unifier }: Constraints, node: Preterm, from = 0): number {
  const candidates = preterms.readingsOf(node)!
  for (let index = from; index < candidates.length; index++) {
    if (!unifier.unify(preterms.typeOf(node), unifier.instance(candidates[index]!.type))) continue
    preterms.setMeaning(node, index)
    return index
  }
  return -1
}

/** Occurrences that share no unknown cannot affect each other, and searching them together would be exponential. */
function independentGroups({ preterms, unifier, overloaded }: Constraints): Iterable<Preterm[]> {
  const leaders = overloaded.map((_, index) => index)
  const leaderOf = (start: number): number => {
    let index = start
    for (; leaders[index] !== index; index = leaders[index]!) leaders[index] = leaders[leaders[index]!]!
    return index
  }
  const owners = new Map<TypeNode, number>()
  for (const [index, node] of overloaded.entries()) {
    const pending = [preterms.typeOf(node)]
    while (pending.length > 0) {
      const type = unifier.find(pending.pop()!)
      if (unifier.known(type) !== undefined) continue
      const owner = owners.get(type)
      if (owner !== undefined) leaders[leaderOf(index)] = leaderOf(owner)
      else {
        owners.set(type, index)
        for (let arg = 0; arg < unifier.arity(type); arg++) pending.push(unifier.arg(type, arg))
      }
    }
  }
  const groups = new Map<number, Preterm[]>()
  for (const [index, node] of overloaded.entries()) pushTo(groups, leaderOf(index), node)
  return groups.values()
}

/**
 * Gives each overloaded name the most preferred meaning with which those after it can have one too. If there is no
 * way, the result is the furthest occurrence that the search reached.
 */
export function resolveOverloading(constraints: Constraints): Preterm | undefined {
  const { unifier } = constraints
  for (const group of independentGroups(constraints)) {
    const choices: { readonly mark: number; readonly index: number }[] = []
    let retries = RETRIES_ALLOWED + 16 * group.length
    let furthest = 0
    for (let from = 0; choices.length < group.length; ) {
      const { mark } = unifier
      const index = chooseMeaning(constraints, group[choices.length]!, from)
      from = 0
      if (index >= 0) {
        choices.push({ mark, index })
        continue
      }
      furthest = Math.max(furthest, choices.length)
      const last = choices.pop()
      if (last === undefined) return group[furthest]
      if (retries-- === 0) throw new LimitExceeded("there are too many ways to read the overloaded names: add types")
      unifier.undo(last.mark)
      from = last.index + 1
    }
  }
  return undefined
}
