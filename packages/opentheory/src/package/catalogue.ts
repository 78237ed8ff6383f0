import { SequentMap, SymbolFinder } from "@effect-hol/basics/internal"
import { type Constant, isConstant, type Theorem, type TypeOperator } from "@effect-hol/kernel"
import type { Setting } from "../article/setting.js"
import type { PackagePosition } from "../errors.js"
import { articleName } from "../names.js"
import { refuse } from "./rules.js"

/** The exports of one reading of one article. */
export interface Part {
  readonly file: string
  readonly theorems: readonly Theorem[]
}

/** What a block imports or exports. */
export type Parts = ReadonlySet<Part>

type Named = Constant | TypeOperator

/** For each name, the symbols that have it, and the parts that mention each. */
type Mentions<Symbol> = Map<string, Map<Symbol, Part[]>>

function visible<Symbol>(symbols: Map<Symbol, Part[]> | undefined, parts: Parts): [Symbol, Part][] {
  const found: [Symbol, Part][] = []
  for (const [symbol, mentioning] of symbols ?? []) {
    const part = mentioning.find((each) => parts.has(each))
    if (part !== undefined) found.push([symbol, part])
  }
  return found
}

/** One index of all parts. A block looks through it at those that it imports, which saves merging them for each. */
export class Catalogue {
  readonly #theorems = new SequentMap<[Part, Theorem][]>()
  readonly #constants: Mentions<Constant> = new Map()
  readonly #operators: Mentions<TypeOperator> = new Map()
  readonly #sharedNames = new Set<Map<Named, Part[]>>()

  add(part: Part): void {
    const note = (mentions: Mentions<Named>, symbol: Named): void => {
      const symbols = mentions.get(articleName(symbol)) ?? new Map<Named, Part[]>()
      mentions.set(articleName(symbol), symbols)
      if (!symbols.has(symbol)) symbols.set(symbol, [])
      symbols.get(symbol)!.push(part)
      if (symbols.size > 1) this.#sharedNames.add(symbols)
    }
    const finder = new SymbolFinder(
      (constant) => note(this.#constants, constant),
      (operator) => note(this.#operators, operator),
    )
    for (const theorem of part.theorems) {
      for (const term of [...theorem.hyps, theorem.concl]) finder.search(term)
      const proofs = this.#theorems.get(theorem)
      if (proofs === undefined) this.#theorems.set(theorem, [[part, theorem]])
      else proofs.push([part, theorem])
    }
  }

  /** Throws `PackageError` if two symbols in the parts have one name. */
  demandAgreement(position: PackagePosition, parts: Parts): void {
    const describe = ([{ definition }, { file }]: [Named, Part]): string =>
      `${definition === undefined ? "an undefined" : "a defined"} one in ${file}`
    for (const symbols of this.#sharedNames) {
      const [first, second] = visible(symbols, parts)
      if (first === undefined || second === undefined) continue
      const what = `${isConstant(first[0]) ? "constants" : "type operators"} named ${JSON.stringify(articleName(first[0]))}`
      refuse(position, `two different ${what} meet here: ${describe(first)}, and ${describe(second)}`)
    }
  }

  /** `outer`, for an article that imports the parts. */
  importing(parts: Parts, outer: Setting): Setting {
    return {
      ...outer,
      operator: (name) => visible(this.#operators.get(name), parts)[0]?.[0] ?? outer.operator(name),
      constant: (name) => visible(this.#constants.get(name), parts)[0]?.[0] ?? outer.constant(name),
      axiom: (concl, hyps) =>
        this.#theorems.get({ hyps, concl })?.find(([part]) => parts.has(part))?.[1] ?? outer.axiom(concl, hyps),
    }
  }
}
