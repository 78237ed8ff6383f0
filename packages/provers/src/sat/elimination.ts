// Davis and Putnam's procedure: resolve away one variable after another, the cheapest first. It is hopeless in general,
// but where constraints are local, as in chains of parities, it finds short proofs that clause learning misses.
import { spend } from "@effect-hol/core"
import type { Search } from "../search.js"
import { Clause, type Literal } from "./clause.js"

/** It gives up when the cheapest variable would take more resolutions than this. */
const MOST_PAIRS = 1 << 18
const MOST_CLAUSES = 200_000
const WORK_PER_PAUSE = 20_000

function resolventOf(left: Clause, right: Clause, pivot: Literal): Literal[] | undefined {
  for (const literal of right.literals) if (literal !== pivot && left.literals.includes(literal ^ 1)) return undefined
  const literals = left.literals.filter((literal) => literal !== (pivot ^ 1))
  for (const literal of right.literals) if (literal !== pivot && !literals.includes(literal)) literals.push(literal)
  return literals
}

/** Gives the empty clause, or undefined if the clauses are consistent or too entangled. */
function* eliminateVariables(given: () => readonly Clause[]): Search<Clause | undefined> {
  const occurrences = new Map<Literal, Set<Clause>>()
  const known = new Set<string>()
  let work = 0
  const add = (clause: Clause): void => {
    work += 40
    if (known.size === known.add(clause.literals.toSorted().join()).size) return
    for (const literal of clause.literals) {
      if (!occurrences.has(literal)) occurrences.set(literal, new Set()).set(literal ^ 1, new Set())
      occurrences.get(literal)!.add(clause)
    }
  }
  given().forEach(add)
  while (occurrences.size > 0 && known.size < MOST_CLAUSES) {
    let [pivot, fewest] = [0, Number.POSITIVE_INFINITY]
    for (const [literal, { size }] of occurrences) {
      const pairs = size * occurrences.get(literal ^ 1)!.size
      if (pairs < fewest) [pivot, fewest] = [literal, pairs]
    }
    if (fewest > MOST_PAIRS) break
    work += occurrences.size
    const [lefts, rights] = [[...occurrences.get(pivot ^ 1)!], [...occurrences.get(pivot)!]]
    for (const clause of [...lefts, ...rights])
      for (const literal of clause.literals) occurrences.get(literal)!.delete(clause)
    occurrences.delete(pivot)
    occurrences.delete(pivot ^ 1)
    for (const left of lefts) {
      for (const right of rights) {
        const literals = resolventOf(left, right, pivot)
        work += left.literals.length
        if (literals === undefined) continue
        const resolvent = new Clause(literals, [left, right], [pivot])
        if (literals.length === 0) return resolvent
        add(resolvent)
      }
      if (work < WORK_PER_PAUSE) continue
      spend(work >> 4)
      work = 0
      yield
    }
  }
  return undefined
}

/**
 * Runs a solver's search, and gives variable elimination a share of the turns once that search has shown itself to be
 * no quick one.
 */
export function* withElimination(
  learning: Search<Clause | undefined>,
  given: () => readonly Clause[],
): Search<Clause | undefined> {
  let eliminating: Search<Clause | undefined> | undefined = eliminateVariables(given)
  for (let turn = 0; ; turn++) {
    const step = learning.next()
    if (step.done) return step.value
    yield
    if (eliminating === undefined || (turn > 20 && turn % 4 !== 0)) continue
    const other: IteratorResult<void, Clause | undefined> = eliminating.next()
    if (other.done && other.value !== undefined) return other.value
    if (other.done) eliminating = undefined
  }
}
