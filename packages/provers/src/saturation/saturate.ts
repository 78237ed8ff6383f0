// The given-clause loop. Only chosen clauses simplify others, so the waiting ones need no index.
import type { InputClause, Proof, ProvedClause } from "../first-order/proof.js"
import { type Bank, type FunctionSymbol, forEachApplication, type Node } from "../first-order/terms.js"
import { Heap } from "../heap.js"
import type { Search } from "../search.js"
import { ActiveClause } from "./clause.js"
import { Inferences, type Selection } from "./inferences.js"
import { Simplifier } from "./simplifier.js"

interface Waiting {
  readonly clause: ProvedClause
  readonly supported: boolean
  readonly age: number
  readonly size: number
  /** Like `size`, but lower for what resembles the goal. */
  readonly distance: number
  taken: boolean
}

const WORK_PER_PAUSE = 1500
/** Heavier clauses than this, and clauses beyond this many, are dropped, which bounds the stack and the memory. */
const HEAVIEST = 1000
const MOST_WAITING = 200_000

class Queue {
  private age = 0
  private turn = 0
  private readonly goalSymbols = new Set<FunctionSymbol>()
  private readonly goalTerms = new Set<Node>()
  private readonly bySize = new Heap<Waiting>((left, right) => (left.size - right.size || left.age - right.age) < 0)
  private readonly byDistance = new Heap<Waiting>(
    (left, right) => (left.distance - right.distance || left.age - right.age) < 0,
  )
  private readonly byAge = new Heap<Waiting>((left, right) => left.age < right.age)
  private readonly rota = [this.byDistance, this.bySize, this.byDistance, this.byAge, this.byDistance, this.bySize]
  dropped = false

  constructor(inputs: readonly InputClause[]) {
    for (const { literals } of inputs.filter(({ role }) => role === "goal")) {
      for (const { atom } of literals)
        forEachApplication(atom, (term) => {
          this.goalSymbols.add(term.symbol!)
          if (term.span === 0 && term !== atom) this.goalTerms.add(term)
        })
    }
  }

  private strangeness(term: Node): number {
    if (term.index >= 0) return 2
    if (term.span === 0 && this.goalTerms.has(term)) return term.args.length === 0 ? 1 : 2
    let sum = this.goalSymbols.has(term.symbol!) ? (term.span === 0 ? 1 : 2) : 3
    for (const arg of term.args) sum += this.strangeness(arg)
    return sum
  }

  push(clause: ProvedClause, supported: boolean, handicap = 1): void {
    const size = clause.literals.reduce((sum, { atom }) => sum + atom.weight, 0) * handicap
    if (handicap > 0 && (size > HEAVIEST || this.age > MOST_WAITING * (1 + 8 / size))) {
      this.dropped = true
      return
    }
    const strangeness = clause.literals.reduce((sum, { atom }) => sum + this.strangeness(atom) + 2, 0)
    const distance = strangeness * handicap * (supported ? 1 : 2)
    const waiting = { clause, supported, age: this.age++, size, distance, taken: false }
    this.bySize.push(waiting)
    this.byDistance.push(waiting)
    this.byAge.push(waiting)
  }

  pop(): Waiting | undefined {
    const heap = this.rota[this.turn++ % this.rota.length]!
    let waiting = heap.pop()
    while (waiting?.taken) waiting = heap.pop()
    if (waiting !== undefined) waiting.taken = true
    return waiting
  }
}

/** Derives the empty clause, or finds that nothing new follows. Gives undefined if it ran out of room first. */
export function* saturate(
  bank: Bank,
  inputs: readonly InputClause[],
  selection: Selection,
): Search<Proof | "saturated" | undefined> {
  const queue = new Queue(inputs)
  const simplifier = new Simplifier(bank)
  const inferences = new Inferences(bank, selection)
  for (const input of inputs) queue.push(input, input.role === "goal", input.role === "remote" ? 2 : 0)
  let due = bank.work + WORK_PER_PAUSE
  for (let next = queue.pop(); next !== undefined; next = queue.pop()) {
    if (bank.isFull) return undefined
    bank.work += 50
    if (bank.work > due) {
      yield
      due = bank.work + WORK_PER_PAUSE
    }
    const simplified = simplifier.simplifyFully(next.clause)
    if (simplified === undefined) continue
    if (simplified.literals.length === 0) return simplified.proof
    const given = new ActiveClause(simplified.literals, simplified.proof, next.supported)
    for (const retired of simplifier.add(given)) queue.push(retired, retired.supported || given.supported, 0)
    for (const { partner, draw } of inferences.add(given)) {
      const drawn = draw()
      const clause = drawn && simplifier.simplify(drawn)
      if (clause?.literals.length === 0) return clause.proof
      if (clause !== undefined) queue.push(clause, given.supported || partner.supported)
      bank.work += drawn === undefined ? 4 : 40
      if (bank.work > due) {
        yield
        due = bank.work + WORK_PER_PAUSE
      }
    }
  }
  return queue.dropped ? undefined : "saturated"
}
