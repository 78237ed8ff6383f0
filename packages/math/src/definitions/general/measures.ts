// The numbers that may get smaller in a recursive call.

import { headOf, lhand, listMkComb, stripComb } from "@effect-hol/basics"
import {
  ASSUME,
  aconv,
  type Const,
  frees,
  mkComb,
  mkEq,
  mkFunType,
  mkVar,
  type Term,
  type Theorem,
  type Type,
  type Var,
  vsubst,
} from "@effect-hol/kernel"
import { CONJUNCTS, findTerms, ISPEC, ISPECL, listMkConj, listMkForall, MP } from "@effect-hol/logic"
import { mkNumeral } from "@effect-hol/syntax"
import { theoremNow } from "@effect-hol/theory"
import { isNatural, operate } from "../../arithmetic/terms.js"
import { type Family, familyOf } from "../datatypes/members.js"
import { findDatatype } from "../datatypes/store.js"
import { projections } from "../patterns/tuples.js"
import { prove_recursive_functions_exist } from "../primitive-recursion.js"
import { apart, numbered, obtain, zip } from "../steps.js"
import type { Call } from "./calls.js"
import type { Domain } from "./domain.js"
import { byArithmetic, recursionLemma } from "./proving.js"

/** A function for each datatype that is asked about, which counts the constructors of a value. */
export class Sizes {
  /** These assume what `discharge` removes. */
  readonly equations: Theorem[] = []
  readonly #functions = new Map<Type, Var>()
  readonly #existences: { variables: Var[]; existence: Theorem }[] = []

  constructor(
    types: readonly Type[],
    private readonly avoid: readonly Var[],
  ) {
    // `term list` must be measured as a part of `term`, if that is there too, so larger families come first.
    const families = types.flatMap((type) => this.#familyOf(type) ?? [])
    for (const family of families.sort((left, right) => right.types.length - left.types.length)) {
      if (!family.types.some((type) => this.#functions.has(type))) this.#add(family)
    }
  }

  #familyOf(type: Type): Family | undefined {
    if (type.kind !== "tyapp" || type.name === "num" || findDatatype(type.name) === undefined) return undefined
    const family = familyOf(type)
    return family.constructors.some(({ args }) => args.some((arg) => family.types.includes(arg))) ? family : undefined
  }

  #add({ datatype, types, constructors }: Family): void {
    const { type: num } = mkNumeral(0)
    const variables = apart(
      [...this.avoid, ...this.#functions.values()],
      types.map((type) => mkVar("size", mkFunType(type, num))),
    )
    for (const [type, variable] of zip(types, variables)) this.#functions.set(type, variable)
    const clauses = constructors.map(({ existing, args: argTypes }) => {
      const args = numbered("a", argTypes)
      const parts = args.flatMap((arg) => (types.includes(arg.type) ? [this.of(arg)!] : []))
      return listMkForall(
        args,
        mkEq(this.of(listMkComb(existing!, args))!, parts.length === 0 ? mkNumeral(0) : operate("SUC", sum(parts))),
      )
    })
    this.#existences.push({
      variables,
      existence: prove_recursive_functions_exist(datatype.recursion, listMkConj(clauses)),
    })
    this.equations.push(...CONJUNCTS(ASSUME(listMkConj(clauses))))
  }

  of(value: Term): Term | undefined {
    const size = this.#functions.get(value.type)
    return size && mkComb(size, value)
  }

  /** That a member is smaller than its list, for each `MEM x l` in the formula where both have sizes. */
  factsFor(formula: Term): Theorem[] {
    const memberships = findTerms(
      (part) => (headOf(part) as Const).name === "MEM" && stripComb(part).args.length === 2,
      formula,
    )
    return memberships.flatMap((membership) => {
      const { args } = stripComb(membership)
      const sizes = args.map(({ type }) => this.#functions.get(type))
      if (sizes.includes(undefined)) return []
      const bound = ISPECL([...(sizes as Var[]), ...args], recursionLemma("member"))
      const counted = byArithmetic(lhand(bound.concl), this.equations)
      return counted === undefined ? [] : [MP(bound, counted)]
    })
  }

  discharge(theorem: Theorem): Theorem {
    return this.#existences.reduce(
      (result, { variables, existence }) => obtain(variables, existence, () => result),
      theorem,
    )
  }
}

const sum = (terms: readonly Term[]): Term => terms.reduceRight((rest, term) => operate("+", term, rest))

/** The value, or the parts of it if it is of a type of pairs. */
export function componentsOf(value: Term): Term[] {
  if (value.type.name !== "prod" || value.type.kind !== "tyapp") return [value]
  return stripComb(ISPEC(value, theoremNow("PAIR")).lhs!).args.flatMap(componentsOf)
}

/** For each comparison on which a call depends, the gaps between its sides, in terms of the caller's parameters. */
function gapsIn({ condition, from }: Call, parameters: readonly Var[]): Term[] {
  const isComparison = (part: Term): boolean => {
    const { head, args } = stripComb(part)
    return head.kind === "const" && ["<", "<=", ">", ">="].includes(head.name) && args.length === 2
  }
  const known = parameters
    .flatMap((parameter, at) => projections(from[at]!, parameter))
    .filter((pair): pair is [Var, Term] => pair[0].kind === "var")
  return (condition === undefined ? [] : findTerms(isComparison, condition))
    .filter((comparison) => frees(comparison).every((variable) => known.some(([each]) => each === variable)))
    .flatMap((comparison) => {
      const [left, right] = stripComb(vsubst(new Map(known), comparison)).args as [Term, Term]
      return [operate("-", operate("SUC", right), left), operate("-", operate("SUC", left), right)]
    })
}

function measuresOf(parameters: readonly Var[], calls: readonly Call[], sizes: Sizes): Term[] {
  const single = parameters.flatMap(componentsOf).flatMap((part) => (isNatural(part) ? part : (sizes.of(part) ?? [])))
  const pairs = single.flatMap((one, at) => single.slice(at + 1).map((other) => sum([one, other])))
  const all = [
    ...single,
    ...pairs,
    ...(single.length > 2 ? [sum(single)] : []),
    ...calls.flatMap((call) => gapsIn(call, parameters)),
  ]
  return all.length === 0
    ? [mkNumeral(0)]
    : all.filter((term, at) => all.findIndex((other) => aconv(term, other)) === at)
}

const MOST_COMBINATIONS = 256

/** Measures that rank the functions, for calls that pass their arguments on to another as they are. */
export function ranks(count: number): Term[][] {
  const indices = Array.from({ length: count }, (_, at) => at)
  return count === 1 ? [] : indices.map((high) => indices.map((at) => mkNumeral(at === high ? 1 : 0)))
}

/** Each has a term for each function, over its parameters. Simpler ones come first. */
export function guessMeasures({ unfoldings }: Domain, calls: readonly Call[], sizes: Sizes): Term[][] {
  let combinations = [{ terms: [] as Term[], cost: 0 }]
  for (const [index, { parameters }] of unfoldings.entries()) {
    const own = measuresOf(
      parameters,
      calls.filter(({ caller }) => caller === index),
      sizes,
    )
    combinations = combinations
      .flatMap(({ terms, cost }) => own.map((term, at) => ({ terms: [...terms, term], cost: cost + at })))
      .sort((left, right) => left.cost - right.cost)
      .slice(0, MOST_COMBINATIONS)
  }
  return combinations.map(({ terms }) => terms)
}
