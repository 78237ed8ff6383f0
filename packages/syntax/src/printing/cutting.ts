import { type Recursion, recurse } from "@effect-hol/basics/internal"
import { isTerm, isType, mkAbs, mkComb, mkVar, type Term } from "@effect-hol/kernel"
import { limitDepth } from "../depth.js"
import { ELIDED } from "./spelling.js"
import { type Printable, termsOf } from "./values.js"

const MOST_HYPOTHESES = 100

function cutTerm(root: Term, nodes: number): Term {
  let left = nodes
  function* keep(term: Term): Recursion<Term> {
    const small = term.size <= 1 || term.size <= left
    left -= small ? term.size : 1
    if (small) return term
    if (term.kind === "comb" && left > 0) return mkComb(yield keep(term.rator), yield keep(term.rand))
    if (term.kind === "abs" && left > 0) return mkAbs(term.bvar, yield keep(term.body))
    return mkVar(ELIDED, term.type)
  }
  return recurse(keep(root), limitDepth)
}

/** The start of the value, if it has more than about `nodes` nodes. */
export function cutShort(value: Printable, nodes: number): Printable {
  if (isType(value)) return value
  if (isTerm(value)) return cutTerm(value, nodes)
  if (termsOf(value).reduce((total, { size }) => total + size, 0) <= nodes) return value
  const kept = value.hyps.slice(0, MOST_HYPOTHESES)
  const hyps = kept.map((hyp) => cutTerm(hyp, nodes / kept.length))
  if (kept.length < value.hyps.length) hyps.push(mkVar(ELIDED, value.concl.type))
  return { hyps, concl: cutTerm(value.concl, nodes) }
}
