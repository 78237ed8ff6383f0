import { SequentMap, SymbolFinder } from "@effect-hol/basics/internal"
import {
  type Axiom,
  boolOperator,
  type Constant,
  equalityConstant,
  funOperator,
  isConstant,
  type Theorem,
  type TypeOperator,
} from "@effect-hol/kernel"
import { articleName } from "../names.js"
import { fault } from "./fault.js"

/** Theorems that can be spoken of together: distinct up to alpha-equivalence, and with one symbol to a name. */
export class TheoremSet {
  readonly theorems: Theorem[] = []
  readonly #byStatement = new SequentMap<Theorem>()
  readonly #announced = new SymbolTable()
  /** The symbols in the theorems. Finding them is slow, so it starts only when two symbols have had one name. */
  #finder: SymbolFinder | undefined

  /** Tells of a symbol that theorems added later may mention. */
  announce<Symbol extends Constant | TypeOperator>(symbol: Symbol): Symbol {
    if (this.#finder === undefined && !this.#announced.claim(symbol)) {
      const table = new SymbolTable()
      const claim = (found: Constant | TypeOperator): void => {
        if (table.claim(found)) return
        const what = isConstant(found) ? "constants" : "type operators"
        fault(`the exported theorems have two different ${what} named ${JSON.stringify(articleName(found))}`)
      }
      this.#finder = new SymbolFinder(claim, claim)
      for (const theorem of this.theorems) this.#search(theorem)
    }
    return symbol
  }

  /** Whether it is new. */
  add(theorem: Theorem): boolean {
    if (!this.#byStatement.set(theorem, theorem)) return false
    this.#search(theorem)
    this.theorems.push(theorem)
    return true
  }

  #search({ hyps, concl }: Theorem): void {
    for (const term of [...hyps, concl]) this.#finder?.search(term)
  }
}

/** The axioms that the theorems depend on, in order of first use. */
export function assumptionsOf(theorems: readonly Theorem[]): Axiom[] {
  const lists = new Set(theorems.map(({ axioms }) => axioms))
  return [...new Set([...lists].flat())]
}

/** Symbols by the names that articles know them by. The primitives are always there, since rules bring them in. */
class SymbolTable {
  readonly constants: Map<string, Constant> = new Map([["=", equalityConstant]])
  readonly operators: Map<string, TypeOperator> = new Map([
    ["bool", boolOperator],
    ["->", funOperator],
  ])

  /** Enters the symbol, unless another has its name. */
  claim(symbol: Constant | TypeOperator): boolean {
    const table: Map<string, Constant | TypeOperator> = isConstant(symbol) ? this.constants : this.operators
    const name = articleName(symbol)
    if (!table.has(name)) table.set(name, symbol)
    return table.get(name) === symbol
  }
}
