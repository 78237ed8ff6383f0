// Conjunctive and disjunctive normal forms of a term in negation normal form.

import { type Recursion, recurse } from "@effect-hol/basics/internal"
import { spend } from "@effect-hol/core"
import { REFL, type Term, type Theorem } from "@effect-hol/kernel"
import { And, Or, p, q, r } from "../connectives.js"
import { type Conv, chain, type Step, total } from "../conversions/conv.js"
import { THENC } from "../conversions/conversionals.js"
import { DEPTH_BINOP_CONV } from "../conversions/operands.js"
import { type Change, inOperands, inQuantified } from "../conversions/parts.js"
import { type Binary, isConj, isDisj, isExists, isForall, mkConj, mkDisj } from "../formulas.js"
import { CONJ_CANON_CONV, DISJ_CANON_CONV } from "./associative.js"
import { tautologyStep } from "./laws.js"

const conjunction = { term: And.term, is: isConj, make: mkConj, sort: CONJ_CANON_CONV }
const disjunction = { term: Or.term, is: isDisj, make: mkDisj, sort: DISJ_CANON_CONV }
type Operator = typeof conjunction

function underQuantifiers(step: Step): Conv {
  function* visit(term: Term): Recursion<Change> {
    return isForall(term) || isExists(term) ? yield inQuantified(term, visit) : step(term)
  }
  return total((term) => recurse(visit(term)))
}

function normalForms(outer: Operator, inner: Operator): { readonly weak: Conv; readonly strong: Conv } {
  const overRight = tautologyStep(() => [
    inner.make(p, outer.make(q, r)),
    outer.make(inner.make(p, q), inner.make(p, r)),
  ])
  const overLeft = tautologyStep(() => [
    inner.make(outer.make(p, q), r),
    outer.make(inner.make(p, r), inner.make(q, r)),
  ])
  function* distribute(term: Term): Recursion<Change> {
    spend()
    const { rator, rand } = term as Binary
    const step = outer.is(rand) ? overRight(term) : outer.is(rator.rand) ? overLeft(term) : undefined
    return step && chain(step, yield inOperands(step.rhs as Binary, distribute))
  }
  function* visit(term: Term): Recursion<Change> {
    if (isForall(term) || isExists(term)) return yield inQuantified(term, visit)
    if (!outer.is(term) && !inner.is(term)) return undefined
    const parts = yield inOperands(term, visit)
    return inner.is(term) ? chain(parts, yield distribute(parts?.rhs ?? term)) : parts
  }
  const spread = total((term) => recurse(visit(term)))
  const isJunction = (term: Term): boolean => isConj(term) || isDisj(term)
  const inLiteral = (term: Term): Theorem => (isForall(term) || isExists(term) ? sort(term) : REFL(term))
  const sortBody = THENC(
    DEPTH_BINOP_CONV(outer.term, THENC(DEPTH_BINOP_CONV(inner.term, inLiteral), inner.sort)),
    outer.sort,
  )
  const sort: Conv = underQuantifiers((term) => (isJunction(term) ? sortBody(term) : undefined))
  return { weak: spread, strong: THENC(spread, sort) }
}

const conjunctive = normalForms(conjunction, disjunction)
const disjunctive = normalForms(disjunction, conjunction)

/** A conjunction of disjunctions, sorted and without repeats. It never fails. */
export const CNF_CONV: Conv = conjunctive.strong
/** `CNF_CONV` without the sorting. */
export const WEAK_CNF_CONV: Conv = conjunctive.weak
/** A disjunction of conjunctions, sorted and without repeats. It never fails. */
export const DNF_CONV: Conv = disjunctive.strong
/** `DNF_CONV` without the sorting. */
export const WEAK_DNF_CONV: Conv = disjunctive.weak
