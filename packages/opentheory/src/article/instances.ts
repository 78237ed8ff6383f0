import { INST_TYPE, type Theorem, type Type, type TypeVar } from "@effect-hol/kernel"

const MOST_KEPT = 2048

/** `INST_TYPE` with a memory. Articles put a few lemmas at the same few types over and over. */
export class TypeInstances {
  readonly #byTheorem = new Map<Theorem, Map<string, Theorem>>()
  #kept = 0

  of(pairs: readonly (readonly [TypeVar, Type])[], theorem: Theorem): Theorem {
    let key = ""
    for (const pair of pairs) key += `${pair[0].serial}:${pair[1].serial} `
    const known = this.#byTheorem.get(theorem)?.get(key)
    if (known !== undefined) return known
    const instance = INST_TYPE(pairs, theorem)
    if (this.#kept++ % MOST_KEPT === 0) this.#byTheorem.clear()
    this.#byTheorem.set(theorem, (this.#byTheorem.get(theorem) ?? new Map<string, Theorem>()).set(key, instance))
    return instance
  }
}
