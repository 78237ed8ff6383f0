// What each connective means, as clauses over its operands.

import { SYM } from "@effect-hol/basics"
import { CUT } from "@effect-hol/basics/internal"
import {
  ASSUME,
  boolType,
  type Const,
  DEDUCT_ANTISYM_RULE,
  defineConstant,
  EQ_MP,
  INST,
  INST_TYPE,
  mkEq,
  mkVar,
  mkVarType,
  REFL,
  type Term,
  type Theorem,
  TRANS,
  typeMatch,
  type Var,
} from "@effect-hol/kernel"
import {
  CONJ,
  CONJUNCT1,
  CONJUNCT2,
  CONTR,
  DISCH,
  DISJ_CASES,
  DISJ1,
  DISJ2,
  destCond,
  EQF_ELIM,
  EQF_INTRO,
  EQT_ELIM,
  EQT_INTRO,
  EXISTS,
  falseTerm,
  isCond,
  isConj,
  isDisj,
  isIff,
  isImp,
  MP,
  mkCond,
  mkConj,
  mkDisj,
  mkExists,
  mkImp,
  mkNeg,
  proForma,
  RIGHT_BETAS,
  SELECT_RULE,
  TRUTH,
  trueTerm,
} from "@effect-hol/logic"
import { instanceAt } from "@effect-hol/logic/internal"
import { clash, contradict, denyAssumed, p, type Signed } from "../signed.js"
import { type Analysis, consequence } from "./consequence.js"
import { onDemand } from "./on-demand.js"

const [q, r] = [mkVar("q", boolType), mkVar("r", boolType)]
const A = mkVarType("A")

/** `⊢ constant = body`, at the type of this occurrence of a defined constant. */
export function unfold(occurrence: Const): Theorem {
  const { body } = occurrence.constant.definition as { readonly body: Term }
  return INST_TYPE(typeMatch(body.type, occurrence.type)!, defineConstant(occurrence.name, body).theorem)
}

/** `±p ⊢ (if p then a else b) = a`, or `= b` */
function branchTaken(positive: boolean): () => Theorem {
  return proForma(() => {
    const [a, b] = [mkVar("a", A), mkVar("b", A)]
    let head = mkCond(p, a, b)
    while (head.kind === "comb") head = head.rator
    const unfolded = RIGHT_BETAS([p, a, b], unfold(head as Const))
    const { bvar, body } = (unfolded.rhs as Term & { rand: { bvar: Var; body: Term } }).rand
    const [taken, other] = positive ? [a, b] : [b, a]
    const known = positive ? EQT_INTRO(ASSUME(p)) : EQF_INTRO(ASSUME(mkNeg(p)))
    const wrong = ASSUME(mkEq(p, positive ? falseTerm : trueTerm))
    const absurd = CUT(positive ? EQF_ELIM(wrong) : EQT_ELIM(wrong), clash(p))
    const fits = DISCH(known.concl, REFL(taken))
    const vacuous = DISCH(wrong.concl, CONTR(mkEq(taken, other), absurd))
    const chosen = SELECT_RULE(
      EXISTS(mkExists(bvar, body), taken, positive ? CONJ(fits, vacuous) : CONJ(vacuous, fits)),
    )
    return TRANS(unfolded, MP(positive ? CONJUNCT1(chosen) : CONJUNCT2(chosen), known))
  })
}

const [thenTaken, elseTaken] = [branchTaken(true), branchTaken(false)]

/** `±test ⊢ conditional = branch` */
export function takeBranch(conditional: Term, positive: boolean): Theorem {
  const { type } = conditional
  const parts = destCond(conditional)
  const pairs = [p, mkVar("a", type), mkVar("b", type)].map((variable, index) => [variable, parts[index]!] as const)
  return INST(pairs, instanceAt(new Map([[A, type]]), positive ? thenTaken() : elseTaken()))
}

interface Schema {
  readonly cases: readonly Signed[]
  readonly prove: () => Theorem
}

const is = (formula: Term): Signed => ({ formula, positive: true })
const not = (formula: Term): Signed => ({ formula, positive: false })
const denial = (formula: Term): Theorem => ASSUME(mkNeg(formula))

