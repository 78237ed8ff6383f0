// Rewriting with conditional equations whose conditions are not proved, but added to the goal beside each use.

import { failRule, lhand, lhs, rand, SYM, variant } from "@effect-hol/basics"
import { CUT } from "@effect-hol/basics/internal"
import { ASSUME, aconv, EQ_MP, frees, INST, type Term, type Theorem, type Var, vfreeIn } from "@effect-hol/kernel"
import { RewriteLoop } from "../conversions/loop-guard.js"
import { isImp, isNeg, mkConj, mkImp, mkNeg, trueTerm } from "../formulas.js"
import { TermNet } from "../matching/net.js"
import { matchPart } from "../matching/rules.js"
import { mkRewrites } from "../rewriting/canonical.js"
import { casesOn } from "../rules/classical.js"
import { DISJ_CASES } from "../rules/disjunction-negation.js"
import { substituteEqual } from "../rules/equality.js"
import { CONJ, CONJ_PAIR, discharge, EQT_INTRO, UNDISCH } from "../rules/propositional.js"
import { dischargeExistentially, generalizeAll } from "../rules/quantifiers.js"
import { freeIn, hypothesisFrees, subterms } from "../subterms.js"
import type { Tactic } from "./goal.js"
import { isCompound, type Replacer, strengthen } from "./monotone.js"
import { onGoal, tactic } from "./primitive.js"
import { SIMP_TAC } from "./rewriting.js"
import { ALL_TAC, CHANGED_TAC, EVERY, REPEAT, THEN } from "./tacticals.js"

/** `condition ⊢ atom ⇔ rewritten`, and the variables that the match left open. */
interface Use {
  readonly condition: Term
  readonly change: Theorem
  readonly open: readonly Var[]
}

const patternOf = (concl: Term): Term => lhs(rand(concl))

/** An equation that would rewrite any term at all is used as a fact. */
function withRigidPattern(rule: Theorem): Theorem {
  const pattern = patternOf(rule.concl)
  const matchesAll = pattern.kind === "var" && !hypothesisFrees(rule).has(pattern)
  return matchesAll ? discharge(lhand(rule.concl), EQT_INTRO(UNDISCH(rule))) : rule
}

function conditionalRules(theorems: readonly Theorem[]): TermNet<Theorem> {
  const rules = theorems.flatMap((theorem) => mkRewrites(true, theorem)).filter(({ concl }) => isImp(concl))
  return TermNet.empty<Theorem>().enter(
    rules
      .reverse()
      .map(withRigidPattern)
      .map((rule) => ({ pattern: patternOf(rule.concl), fixed: hypothesisFrees(rule), value: rule })),
  )
}

function firstUse(rules: TermNet<Theorem>, atom: Term): Use | undefined {
  for (const part of isCompound(atom) ? [] : subterms(atom)) {
    for (const rule of rules.lookup(part)) {
      const fixed = hypothesisFrees(rule)
      const isOpen = (variable: Var): boolean => !fixed.has(variable) && !vfreeIn(variable, patternOf(rule.concl))
      const apart = frees(rule.concl)
        .filter(isOpen)
        .map((variable) => [variable, variant([atom], variable)] as const)
      const instance = freeIn(part, atom) ? matchPart(patternOf, INST(apart, rule), part) : undefined
      if (instance === undefined || freeIn(part, rand(rand(instance.concl)))) continue
      const open = frees(instance.concl).filter((variable) => !fixed.has(variable) && !vfreeIn(variable, atom))
      return { condition: lhand(instance.concl), change: substituteEqual([UNDISCH(instance)], atom), open }
    }
  }
  return undefined
}

/** `⊢ atom ⇒ ∀open. condition ⇒ rewritten` */
function weakened({ condition, change, open }: Use): Theorem {
  return discharge(change.lhs!, generalizeAll(open, discharge(condition, EQ_MP(change, ASSUME(change.lhs!)))))
}

