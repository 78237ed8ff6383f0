import {
  type Abs,
  type Comb,
  type Const,
  type Constant,
  type Equation,
  type FunType,
  frees,
  inst,
  isEq,
  isFunType,
  mkAbs,
  mkComb,
  mkConst,
  mkFunType,
  mkVar,
  type Term,
  type Type,
  typeMatch,
  type Var,
  vfreeIn,
} from "@effect-hol/kernel"
import { failRule } from "./failure.js"

export function destVar(term: Term): Var {
  return term.kind === "var" ? term : failRule("destVar", "the term is not a variable", term)
}

export function destConst(term: Term): Const {
  return term.kind === "const" ? term : failRule("destConst", "the term is not a constant", term)
}

export function destComb(term: Term): Comb {
  return term.kind === "comb" ? term : failRule("destComb", "the term is not an application", term)
}

export function destAbs(term: Term): Abs {
  return term.kind === "abs" ? term : failRule("destAbs", "the term is not an abstraction", term)
}

export function destEq(term: Term): Equation {
  return isEq(term) ? term : failRule("destEq", "the term is not an equation", term)
}

export function destFunType(type: Type): FunType {
  return isFunType(type) ? type : failRule("destFunType", "the type is not a function type", type)
}

export function rator(term: Term): Term {
  return destComb(term).rator
}

export function rand(term: Term): Term {
  return destComb(term).rand
}

/** The left operand of a binary operator. */
export function lhand(term: Term): Term {
  return destComb(destComb(term).rator).rand
}

export function lhs(equation: Term): Term {
  return destEq(equation).rator.rand
}

export function rhs(equation: Term): Term {
  return destEq(equation).rand
}

export function listMkComb(head: Term, args: readonly Term[]): Term {
  let term = head
  for (const arg of args) term = mkComb(term, arg)
  return term
}

export function mkBinop(operator: Term, left: Term, right: Term): Comb {
  return mkComb(mkComb(operator, left), right)
}

export function listMkAbs(variables: readonly Var[], body: Term): Term {
  return variables.reduceRight<Term>((inner, variable) => mkAbs(variable, inner), body)
}

export function listMkFunType(domains: readonly Type[], range: Type): Type {
  return domains.reduceRight<Type>((inner, domain) => mkFunType(domain, inner), range)
}

/** What is applied, after all arguments are taken off. */
export function headOf(term: Term): Term {
  let head = term
  while (head.kind === "comb") head = head.rator
  return head
}

export function stripComb(term: Term): { readonly head: Term; readonly args: Term[] } {
  const args: Term[] = []
  let head = term
  for (; head.kind === "comb"; head = head.rator) args.push(head.rand)
  return { head, args: args.reverse() }
}

export function stripAbs(term: Term): { readonly variables: Var[]; readonly body: Term } {
  const variables: Var[] = []
  let body = term
  for (; body.kind === "abs"; body = body.body) variables.push(body.bvar)
  return { variables, body }
}

/** A constant at its most general type. */
export function genericConst(constant: Constant): Const {
  return mkConst(constant, constant.genericType)
}

/** Applies `operator` to `arg`, first instantiating its type variables to fit. */
export function mkIComb(operator: Term, arg: Term): Comb {
  const types = typeMatch(destFunType(operator.type).domain, arg.type)
  if (types === undefined) failRule("mkIComb", "no instance of the function takes the argument", operator, arg)
  return mkComb(inst(types, operator), arg)
}

/** The free variables of several terms, in order of first occurrence. */
export function freesOf(terms: readonly Term[]): Var[] {
  return [...new Set(terms.flatMap((term) => frees(term)))]
}

/** `variable` with as few primes added as make it free in none of `avoid`. */
export function variant(avoid: readonly Term[], variable: Var): Var {
  let candidate = variable
  while (avoid.some((term) => vfreeIn(candidate, term))) candidate = mkVar(`${candidate.name}'`, candidate.type)
  return candidate
}

/** `variant` of each, distinct from one another too. */
export function variants(avoid: readonly Term[], variables: readonly Var[]): Var[] {
  const taken = [...avoid]
  return variables.map((variable) => {
    const fresh = variant(taken, variable)
    taken.push(fresh)
    return fresh
  })
}
