// The article commands that are more than one kernel rule.
import { ADD_ASSUM, destEq, destVar, lhs, rand, rhs, SYM } from "@effect-hol/basics"
import { CUT } from "@effect-hol/basics/internal"
import {
  ABS,
  aconv,
  alphaCompare,
  type Constant,
  type DefinedType,
  EQ_MP,
  frees,
  INST,
  isEq,
  REFL,
  sameTerm,
  type Term,
  type Theorem,
  type Var,
} from "@effect-hol/kernel"
import { fault } from "./fault.js"
import type { Setting } from "./setting.js"

/** Sorts the hypotheses as a theorem keeps them. */
export function asHypotheses(terms: Term[]): Term[] {
  terms.sort(alphaCompare)
  const repeated = terms.find((term, index) => index > 0 && aconv(terms[index - 1]!, term))
  return repeated === undefined ? terms : fault("a hypothesis is listed twice", repeated)
}

/** The theorem with exactly the stated hypotheses and conclusion, bound names included. */
export function restate(theorem: Theorem, hyps: readonly Term[], concl: Term): Theorem {
  if (!aconv(theorem.concl, concl)) fault("the stated conclusion is not the one proved", concl, theorem.concl)
  // Both lists are sorted.
  let matched = 0
  let weakened = theorem
  for (const stated of hyps) {
    const proved = theorem.hyps[matched]
    if (proved !== undefined && aconv(stated, proved)) matched++
    if (proved === undefined || !sameTerm(stated, proved)) weakened = ADD_ASSUM(stated, weakened)
  }
  const unstated = theorem.hyps[matched]
  if (unstated !== undefined) fault("the proof depends on a hypothesis that is not stated", unstated)
  return concl === weakened.concl ? weakened : EQ_MP(REFL(concl), weakened)
}

export function defineConstList(
  setting: Setting,
  named: readonly (readonly [name: string, variable: Var])[],
  theorem: Theorem,
): { readonly constants: Constant[]; readonly theorem: Theorem } {
  const bodies = new Map<Term, Term>()
  for (const hyp of theorem.hyps) {
    if (!isEq(hyp) || lhs(hyp).kind !== "var") fault("a hypothesis is not of the form v = t", hyp)
    if (bodies.has(lhs(hyp))) fault("two hypotheses define one variable", lhs(hyp))
    bodies.set(lhs(hyp), hyp.rand)
  }
  const substitution = new Map<Var, Term>()
  const definitions = named.map(([name, variable]) => {
    if (substitution.has(variable)) fault("a variable is listed twice", variable)
    const definition = setting.defineConstant(
      name,
      bodies.get(variable) ?? fault("no hypothesis defines a variable", variable),
    )
    substitution.set(variable, lhs(definition.theorem.concl))
    return definition
  })
  const unlisted = [...bodies.keys(), ...frees(theorem.concl)].find((variable) => !substitution.has(variable as Var))
  if (unlisted !== undefined) fault("the theorem has a variable that is not listed", unlisted)
  return {
    constants: definitions.map(({ constant }) => constant),
    theorem: definitions.reduce((result, each) => CUT(each.theorem, result), INST(substitution, theorem)),
  }
}

/** The two theorems of a type definition as version 6 states them, without free variables. */
export function closedBijections({ absRep, repAbs }: DefinedType): [Theorem, Theorem] {
  const r = destVar(rand(destEq(repAbs.concl).rator.rand))
  return [ABS(destVar(rhs(absRep.concl)), absRep), ABS(r, SYM(repAbs))]
}