function schema(cases: readonly Signed[], derive: () => Theorem): Schema {
  return { cases, prove: onDemand(derive) }
}

/** For a denied formula, from the way in which the opposites of the cases would prove it. */
function against(cases: readonly Signed[], affirm: () => Theorem): Schema {
  const { formula, positive } = cases.at(-1)!
  return schema(cases, () => {
    const claim = affirm()
    return denyAssumed(formula, !positive, contradict(denial(claim.concl), claim))
  })
}

const anything = (conclusion: Term, clashing: Term): Theorem => CONTR(conclusion, clash(clashing))
const branch = (positive: boolean): Theorem => takeBranch(mkCond(p, q, r), positive)

type Meaning = readonly [denied: readonly Schema[], affirmed: readonly Schema[]]

const conjunction: Meaning = [
  [against([not(p), not(q)], () => CONJ(ASSUME(p), ASSUME(q)))],
  [schema([is(p)], () => CONJUNCT1(ASSUME(mkConj(p, q)))), schema([is(q)], () => CONJUNCT2(ASSUME(mkConj(p, q))))],
]
const disjunction: Meaning = [
  [against([not(p)], () => DISJ1(ASSUME(p), q)), against([not(q)], () => DISJ2(p, ASSUME(q)))],
  [schema([is(p), is(q)], () => DISJ_CASES(ASSUME(mkDisj(p, q)), anything(q, p), ASSUME(q)))],
]
const implication: Meaning = [
  [against([is(p)], () => DISCH(p, anything(q, p))), against([not(q)], () => DISCH(p, ASSUME(q)))],
  [schema([not(p), is(q)], () => MP(ASSUME(mkImp(p, q)), ASSUME(p)))],
]
const equivalence: Meaning = [
  [
    against([is(p), is(q)], () => DEDUCT_ANTISYM_RULE(anything(p, q), anything(q, p))),
    against([not(p), not(q)], () => DEDUCT_ANTISYM_RULE(ASSUME(p), ASSUME(q))),
  ],
  [
    schema([not(p), is(q)], () => EQ_MP(ASSUME(mkEq(p, q)), ASSUME(p))),
    schema([not(q), is(p)], () => EQ_MP(SYM(ASSUME(mkEq(p, q))), ASSUME(q))),
  ],
]
const conditional: Meaning = [
  [
    against([not(p), not(q)], () => EQ_MP(SYM(branch(true)), ASSUME(q))),
    against([is(p), not(r)], () => EQ_MP(SYM(branch(false)), ASSUME(r))),
  ],
  [
    schema([not(p), is(q)], () => EQ_MP(branch(true), ASSUME(mkCond(p, q, r)))),
    schema([is(p), is(r)], () => EQ_MP(branch(false), ASSUME(mkCond(p, q, r)))),
  ],
]
const truth: Meaning = [[schema([], () => contradict(denial(trueTerm), TRUTH))], []]
const falsity: Meaning = [[], [schema([], () => ASSUME(falseTerm))]]

function recognize(formula: Term): readonly [Meaning, readonly Term[]] | undefined {
  if (formula.kind !== "comb")
    return formula === trueTerm ? [truth, []] : formula === falseTerm ? [falsity, []] : undefined
  if (isConj(formula)) return [conjunction, [formula.rator.rand, formula.rand]]
  if (isDisj(formula)) return [disjunction, [formula.rator.rand, formula.rand]]
  if (isImp(formula)) return [implication, [formula.rator.rand, formula.rand]]
  if (isIff(formula)) return [equivalence, [formula.rator.rand, formula.rand]]
  return isCond(formula) ? [conditional, destCond(formula)] : undefined
}

const placeholders: readonly Term[] = [p, q, r]

export const analyseConnective: Analysis = (formula, positive) => {
  const found = recognize(formula)
  if (found === undefined) return undefined
  const [meaning, operands] = found
  const pairs = operands.map((operand, index) => [placeholders[index] as Var, operand] as const)
  return meaning[positive ? 1 : 0].map(({ cases, prove }) =>
    consequence(
      cases.map((part) => ({ formula: operands[placeholders.indexOf(part.formula)]!, positive: part.positive })),
      () => INST(pairs, prove()),
    ),
  )
}
