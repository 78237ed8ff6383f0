// Builders, tests and destructors for the connectives. A destructor throws a rule failure on any other term.

import { failRule, listMkComb, mkBinop } from "@effect-hol/basics"
import { listMkFunType, selectConstant } from "@effect-hol/basics/internal"
import { spend } from "@effect-hol/core"
import {
  type Abs,
  boolType,
  type Comb,
  type Const,
  type Constant,
  isEq,
  mkAbs,
  mkComb,
  mkConst,
  type Term,
  type Var,
} from "@effect-hol/kernel"
import {
  And,
  bind,
  Cond,
  Exists,
  ExistsUnique,
  Falsity,
  Forall,
  Implies,
  Not,
  Or,
  selectOn,
  Truth,
} from "./connectives.js"

export const trueTerm: Const = Truth.term
export const falseTerm: Const = Falsity.term

// The marks keep a test that fails from telling the compiler that the term is no application at all.
declare const shape: unique symbol

/** `left op right` is `rator.rand op rand`. */
export type Binary = Comb & { readonly rator: Comb; readonly [shape]: "binary" }
/** `!x. body` is `rator (λrand.bvar. rand.body)`. */
export type Binding = Comb & { readonly rand: Abs; readonly [shape]: "binding" }
export type Negation = Comb & { readonly [shape]: "negation" }

function isApplicationOf(constant: Constant, term: Term): term is Comb {
  return term.kind === "comb" && term.rator.kind === "const" && term.rator.constant === constant
}

function isBinary(operator: Term, term: Term): boolean {
  return term.kind === "comb" && term.rator.kind === "comb" && term.rator.rator === operator
}

function isBinding(constant: Constant, term: Term): boolean {
  return isApplicationOf(constant, term) && term.rand.kind === "abs"
}

export const isConj = (term: Term): term is Binary => isBinary(And.term, term)
export const isDisj = (term: Term): term is Binary => isBinary(Or.term, term)
export const isImp = (term: Term): term is Binary => isBinary(Implies.term, term)
export const isIff = (term: Term): term is Binary => isEq(term) && term.rand.type === boolType
export const isNeg = (term: Term): term is Negation => term.kind === "comb" && term.rator === Not.term
export const isForall = (term: Term): term is Binding => isBinding(Forall.constant, term)
export const isExists = (term: Term): term is Binding => isBinding(Exists.constant, term)
export const isUexists = (term: Term): term is Binding => isBinding(ExistsUnique.constant, term)
export const isSelect = (term: Term): term is Binding => isBinding(selectConstant, term)

export function isCond(term: Term): boolean {
  return term.kind === "comb" && term.rator.kind === "comb" && isApplicationOf(Cond.constant, term.rator.rator)
}

function binaryParts(test: (term: Term) => term is Binary, rule: string, what: string): (term: Term) => [Term, Term] {
  return (term) => (test(term) ? [term.rator.rand, term.rand] : failRule(rule, `the term is not ${what}`, term))
}

function bindingParts(test: (term: Term) => term is Binding, rule: string, what: string): (term: Term) => [Var, Term] {
  return (term) => (test(term) ? [term.rand.bvar, term.rand.body] : failRule(rule, `the term is not ${what}`, term))
}

export const destConj = binaryParts(isConj, "destConj", "a conjunction")
export const destDisj = binaryParts(isDisj, "destDisj", "a disjunction")
export const destImp = binaryParts(isImp, "destImp", "an implication")
export const destIff = binaryParts(isIff, "destIff", "an equivalence")
export const destForall = bindingParts(isForall, "destForall", "universally quantified")
export const destExists = bindingParts(isExists, "destExists", "existentially quantified")
export const destUexists = bindingParts(isUexists, "destUexists", "a unique existence")
export const destSelect = bindingParts(isSelect, "destSelect", "a choice")

export function destNeg(term: Term): Term {
  return isNeg(term) ? term.rand : failRule("destNeg", "the term is not a negation", term)
}

export function destCond(term: Term): [test: Term, whenTrue: Term, whenFalse: Term] {
  if (!isCond(term)) failRule("destCond", "the term is not a conditional", term)
  const { rator, rand } = term as Binary
  return [(rator.rator as Comb).rand, rator.rand, rand]
}

export const mkConj = (left: Term, right: Term): Term => mkBinop(And.term, left, right)
export const mkDisj = (left: Term, right: Term): Term => mkBinop(Or.term, left, right)
export const mkImp = (left: Term, right: Term): Term => mkBinop(Implies.term, left, right)
export const mkNeg = (term: Term): Term => mkComb(Not.term, term)
export const mkForall = (variable: Var, body: Term): Term => bind(Forall, mkAbs(variable, body))
export const mkExists = (variable: Var, body: Term): Term => bind(Exists, mkAbs(variable, body))
export const mkUexists = (variable: Var, body: Term): Term => bind(ExistsUnique, mkAbs(variable, body))

export function mkSelect(variable: Var, body: Term): Term {
  const predicate = mkAbs(variable, body)
  return mkComb(selectOn(predicate.type, variable.type), predicate)
}

export function mkCond(test: Term, whenTrue: Term, whenFalse: Term): Term {
  const { type } = whenTrue
  return listMkComb(mkConst(Cond.constant, listMkFunType([boolType, type, type], type)), [test, whenTrue, whenFalse])
}

function nestRight(rule: string, join: (left: Term, right: Term) => Term, terms: readonly Term[]): Term {
  if (terms.length === 0) failRule(rule, "the list is empty")
  return terms.reduceRight((right, left) => join(left, right))
}

export const listMkConj = (terms: readonly Term[]): Term => nestRight("listMkConj", mkConj, terms)
export const listMkDisj = (terms: readonly Term[]): Term => nestRight("listMkDisj", mkDisj, terms)

export function listMkForall(variables: readonly Var[], body: Term): Term {
  spend(1 + (variables.length >> 2))
  return variables.reduceRight((inner, variable) => mkForall(variable, inner), body)
}

export function listMkExists(variables: readonly Var[], body: Term): Term {
  return variables.reduceRight((inner, variable) => mkExists(variable, inner), body)
}

/** The operands of a nest of one binary operator, however it is bracketed. */
export function binops(operator: Term, term: Term): Term[] {
  const operands: Term[] = []
  const pending = [term]
  for (let next = pending.pop(); next !== undefined; next = pending.pop()) {
    if (isBinary(operator, next)) pending.push((next as Binary).rand, (next as Binary).rator.rand)
    else operands.push(next)
  }
  return operands
}

export const conjuncts = (term: Term): Term[] => binops(And.term, term)
export const disjuncts = (term: Term): Term[] => binops(Or.term, term)

export interface Stripped {
  readonly variables: Var[]
  readonly body: Term
}

function strip(test: (term: Term) => term is Binding, term: Term): Stripped {
  const variables: Var[] = []
  let body = term
  for (; test(body); body = body.rand.body) variables.push(body.rand.bvar)
  return { variables, body }
}

export const stripForall = (term: Term): Stripped => strip(isForall, term)
export const stripExists = (term: Term): Stripped => strip(isExists, term)
