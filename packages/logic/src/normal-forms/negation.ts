// Negation normal form.
import { variant } from "@effect-hol/basics"
import { type Recursion, recurse } from "@effect-hol/basics/internal"
import { spend } from "@effect-hol/core"
import { mkEq, type Term } from "@effect-hol/kernel"
import { p, q, r } from "../connectives.js"
import { changeComb } from "../conversions/congruence.js"
import { type Conv, chain, type Step, stepOf, total } from "../conversions/conv.js"
import { BINDER_CONV, GEN_ALPHA_CONV, RAND_CONV, SYM_CONV, THENC } from "../conversions/conversionals.js"
import { type Change, inOperands, inQuantified } from "../conversions/parts.js"
import type { Binding } from "../formulas.js"
import {
  mkConj as and,
  isConj,
  isDisj,
  isExists,
  isForall,
  isIff,
  isImp,
  isNeg,
  isUexists,
  mkImp,
  mkNeg as not,
  mkDisj as or,
} from "../formulas.js"
import { namedStep, tautologyStep } from "./laws.js"

const doubleNegation = tautologyStep(() => [not(not(p)), p])
const notAnd = tautologyStep(() => [not(and(p, q)), or(not(p), not(q))])
const notOr = tautologyStep(() => [not(or(p, q)), and(not(p), not(q))])
const implies = tautologyStep(() => [mkImp(p, q), or(not(p), q)])
const notImplies = tautologyStep(() => [not(mkImp(p, q)), and(p, not(q))])
const iffAsDisj = tautologyStep(() => [mkEq(p, q), or(and(p, q), and(not(p), not(q)))])
const iffAsConj = tautologyStep(() => [mkEq(p, q), and(or(p, not(q)), or(not(p), q))])
const notIffAsDisj = tautologyStep(() => [not(mkEq(p, q)), or(and(p, not(q)), and(not(p), q))])
const notIffAsConj = tautologyStep(() => [not(mkEq(p, q)), and(or(p, q), or(not(p), not(q)))])
const notForall = namedStep("NOT_FORALL_THM")
const notExists = namedStep("NOT_EXISTS_THM")

/** `(∃!x. P x) ⇔ (∃x. P x) ∧ ∀x y. ¬P x ∨ ¬P y ∨ y = x` */
function unique(term: Term): Change {
  const { bvar, body } = (term as Binding).rand
  const second = GEN_ALPHA_CONV(variant([bvar, body], bvar))
  const atMostOne = THENC(second, BINDER_CONV(THENC(RAND_CONV(SYM_CONV), total(asClause))))
  return THENC(total(namedStep("EXISTS_UNIQUE_THM")), RAND_CONV(BINDER_CONV(atMostOne)))(term)
}

const asClause = tautologyStep(() => [mkImp(and(p, q), r), or(not(p), or(not(q), r))])

/** The law that brings a conjunction, a disjunction or a quantifier to the top, if the term is no literal. */
function lawFor(term: Term, conjunctive: boolean): Step | undefined {
  if (isImp(term)) return implies
  if (isIff(term)) return conjunctive ? iffAsConj : iffAsDisj
  if (isUexists(term)) return unique
  if (!isNeg(term)) return undefined
  const denied: Term = term.rand
  if (isNeg(denied)) return doubleNegation
  if (isConj(denied)) return notAnd
  if (isDisj(denied)) return notOr
  if (isImp(denied)) return notImplies
  if (isIff(denied)) return conjunctive ? notIffAsConj : notIffAsDisj
  if (isUexists(denied)) return () => changeComb(term, undefined, unique(denied))
  return isForall(denied) ? notForall : isExists(denied) ? notExists : undefined
}

function normalize(root: Term, conjunctiveAtTop: boolean, onLiteral: Step): Change {
  // Equivalences copy their sides, so each side's result is remembered, by sign and by the way of splitting.
  const known = [0, 1, 2, 3].map(() => new Map<Term, Change>())
  function* visit(term: Term, conjunctive: boolean): Recursion<Change> {
    spend()
    const [table, key] = isNeg(term)
      ? [known[2 + Number(conjunctive)]!, term.rand]
      : [known[Number(conjunctive)]!, term]
    if (table.has(key)) return table.get(key)
    const step = lawFor(term, conjunctive)?.(term)
    let change: Change
    if (step !== undefined) change = chain(step, yield visit(step.rhs!, conjunctive))
    else if (isConj(term) || isDisj(term)) {
      change = yield inOperands(term, (operand) => visit(operand, conjunctive))
    } else if (isForall(term) || isExists(term)) {
      const inside = conjunctive || isForall(term)
      change = yield inQuantified(term, (body) => visit(body, inside))
    } else change = onLiteral(term)
    table.set(key, change)
    return change
  }
  return recurse(visit(root, conjunctiveAtTop))
}

/** Negation normal form, with `onLiteral` tried on each literal. `conjunctive` says how equivalences are split. */
export function GEN_NNF_CONV(conjunctive: boolean, onLiteral: Conv): Conv {
  const step = stepOf(onLiteral)
  return total((term) => normalize(term, conjunctive, step))
}

/** Leaves only `∧`, `∨`, quantifiers and literals. An outer `p ⇔ q` becomes `p ∧ q ∨ ¬p ∧ ¬q`. It never fails. */
export const NNF_CONV: Conv = total((term) => normalize(term, false, () => undefined))

/** `NNF_CONV`, where `p ⇔ q` becomes `(p ∨ ¬q) ∧ (¬p ∨ q)`. */
export const NNFC_CONV: Conv = total((term) => normalize(term, true, () => undefined))

/** Tries the conversion on each atom, under the connectives and quantifiers. It never fails. */
export function PROP_ATOM_CONV(conv: Conv): Conv {
  const step = stepOf(conv)
  function* visit(term: Term): Recursion<Change> {
    spend()
    if (isNeg(term)) return changeComb(term, undefined, yield visit(term.rand))
    if (isForall(term) || isExists(term) || isUexists(term)) return yield inQuantified(term, visit)
    return isConj(term) || isDisj(term) || isImp(term) || isIff(term) ? yield inOperands(term, visit) : step(term)
  }
  return total((term) => recurse(visit(term)))
}
