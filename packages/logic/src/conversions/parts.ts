// Pieces of a walk that changes a term.
import { variant } from "@effect-hol/basics"
import type { Recursion } from "@effect-hol/basics/internal"
import { type Term, type Theorem, vfreeIn, vsubst } from "@effect-hol/kernel"
import type { Binary, Binding } from "../formulas.js"
import { changeAbs, changeAbsApart, changeComb, confusesBinder, openApart } from "./congruence.js"

/** Undefined stands for "unchanged". */
export type Change = Theorem | undefined

/** Results are remembered above this size, so that neither shared subterms nor second passes cost much. */
const REMEMBERED_SIZE = 12

export class Results {
  #known: Map<Term, Change> | undefined

  has(term: Term): boolean {
    return term.size > REMEMBERED_SIZE && this.#known?.has(term) === true
  }

  /** Whether it is known that nothing applies in the term. */
  isFinal(term: Term): boolean {
    return this.has(term) && this.get(term) === undefined
  }

  get(term: Term): Change {
    return this.#known?.get(term)
  }

  set(term: Term, change: Change): void {
    if (term.size > REMEMBERED_SIZE) this.#known = (this.#known ?? new Map<Term, Change>()).set(term, change)
  }
}

/** Visits the immediate subterms. */
export function* inParts(term: Term, visit: (part: Term) => Recursion<Change>): Recursion<Change> {
  if (term.kind === "comb") return changeComb(term, yield visit(term.rator), yield visit(term.rand))
  if (term.kind !== "abs") return undefined
  const body = yield visit(term.body)
  if (!confusesBinder(term, body)) return changeAbs(term, body)
  // Ordered rewriting sorts by name, so a primed name comes before a generated one, as in HOL Light's simplifier.
  const primed = variant([term, ...body!.hyps], term.bvar)
  const again = yield visit(vsubst([[term.bvar, primed]], term.body))
  if (!again?.hyps.some((hyp) => vfreeIn(primed, hyp))) return changeAbsApart(term, primed, again)
  const apart = openApart(term)
  return changeAbsApart(term, apart.fresh, yield visit(apart.body))
}

export function* inOperands(term: Binary, visit: (operand: Term) => Recursion<Change>): Recursion<Change> {
  return changeComb(term, changeComb(term.rator, undefined, yield visit(term.rator.rand)), yield visit(term.rand))
}

export function* inQuantified(term: Binding, visit: (body: Term) => Recursion<Change>): Recursion<Change> {
  return changeComb(term, undefined, yield inParts(term.rand, visit))
}
