import { type Sequent, tryRule } from "@effect-hol/basics"
import { listMkFunType, sameSequent } from "@effect-hol/basics/internal"
import type { LazyTheorem } from "@effect-hol/ext"
import {
  aconv,
  boolType,
  INST,
  INST_TYPE,
  isEq,
  type Term,
  type Theorem,
  typeMatch,
  type Var,
} from "@effect-hol/kernel"
import { foldTerm } from "../fold.js"
import { type Clause, clausesOf, definitionOf, stripForalls } from "./clauses.js"
import type { Numerals } from "./numerals.js"

/** Each atom and abstraction of `pattern` with what is in its place in `target`, where it first occurs outside a binder of its own. */
function counterparts(pattern: Term, target: Term): [Term, Term][] {
  const found = new Map<Term, Term>()
  const seen = new Set<Term>()
  const bound: Term[] = []
  const pending: ([Term, Term] | undefined)[] = [[pattern, target]]
  while (pending.length > 0) {
    const [left, right] = pending.pop() ?? []
    if (left === undefined || right === undefined) {
      bound.pop()
      continue
    }
    if (seen.has(left) || (left.kind === "var" && bound.includes(left))) continue
    seen.add(left)
    if (left.kind === "comb" && right.kind === "comb") pending.push([left.rand, right.rand], [left.rator, right.rator])
    else if (left.kind === "abs" && right.kind === "abs") {
      bound.push(left.bvar)
      pending.push(undefined, [left.body, right.body])
      found.set(left, right)
    } else found.set(left, right)
  }
  return [...found]
}

/** The theorem with the types and free variables that `target` has, as far as the shapes agree. */
function instanceFor(target: Term, theorem: Theorem): Theorem | undefined {
  const pairs = counterparts(theorem.concl, target)
  const [own, theirs] = [0, 1].map((side) =>
    listMkFunType(
      pairs.map((pair) => pair[side]!.type),
      boolType,
    ),
  )
  const types = typeMatch(own!, theirs!)
  const typed = types && INST_TYPE(types, theorem)
  return (
    typed &&
    INST(
      counterparts(typed.concl, target).filter((pair): pair is [Var, Term] => pair[0].kind === "var"),
      typed,
    )
  )
}

/** Finds a theorem, or a clause of one, by its statement: up to instantiation of types, names of variables, and `NUMERAL`. */
export class KnownTheorems {
  #byShape: Map<number, Clause[]> | undefined

  constructor(
    private readonly theorems: readonly LazyTheorem[],
    private readonly numerals: Numerals | undefined,
  ) {}

  #shape(root: Term, known?: Map<Term, number>): number {
    const shapeOf = (term: Term, first = 1, second = 1): number => {
      if (term.kind === "const") return term.constant.serial
      if (term.kind === "comb" && term.rator === this.numerals?.wrapper) return second
      return (Math.imul(first, 0x01000193) ^ Math.imul(second + term.kind.length, 0x2c1b3c6d)) >> 2
    }
    return foldTerm(root, shapeOf, known)
  }

  #index(): Map<number, Clause[]> {
    const byShape = new Map<number, Clause[]>()
    for (const theorem of this.theorems) {
      const shapes = new Map<Term, number>()
      for (const clause of clausesOf({ statement: theorem.claim().concl, prove: () => theorem.force() })) {
        const shape = this.#shape(clause.statement, shapes)
        if (!byShape.has(shape)) byShape.set(shape, [])
        byShape.get(shape)!.push(clause)
      }
    }
    return byShape
  }

  /** Of several, the one with the fewest axioms. Only the likely ones are replayed. */
  find(wanted: Sequent): Theorem | undefined {
    this.#byShape ??= this.#index()
    const { body, close } = stripForalls(wanted.concl)
    const adapt = (theorem: Theorem): Theorem | undefined => {
      const instance = instanceFor(body, theorem)
      const closed = instance && aconv(instance.concl, body) ? close(instance) : undefined
      return closed && sameSequent(closed, wanted) ? closed : undefined
    }
    // A constant carries its definition, wherever it was made.
    const definition = isEq(body) ? definitionOf(body.rator.rand) : undefined
    const clauses = (this.#byShape.get(this.#shape(body)) ?? []).map(({ prove }) => tryRule(prove))
    const likely = [definition, ...clauses].filter((theorem) => theorem !== undefined)
    for (const theorem of likely.sort((left, right) => left.axioms.length - right.axioms.length)) {
      const found = tryRule(() => adapt(theorem) ?? (this.numerals && adapt(this.numerals.bare(theorem))))
      if (found !== undefined) return found
    }
    return undefined
  }
}
