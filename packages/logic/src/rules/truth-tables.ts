// The small tautologies that rules are made from. Proving them here keeps them out of the context's named theorems.
import { failRule } from "@effect-hol/basics"
import { ASSUME, DEDUCT_ANTISYM_RULE, EQ_MP, frees, type Term, type Theorem } from "@effect-hol/kernel"
import { type Binary, isConj, isDisj, isImp, isNeg, mkNeg, trueTerm } from "../formulas.js"
import { casesOn } from "./classical.js"
import { DISJ_CASES, disjoinLeft, disjoinRight, explode, NOT_ELIM, NOT_INTRO } from "./disjunction-negation.js"
import { CONJ, CONJUNCT1, CONJUNCT2, discharge, EQ_IMP_RULE, MP, TRUTH } from "./propositional.js"

type Row = ReadonlyMap<Term, boolean>

/** Undefined if the row has too few variables to tell. */
function valueIn(row: Row, term: Term): boolean | undefined {
  if (term.kind !== "comb") return term.kind === "const" ? term === trueTerm : row.get(term)
  const right = valueIn(row, term.rand)
  if (isNeg(term)) return right === undefined ? undefined : !right
  const left = valueIn(row, (term as Binary).rator.rand)
  if (isConj(term) && (left === false || right === false)) return false
  if ((isDisj(term) || isImp(term)) && (left === isDisj(term) || right === true)) return true
  if (left === undefined || right === undefined) return undefined
  return isConj(term) || (!isDisj(term) && left === right)
}

/** Proves the term or its negation, whichever holds in the row, from the row's literals. */
function evaluate(row: Row, term: Term): Theorem {
  const holds = valueIn(row, term)
  const denied = (contradiction: Theorem): Theorem => NOT_INTRO(discharge(term, contradiction))
  const against = (fact: Theorem): Theorem => MP(NOT_ELIM(evaluate(row, fact.concl)), fact)
  const assumed = ASSUME(term)
  if (term.kind === "const") return holds ? TRUTH : denied(assumed)
  if (term.kind !== "comb") return holds ? assumed : ASSUME(mkNeg(term))
  if (isNeg(term)) return holds ? evaluate(row, term.rand) : denied(MP(NOT_ELIM(assumed), evaluate(row, term.rand)))
  const [left, right] = [(term as Binary).rator.rand, term.rand]
  const leftHolds = valueIn(row, left)
  const from = (premise: Term, wanted: Term): Theorem =>
    valueIn(row, wanted) ? evaluate(row, wanted) : explode(wanted, against(ASSUME(premise)))
  if (isConj(term)) {
    if (holds) return CONJ(evaluate(row, left), evaluate(row, right))
    return denied(against((leftHolds === false ? CONJUNCT1 : CONJUNCT2)(assumed)))
  }
  if (isDisj(term)) {
    if (!holds) return denied(DISJ_CASES(assumed, against(ASSUME(left)), against(ASSUME(right))))
    return leftHolds ? disjoinRight(evaluate(row, left), right) : disjoinLeft(left, evaluate(row, right))
  }
  if (isImp(term)) return holds ? discharge(left, from(left, right)) : denied(against(MP(assumed, evaluate(row, left))))
  if (holds) return DEDUCT_ANTISYM_RULE(from(right, left), from(left, right))
  return denied(
    against(leftHolds ? EQ_MP(assumed, evaluate(row, left)) : MP(EQ_IMP_RULE(assumed)[1], evaluate(row, right))),
  )
}

/** Proves a tautology in a few Boolean variables. */
export function byTruthTable(formula: Term, row: Row = new Map()): Theorem {
  if (valueIn(row, formula)) return evaluate(row, formula)
  const variable = frees(formula).find((each) => !row.has(each)) ?? failRule("byTruthTable", "no tautology", formula)
  const when = (value: boolean): Theorem => byTruthTable(formula, new Map(row).set(variable, value))
  return DISJ_CASES(casesOn(variable), when(true), when(false))
}
