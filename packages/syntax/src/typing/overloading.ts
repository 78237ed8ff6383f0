import { LimitExceeded } from "@effect-hol/core"
import { pushTo } from "../vocabulary.js"
import type { Overloaded } from "./constraints.js"
import type { TypeNode, Unifier } from "./unifier.js"

const RETRIES_ALLOWED = 100_000

/** Takes the first candidate from `from` on that fits, and gives its index, or -1. */
export function chooseMeaning(unifier: Unifier, { node, candidates }: Overloaded, from = 0): number {
  for (let index = from; index < candidates.length; index++) {
    if (!unifier.unify(node.type!, unifier.instance(candidates[index]!.type))) continue
    node.constant = candidates[index]!
    return index
  }
  return -1
}

/** Occurrences that share no unknown cannot affect each other, and searching them together would be exponential. */
function independentGroups(unifier: Unifier, all: readonly Overloaded[]): Iterable<Overloaded[]> {
  const leaders = all.map((_, index) => index)
  const leaderOf = (start: number): number => {
    let index = start
    for (; leaders[index] !== index; index = leaders[index]!) leaders[index] = leaders[leaders[index]!]!
    return index
  }
  const owners = new Map<TypeNode, number>()
  for (const [index, { node }] of all.entries()) {
    const pending = [node.type!]
    while (pending.length > 0) {
      const type = unifier.find(pending.pop()!)
      if (type.known !== undefined) continue
      const owner = owners.get(type)
      if (owner !== undefined) leaders[leaderOf(index)] = leaderOf(owner)
      else {
        owners.set(type, index)
        for (const arg of unifier.argsOf(type)) pending.push(arg)
      }
    }
  }
  const groups = new Map<number, Overloaded[]>()
  for (const [index, occurrence] of all.entries()) pushTo(groups, leaderOf(index), occurrence)
  return groups.values()
}

/**
 * Gives each occurrence the most preferred meaning with which those after it can have one too. If there is no way,
 * the result is the furthest occurrence that the search reached.
 */
export function resolveOverloading(unifier: Unifier, all: readonly Overloaded[]): Overloaded | undefined {
  for (const group of independentGroups(unifier, all)) {
    const choices: { readonly mark: number; readonly index: number }[] = []
    let retries = RETRIES_ALLOWED + 16 * group.length
    let furthest = 0
    for (let from = 0; choices.length < group.length; ) {
      const { mark } = unifier
      const index = chooseMeaning(unifier, group[choices.length]!, from)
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
