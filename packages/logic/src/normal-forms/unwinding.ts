// Removing a quantified variable that a conjunct equates to something.

import { SYM } from "@effect-hol/basics"
import { CUT } from "@effect-hol/basics/internal"
import { spend } from "@effect-hol/core"
import {
  ASSUME,
  DEDUCT_ANTISYM_RULE,
  EQ_MP,
  INST,
  isEq,
  REFL,
  type Term,
  type Theorem,
  type Var,
  vfreeIn,
} from "@effect-hol/kernel"
import { type Conv, chain, convOf, type Step } from "../conversions/conv.js"
import { TRY_CONV } from "../conversions/conversionals.js"
import { conjuncts, isConj, isImp, listMkConj, stripExists, stripForall, trueTerm } from "../formulas.js"
import { substituteEqual } from "../rules/equality.js"
import { CONJ, CONJUNCTS, discharge, LIST_CONJ, MP, TRUTH } from "../rules/propositional.js"
import { chooseAll, existsAll, generalizeAll, specializeAll } from "../rules/quantifiers.js"

/** A conjunction in which one conjunct gives a variable its value, and what is left once that is used. */
interface Solution {
  readonly pair: readonly [Var, Term]
  readonly others: Var[]
  /** The other conjuncts with the value put in, if there are any. */
  readonly rest: Term | undefined
  /** From the conjunction: `variable = value`, and `rest`. */
  readonly equation: Theorem
  readonly forward: Theorem
  /** From `rest`: the conjunction with the value put in. */
  readonly backward: Theorem
}

function solve(variables: readonly Var[], conjunction: Term): Solution | undefined {
  const isSolved = (side: Term, other: Term): boolean => variables.includes(side as Var) && !vfreeIn(side as Var, other)
  const parts = conjuncts(conjunction)
  const index = parts.findIndex(
    (part) => isEq(part) && (isSolved(part.rator.rand, part.rand) || isSolved(part.rand, part.rator.rand)),
  )
  if (index < 0) return undefined
  const facts = CONJUNCTS(ASSUME(conjunction))
  const found = facts[index]!
  const equation = isSolved(found.lhs!, found.rhs!) ? found : SYM(found)
  const pair = [equation.lhs as Var, equation.rhs!] as const
  const remaining = facts.toSpliced(index, 1)
  const before = remaining.length === 0 ? TRUTH : LIST_CONJ(remaining)
  const forward = EQ_MP(substituteEqual([equation], before.concl), before)
  const given = remaining.length === 0 ? [] : CONJUNCTS(ASSUME(listMkConj(remaining.map(({ concl }) => concl))))
  const pieces = given
    .map((piece) => INST([pair], piece))
    .toSpliced(index, 0, REFL(pair[1]))
    .reverse()
  const rebuild = (shape: Term): Theorem =>
    isConj(shape) ? CONJ(rebuild(shape.rator.rand), rebuild(shape.rand)) : pieces.pop()!
  const others = variables.filter((variable) => variable !== pair[0])
  return {
    pair,
    others,
    rest: remaining.length === 0 ? undefined : forward.concl,
    equation,
    forward,
    backward: rebuild(conjunction),
  }
}

function unwindExists(term: Term): Theorem | undefined {
  const { variables, body } = stripExists(term)
  const solution = solve(variables, body)
  if (solution === undefined) return undefined
  const { pair, others, rest = trueTerm, forward, backward } = solution
  const there = chooseAll(variables, body, existsAll(others, forward))
  const back = chooseAll(others, rest, CUT(backward, INST([pair], existsAll(variables, ASSUME(body)))))
  return DEDUCT_ANTISYM_RULE(back, there)
}

function unwindForall(term: Term): Theorem | undefined {
  const { variables, body } = stripForall(term)
  const solution = isImp(body) ? solve(variables, body.rator.rand) : undefined
  if (solution === undefined || !isImp(body)) return undefined
  const { pair, others, rest, equation, forward, backward } = solution
  const instance = MP(INST([pair], specializeAll(variables, ASSUME(term))), backward)
  const there = generalizeAll(others, rest === undefined ? instance : discharge(rest, instance))
  const opened = specializeAll(others, ASSUME(there.concl))
  const consequent = EQ_MP(
    SYM(substituteEqual([equation], body.rand)),
    rest === undefined ? opened : MP(opened, forward),
  )
  return DEDUCT_ANTISYM_RULE(generalizeAll(variables, discharge(body.rator.rand, consequent)), there)
}

function repeatedly(name: string, step: Step): Conv {
  return convOf(name, "no conjunct gives a quantified variable a value", (term) => {
    let change: Theorem | undefined
    for (let next = step(term); next !== undefined; next = step(next.rhs!)) {
      spend()
      change = chain(change, next)
    }
    return change
  })
}

/** Removes each `∃x` whose body has a conjunct `x = t` or `t = x`. Fails if there is none. */
export const UNWIND_CONV: Conv = repeatedly("UNWIND_CONV", unwindExists)

/** Removes each `∀x` whose body's antecedent has a conjunct `x = t` or `t = x`. It never fails. */
export const FORALL_UNWIND_CONV: Conv = TRY_CONV(repeatedly("FORALL_UNWIND_CONV", unwindForall))