/** `⊢ (∃open. rewritten ∧ condition) ⇒ atom` */
function strengthened({ condition, change, open }: Use): Theorem {
  const premise = mkConj(change.rhs!, condition)
  const [rewritten, holds] = CONJ_PAIR(ASSUME(premise))
  return dischargeExistentially(open, premise, EQ_MP(CUT(holds, SYM(change)), rewritten))
}

/** Conditions can call for one another without end. */
const MOST_ROUNDS = 100
const MOST_NODES = 100_000

function rounds(name: string, theorems: readonly Theorem[]): Tactic {
  const rules = conditionalRules(theorems)
  const replace: Replacer = (part, { positive }) => {
    const use = firstUse(rules, part)
    // A fact that is an antecedent gains nothing from being rewritten to T.
    return use && (positive ? strengthened(use) : use.change.rhs === trueTerm ? undefined : weakened(use))
  }
  const simplify = SIMP_TAC(theorems)
  const from = (round: number): Tactic =>
    onGoal(name, (goal) => {
      const outcome = strengthen(replace, goal)
      if (outcome === undefined) return ALL_TAC
      if (round >= MOST_ROUNDS || goal.conclusion.size > MOST_NODES) throw new RewriteLoop(theorems)
      return THEN(
        tactic(name, () => outcome),
        simplify,
        from(round + 1),
      )
    })
  return THEN(simplify, from(0))
}

function changing(name: string, build: () => Tactic): Tactic {
  return onGoal(name, (goal) =>
    THEN(
      build(),
      onGoal(name, ({ conclusion }) =>
        aconv(conclusion, goal.conclusion) ? failRule(name, "no theorem rewrites the goal") : ALL_TAC,
      ),
    ),
  )
}

/**
 * Simplifies with the theorems, and uses conditional ones even where their conditions cannot be proved: those join the
 * goal, which may become stronger than it was. Fails if nothing changes.
 */
export function IMP_REWRITE_TAC(theorems: readonly Theorem[]): Tactic {
  return changing("IMP_REWRITE_TAC", () => rounds("IMP_REWRITE_TAC", theorems))
}

/** `IMP_REWRITE_TAC` with each theorem in turn, over and over. */
export function SEQ_IMP_REWRITE_TAC(theorems: readonly Theorem[]): Tactic {
  const name = "SEQ_IMP_REWRITE_TAC"
  return changing(name, () => REPEAT(CHANGED_TAC(EVERY(theorems.map((theorem) => rounds(name, [theorem]))))))
}

/** Turns each atom that `⊢ c ⇒ l = r` can rewrite into `(c ⇒ rewritten) ∧ (¬c ⇒ atom)`. Fails if there is none. */
export function CASE_REWRITE_TAC(theorem: Theorem): Tactic {
  return tactic("CASE_REWRITE_TAC", (goal) => {
    const rules = conditionalRules([theorem])
    const replace: Replacer = (atom, { positive }) => {
      const use = firstUse(rules, atom)
      if (use === undefined) return undefined
      const { condition, change } = use
      const opposite = isNeg(condition) ? condition.rand : mkNeg(condition)
      const ifHolds = discharge(condition, EQ_MP(change, ASSUME(atom)))
      if (!positive) return discharge(atom, CONJ(ifHolds, discharge(opposite, ASSUME(atom))))
      const both = mkConj(ifHolds.concl, mkImp(opposite, atom))
      const [first, second] = CONJ_PAIR(ASSUME(both))
      const [direct, other] = [EQ_MP(SYM(change), UNDISCH(first)), UNDISCH(second)]
      const cases = isNeg(condition)
        ? DISJ_CASES(casesOn(opposite), other, direct)
        : DISJ_CASES(casesOn(condition), direct, other)
      return discharge(both, cases)
    }
    return (
      strengthen(replace, goal) ?? failRule("CASE_REWRITE_TAC", "the theorem rewrites nothing in the goal", theorem)
    )
  })
}
