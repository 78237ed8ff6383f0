// The SIMP family: rewriting that proves the conditions of conditional rules, and learns facts from congruence rules
// on its way into a term.
import { lhand, listMkAbs, SYM, stripComb } from "@effect-hol/basics"
import { spend } from "@effect-hol/core"
import { ASSUME, aconv, INST, isEq, REFL, type Term, type Theorem, TRANS, type Var, vfreeIn } from "@effect-hol/kernel"
import { type Conv, chain, total } from "../conversions/conv.js"
import { type Change, inParts, Results } from "../conversions/depth.js"
import { LoopGuard } from "../conversions/loop-guard.js"
import { isImp, stripForall, trueTerm } from "../formulas.js"
import { type Recursion, recurse } from "../recursion.js"
import { RIGHT_BETAS } from "../rules/equality.js"
import { discharge, EQT_ELIM, MP, TRUTH } from "../rules/propositional.js"
import { generalizeAll } from "../rules/quantifiers.js"
import { basicSimpNet } from "./basic-rewrites.js"
import { asRule, following, type RewritingRule } from "./rewrite.js"
import { emptyRewriteNet, type RewriteNet, type RewriteRule, withTheorems } from "./rewrite-rules.js"

const RULE_OPTIONS = { conditional: true, repeated: true } as const

/** The rules in force at some place in a term, and what they have given there. */
class Scope {
  readonly #resultsByLevel: Results[] = []
  #inner: Map<Term, Scope> | undefined

  constructor(readonly net: RewriteNet) {}

  results(level: number): Results {
    this.#resultsByLevel[level] ??= new Results()
    return this.#resultsByLevel[level]
  }

  assuming(fact: Term): Scope {
    this.#inner ??= new Map()
    const inner = this.#inner.get(fact) ?? new Scope(withTheorems(this.net, [ASSUME(fact)], RULE_OPTIONS))
    this.#inner.set(fact, inner)
    return inner
  }
}

/** One simplification. A `level` is how deeply conditions may still be nested. */
class Simplification {
  readonly #guard: LoopGuard

  constructor(
    root: Term,
    private readonly repeated: boolean,
  ) {
    this.#guard = new LoopGuard(() => undefined, root)
  }

  *visit(scope: Scope, level: number, start: Term): Recursion<Change> {
    const results = scope.results(level)
    if (results.has(start)) return results.get(start)
    let change: Change
    let partsAreDone = false
    for (let term = start; ; term = change!.rhs!) {
      spend()
      if (results.has(term) && results.get(term) === undefined) break
      const rules = scope.net.lookup(term)
      let next = rules.length === 0 ? undefined : yield this.#rewrite(scope, level, rules, term)
      if (next !== undefined) partsAreDone = false
      else if (!partsAreDone && term.size > 1) {
        const congruence = rules.find(({ kind }) => kind === "congruence")
        next = yield congruence === undefined
          ? inParts(term, (part) => this.visit(scope, level, part))
          : this.#byCongruence(scope, level, rules, term)
        partsAreDone = congruence === undefined
      }
      change = chain(change, next)
      if (next === undefined || !this.repeated) break
    }
    results.set(start, change)
    if (this.repeated && change !== undefined) results.set(change.rhs!, undefined)
    return change
  }

  *#rewrite(scope: Scope, level: number, rules: readonly RewriteRule[], term: Term): Recursion<Change> {
    for (const { kind, apply } of rules) {
      if (kind === "congruence" || (kind === "conditional" && level <= 0)) continue
      const instance = apply(term)
      if (instance === undefined || instance.rhs === term) continue
      if (kind !== "conditional") return this.#guard.count(instance)
      const rule = this.#guard.takeRule()
      const condition = lhand(instance.concl)
      const reduced = condition === trueTerm ? undefined : yield this.visit(scope, level - 1, condition)
      if ((reduced?.rhs ?? condition) !== trueTerm) continue
      return this.#guard.count(MP(instance, reduced === undefined ? TRUTH : EQT_ELIM(reduced)), rule)
    }
    return undefined
  }

  *#byCongruence(scope: Scope, level: number, rules: readonly RewriteRule[], term: Term): Recursion<Change> {
    for (const { kind, apply } of rules) {
      const instance = kind === "congruence" ? apply(term) : undefined
      if (instance !== undefined) return yield this.#dischargePremises(scope, level, instance)
    }
    return yield inParts(term, (part) => this.visit(scope, level, part))
  }

  /** Each premise is `∀xs. fact ⇒ part = result xs`, or a simpler form of that, where `result` is to be found. */
  *#dischargePremises(scope: Scope, level: number, instance: Theorem): Recursion<Change> {
    let rule = instance
    let changed = false
    for (let { concl } = rule; isImp(concl); concl = rule.concl) {
      const { variables, body } = stripForall(concl.rator.rand)
      const fact = isImp(body) ? body.rator.rand : undefined
      const equation = isImp(body) ? body.rand : body
      if (!isEq(equation)) return undefined
      const part = equation.rator.rand
      const found = yield this.visit(fact === undefined ? scope : scope.assuming(fact), level, part)
      changed ||= found !== undefined && !aconv(part, found.rhs!)
      const { head, args } = stripComb(equation.rand)
      const result = listMkAbs(args as Var[], found?.rhs ?? part)
      const proved =
        args.length === 0 ? (found ?? REFL(part)) : TRANS(found ?? REFL(part), SYM(RIGHT_BETAS(args, REFL(result))))
      const premise = fact === undefined ? proved : discharge(fact, proved)
      if (premise.hyps.some((hyp) => variables.some((variable) => vfreeIn(variable, hyp)))) return undefined
      rule = MP(INST([[head as Var, result]], rule), generalizeAll(variables, premise))
    }
    return changed ? rule : undefined
  }
}

type Simplifier = (theorems: readonly Theorem[]) => Conv

function simplifier(repeated: boolean, level: number, base: () => RewriteNet): Simplifier {
  return (theorems) => {
    const net = following(base, (basic) => withTheorems(basic, theorems, RULE_OPTIONS))
    return total((term) => recurse(new Simplification(term, repeated).visit(new Scope(net()), level, term)))
  }
}

/** Conditions may be nested three deep. */
export const SIMP_CONV: Simplifier = simplifier(true, 3, basicSimpNet)
export const PURE_SIMP_CONV: Simplifier = simplifier(true, 3, () => emptyRewriteNet)
export const ONCE_SIMP_CONV: Simplifier = simplifier(false, 1, basicSimpNet)

export const SIMP_RULE: RewritingRule = asRule(SIMP_CONV)
export const PURE_SIMP_RULE: RewritingRule = asRule(PURE_SIMP_CONV)
export const ONCE_SIMP_RULE: RewritingRule = asRule(ONCE_SIMP_CONV)
