import { AP_TERM } from "@effect-hol/basics"
import { type Recursion, recurse } from "@effect-hol/basics/internal"
import { aconv, MK_COMB, type Term, type Theorem } from "@effect-hol/kernel"
import type { Conv } from "./conv.js"

/** On every operand of a nest of one binary operator. Fails if it fails on any. */
export function DEPTH_BINOP_CONV(operator: Term, conv: Conv): Conv {
  function* visit(term: Term): Recursion<Theorem> {
    if (term.kind !== "comb" || term.rator.kind !== "comb" || !aconv(term.rator.rator, operator)) return conv(term)
    return MK_COMB(AP_TERM(operator, yield visit(term.rator.rand)), yield visit(term.rand))
  }
  return (term) => recurse(visit(term))
}
