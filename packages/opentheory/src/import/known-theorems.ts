import { listMkFunType, type Sequent, sameSequent } from "@effect-hol/basics"
import type { LazyTheorem } from "@effect-hol/ext"
import {
  boolType,
  defineConstant,
  INST_TYPE,
  isEq,
  type Term,
  type Theorem,
  type Type,
  typeMatch,
} from "@effect-hol/kernel"
import { foldTerm } from "../fold.js"
import type { Numerals } from "./numerals.js"

/** The theorem at the types of `wanted`, if it then has that statement. */
function instanceFor(wanted: Sequent, theorem: Theorem): Theorem | undefined {
  const [own, theirs]: [Type[], Type[]] = [[], []]
  const seen = new Set<Term>()
  const pending: [Term, Term][] = [[theorem.concl, wanted.concl]]
  for (const [left, right] of pending) {
    if (seen.has(left)) continue
    seen.add(left)
    if (left.kind === "comb" && right.kind === "comb") pending.push([left.rator, right.rator], [left.rand, right.rand])
    else if (left.kind === "abs" && right.kind === "abs") pending.push([left.bvar, right.bvar], [left.body, right.body])
    else {
      own.push(left.type)
      theirs.push(right.type)
    }
  }
  const types = typeMatch(listMkFunType(own, boolType), listMkFunType(theirs, boolType))
  const instance = types && INST_TYPE(types, theorem)
  return instance && sameSequent(instance, wanted) ? instance : undefined
}

/** `⊢ c = t` for the constant on the left of the equation, which carries its definition wherever it was made. */
function definitionFor(equation: Term): Theorem | undefined {
  const left = isEq(equation) ? equation.rator.rand : undefined
  if (left?.kind !== "const" || left.constant.definition?.kind !== "term") return undefined
  return defineConstant(left.name, left.constant.definition.body).theorem
}

/** Finds a theorem by its statement, up to bound names, the instantiation of type variables, and `NUMERAL`. */
export class KnownTheorems {
  #byShape: Map<number, LazyTheorem[]> | undefined

  constructor(
    private readonly theorems: readonly LazyTheorem[],
    private readonly numerals: Numerals | undefined,
  ) {}

  #shape(root: Term): number {
    return foldTerm<number>(root, (term, first = 1, second = 1) => {
      if (term.kind === "const") return term.constant.serial
      if (term.kind === "comb" && term.rator === this.numerals?.wrapper) return second
      return (Math.imul(first, 0x01000193) ^ Math.imul(second + term.kind.length, 0x2c1b3c6d)) >> 2
    })
  }

  #index(): Map<number, LazyTheorem[]> {
    const byShape = new Map<number, LazyTheorem[]>()
    for (const theorem of this.theorems) {
      const shape = this.#shape(theorem.claim().concl)
      if (!byShape.has(shape)) byShape.set(shape, [])
      byShape.get(shape)!.push(theorem)
    }
    return byShape
  }

  /** Of several, the one with the fewest axioms. Only the likely ones are replayed. */
  find(wanted: Sequent): Theorem | undefined {
    this.#byShape ??= this.#index()
    const likely = (this.#byShape.get(this.#shape(wanted.concl)) ?? []).map((each) => each.force())
    for (const theorem of [definitionFor(wanted.concl), ...likely.sort((a, b) => a.axioms.length - b.axioms.length)]) {
      if (theorem === undefined) continue
      const found = instanceFor(wanted, theorem) ?? (this.numerals && instanceFor(wanted, this.numerals.bare(theorem)))
      if (found !== undefined) return found
    }
    return undefined
  }
}
