import { SymbolFinder } from "@effect-hol/basics/internal"
import {
  boolOperator,
  type Constant,
  equalityConstant,
  funOperator,
  isConstant,
  type Theorem,
  type TypeOperator,
} from "@effect-hol/kernel"
import { ExportError } from "../errors.js"
import type { Interpretation } from "../interpretation.js"
import { articleName, quoteName, splitName } from "../names.js"

type Named = Constant | TypeOperator

/** What an article calls each symbol. Its methods throw `ExportError` where a reader would confuse or refuse two. */
export class Naming {
  readonly #external = new Map<string, Named>()
  readonly #stated = new Map<string, Named>()
  readonly #finder = new SymbolFinder(
    (constant) => this.#claim(this.#stated, constant),
    (operator) => this.#claim(this.#stated, operator),
  )

  constructor(private readonly interpretation: Interpretation | undefined) {
    for (const primitive of [equalityConstant, boolOperator, funOperator]) {
      const name = articleName(primitive)
      if (this.#rename(primitive) !== name) throw new ExportError(`the primitive ${name} cannot be renamed`)
      for (const claims of [this.#external, this.#stated]) this.#claim(claims, primitive)
    }
  }

  #rename(symbol: Named): string {
    const name = articleName(symbol)
    return this.interpretation?.[isConstant(symbol) ? "constants" : "types"].get(name) ?? name
  }

  #claim(claims: Map<string, Named>, symbol: Named): void {
    const key = `${isConstant(symbol) ? "constants" : "type operators"} named ${JSON.stringify(this.#rename(symbol))}`
    const other = claims.get(key) ?? symbol
    const describe = ({ name, definition }: Named): string => `${definition ? "a defined" : "an undefined"} ${name}`
    if (other !== symbol) {
      throw new ExportError(`the article would have two different ${key}: ${describe(other)} and ${describe(symbol)}`)
    }
    claims.set(key, symbol)
  }

  /** In quotes. Defined symbols may share a name inside proofs, since the dictionary tells them apart. */
  of(symbol: Named): string {
    if (symbol.definition === undefined) this.#claim(this.#external, symbol)
    return quoteName(splitName(this.#rename(symbol)))
  }

  state({ hyps, concl }: Theorem): void {
    for (const term of [...hyps, concl]) this.#finder.search(term)
  }
}
