import { SequentMap, SymbolFinder } from "@effect-hol/basics"
import type { Axiom, Constant, Theorem, TypeOperator } from "@effect-hol/kernel"
import { swapConstantName, swapTypeName } from "../names.js"
import { fault } from "./fault.js"

/** Theorems that can be spoken of together: distinct up to alpha-equivalence, and with one symbol to a name. */
export class TheoremSet {
  readonly theorems: Theorem[] = []
  readonly constants: Map<string, Constant> = new Map()
  readonly operators: Map<string, TypeOperator> = new Map()
  readonly #byStatement = new SequentMap<Theorem>()
  readonly #symbols = new SymbolFinder(
    (constant) => claimName(this.constants, "constants", constant, swapConstantName),
    (operator) => claimName(this.operators, "type operators", operator, swapTypeName),
  )

  /** Whether it is new. */
  add(theorem: Theorem): boolean {
    if (this.#byStatement.get(theorem) !== undefined) return false
    for (const term of [...theorem.hyps, theorem.concl]) this.#symbols.search(term)
    this.#byStatement.set(theorem, theorem)
    this.theorems.push(theorem)
    return true
  }

  /** The axioms that the theorems depend on, in order of first use. */
  assumptions(): Axiom[] {
    const lists = new Set(this.theorems.map(({ axioms }) => axioms))
    return [...new Set([...lists].flat())]
  }
}

function claimName<Symbol extends Constant | TypeOperator>(
  table: Map<string, Symbol>,
  what: string,
  symbol: Symbol,
  swap: (name: string) => string,
): void {
  const name = symbol.definition === undefined ? swap(symbol.name) : symbol.name
  if (table.has(name)) fault(`the exported theorems have two different ${what} named ${JSON.stringify(name)}`)
  table.set(name, symbol)
}
