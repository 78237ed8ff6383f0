import type { Constant, Term, Type, TypeOperator } from "@effect-hol/kernel"

/** Subterms of this size or less are walked again rather than remembered. */
const SMALL = 32

/** Finds the constants and type operators of terms, and reports each once however many terms it is given. */
export class SymbolFinder {
  readonly #seen = new Set<Term | Type | Constant | TypeOperator>()

  constructor(
    private readonly onConstant: (constant: Constant) => void,
    private readonly onOperator: (operator: TypeOperator) => void,
  ) {}

  #isNew(item: Term | Type | Constant | TypeOperator): boolean {
    return this.#seen.size < this.#seen.add(item).size
  }

  search(root: Term | Type): void {
    const pending = [root]
    for (let part = pending.pop(); part !== undefined; part = pending.pop()) {
      if (part.kind === "comb" || part.kind === "abs") {
        if (part.size > SMALL && !this.#isNew(part)) continue
        if (part.kind === "comb") pending.push(part.rand, part.rator)
        else pending.push(part.body, part.bvar)
      } else if (part.kind !== "tyvar" && this.#isNew(part)) {
        if (part.kind === "tyapp") {
          if (this.#isNew(part.operator)) this.onOperator(part.operator)
          for (const arg of part.args) pending.push(arg)
        } else {
          if (part.kind === "const" && this.#isNew(part.constant)) this.onConstant(part.constant)
          pending.push(part.type)
        }
      }
    }
  }
}
