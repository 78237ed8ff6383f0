// Makes atoms first-order: no beta-redex, no conditional, and no Boolean argument but T and F.

import { AP_TERM } from "@effect-hol/basics"
import { BETA_CONV } from "@effect-hol/basics/internal"
import { spend } from "@effect-hol/core"
import { keeping } from "@effect-hol/core/internal"
import {
  ABS,
  ASSUME,
  aconv,
  boolType,
  EQ_MP,
  MK_COMB,
  mkComb,
  REFL,
  type Term,
  type Theorem,
  TRANS,
} from "@effect-hol/kernel"
import { destCond, EQF_INTRO, EQT_INTRO, falseTerm, isCond, trueTerm } from "@effect-hol/logic"
import { signedTerm } from "../signed.js"
import { takeBranch } from "./connectives.js"
import { type Analysis, type Consequence, consequence, follows } from "./consequence.js"

/** Closed abstractions that stand as function symbols, and so are not to be reduced. */
export const combinators: WeakSet<Term> = new WeakSet()

/** `MK_COMB`, where undefined means that a part is unchanged. */
export function combineChanges(
  term: Term & { kind: "comb" },
  rator: Theorem | undefined,
  rand: Theorem | undefined,
): Theorem | undefined {
  return (rator ?? rand) && MK_COMB(rator ?? REFL(term.rator), rand ?? REFL(term.rand))
}

export function chain(first: Theorem, second: Theorem | undefined): Theorem {
  return second === undefined ? first : TRANS(first, second)
}

/** `⊢ term = normal form`, or undefined if there is no redex. */
export function betaNormalize(term: Term): Theorem | undefined {
  spend()
  if (term.kind === "abs") {
    const body = combinators.has(term) ? undefined : betaNormalize(term.body)
    return body && ABS(term.bvar, body)
  }
  if (term.kind !== "comb") return undefined
  const inner = combineChanges(term, betaNormalize(term.rator), betaNormalize(term.rand))
  const next = (inner?.rhs ?? term) as typeof term
  if (next.rator.kind !== "abs" || combinators.has(next.rator)) return inner
  const reduced = BETA_CONV(next)
  const rest = chain(reduced, betaNormalize(reduced.rhs!))
  return inner === undefined ? rest : TRANS(inner, rest)
}

/** From `A ⊢ p ⇔ q`, gives `A, ±p ⊢ ±q`. */
export function carry(equation: Theorem, positive: boolean): Theorem {
  const assumed = ASSUME(signedTerm(equation.lhs!, positive))
  return EQ_MP(positive ? equation : AP_TERM((assumed.concl as Term & { kind: "comb" }).rator, equation), assumed)
}

/** Replaces a formula by what `convert` proves it equal to, if that changes it. */
export function convertedBy(convert: (formula: Term) => Theorem | undefined): Analysis {
  return (formula, positive) => {
    const equation = keeping(() => convert(formula))
    return equation && [follows(equation.rhs!, positive, () => carry(equation, positive))]
  }
}

/** A conditional or a Boolean argument that is under no binder. */
function findChoice(term: Term): Term | undefined {
  if (term.kind !== "comb") return undefined
  if (isCond(term)) return term
  const { rator, rand } = term
  if (rand.type !== boolType) return findChoice(rator) ?? findChoice(rand)
  return rand === trueTerm || rand === falseTerm ? findChoice(rator) : rand
}

function replace(term: Term, old: Term, replacement: Term): Term {
  if (aconv(term, old)) return replacement
  if (term.kind !== "comb" || term.size < old.size) return term
  const [rator, rand] = [replace(term.rator, old, replacement), replace(term.rand, old, replacement)]
  return rator === term.rator && rand === term.rand ? term : mkComb(rator, rand)
}

function replaceBy(equation: Theorem, term: Term): Theorem | undefined {
  if (aconv(term, equation.lhs!)) return equation
  if (term.kind !== "comb") return undefined
  return combineChanges(term, replaceBy(equation, term.rator), replaceBy(equation, term.rand))
}

const splitOnChoice: Analysis = (atom, positive) => {
  const choice = findChoice(atom)
  if (choice === undefined) return undefined
  const conditional = choice.type !== boolType
  const [test, whenTrue, whenFalse] = conditional ? destCond(choice) : [choice, trueTerm, falseTerm]
  const assuming = (holds: boolean): Consequence => {
    const cases = [
      { formula: test, positive: !holds },
      { formula: replace(atom, choice, holds ? whenTrue : whenFalse), positive },
    ]
    return consequence(cases, () => {
      const settle = holds ? EQT_INTRO : EQF_INTRO
      const equation = conditional ? takeBranch(choice, holds) : settle(ASSUME(signedTerm(test, holds)))
      return carry(replaceBy(equation, atom)!, positive)
    })
  }
  return [assuming(true), assuming(false)]
}

const reduce = convertedBy(betaNormalize)

export const analyseAtom: Analysis = (atom, positive) => reduce(atom, positive) ?? splitOnChoice(atom, positive)
