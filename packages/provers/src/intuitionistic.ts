// Dyckhoff's contraction-free sequent calculus, which decides intuitionistic propositional logic. Quantifiers are
// instantiated with the terms at hand, under a bound that deepens. No axiom is used.
import { failRule, variant } from "@effect-hol/basics"
import { TermMap } from "@effect-hol/basics/internal"
import { spend } from "@effect-hol/core"
import { ASSUME, aconv, frees, mkVar, type Term, type Theorem, type Type, type Var } from "@effect-hol/kernel"
import {
  type Binding,
  CHOOSE,
  CONJ,
  CONJ_PAIR,
  CONTR,
  DISCH,
  DISJ_CASES,
  DISJ1,
  DISJ2,
  destDisj,
  destImp,
  EQ_IMP_RULE,
  EXISTS,
  falseTerm,
  GEN,
  IMP_ANTISYM_RULE,
  isConj,
  isDisj,
  isExists,
  isForall,
  isIff,
  isImp,
  isNeg,
  MP,
  mkImp,
  NOT_ELIM,
  NOT_INTRO,
  SPEC,
  TRUTH,
  trueTerm,
} from "@effect-hol/logic"
import { subterms } from "@effect-hol/logic/internal"
import { bodyAt } from "./clauses/quantifiers.js"
import type { Search } from "./search.js"

const MOST_SEQUENTS = 200_000
const MOST_INSTANCES = 12

/** Each fact is a theorem, so a rule on the left only has to derive the facts that replace it. */
type Facts = readonly Theorem[]
type Attempt = Search<Theorem | undefined>

function termsOf(facts: Facts, goal: Term): Term[] {
  return [goal, ...facts.flatMap(({ concl, hyps }) => [concl, ...hyps])]
}

/** The subterms of this type that mention no bound variable, or else a new variable. */
function candidates(type: Type, facts: Facts, goal: Term): Term[] {
  const seen = new TermMap<true>()
  const found = [goal, ...facts.map(({ concl }) => concl)].flatMap((formula) => {
    const free = new Set(frees(formula))
    const fits = (term: Term): boolean => term.type === type && frees(term).every((variable) => free.has(variable))
    return [...subterms(formula)].filter((term) => fits(term) && seen.set(term, true))
  })
  return found.length > 0 ? found.sort((left, right) => left.size - right.size) : [mkVar("any", type)]
}

/** What a fact can be exchanged for with no loss and no choice. */
function unpack(fact: Theorem, facts: Facts): Facts | undefined {
  const { concl } = fact
  if (concl === trueTerm) return []
  if (isConj(concl)) return CONJ_PAIR(fact)
  if (isIff(concl)) return EQ_IMP_RULE(fact)
  if (isNeg(concl)) return [NOT_ELIM(fact)]
  if (!isImp(concl)) return undefined
  const premise = concl.rator.rand
  const known = [TRUTH, ...facts].find((other) => aconv(other.concl, premise))
  if (known !== undefined) return [MP(fact, known)]
  if (premise === falseTerm) return []
  const given = (parts: readonly Term[], derive: (...assumed: Theorem[]) => Theorem): Theorem =>
    parts.reduceRight((theorem, part) => DISCH(part, theorem), MP(fact, derive(...parts.map(ASSUME))))
  if (isNeg(premise)) return [given([mkImp(premise.rand, falseTerm)], NOT_INTRO)]
  if (isExists(premise)) {
    const x = variant(termsOf([fact], premise), premise.rand.bvar)
    return [
      GEN(
        x,
        given([bodyAt(premise, x)], (body) => EXISTS(premise, x, body)),
      ),
    ]
  }
  if (!isConj(premise) && !isDisj(premise) && !isIff(premise)) return undefined
  const [left, right] = [premise.rator.rand, premise.rand]
  if (isConj(premise)) return [given([left, right], CONJ)]
  if (isIff(premise)) return [given([mkImp(left, right), mkImp(right, left)], IMP_ANTISYM_RULE)]
  return [given([left], (first) => DISJ1(first, right)), given([right], (second) => DISJ2(left, second))]
}

function withFacts(old: Facts, added: Facts): Facts {
  const facts = [...old]
  const pending = [...added]
  for (let fact = pending.pop(); fact !== undefined; fact = pending.pop()) {
    spend()
    const { concl } = fact
    if (facts.some((other) => aconv(other.concl, concl))) continue
    const parts = unpack(fact, facts)
    if (parts !== undefined) pending.push(...parts)
    else facts.push(fact)
    for (let at = facts.length - 1; at >= 0; at--) {
      const waiting = facts[at]!.concl
      if (isImp(waiting) && aconv(waiting.rator.rand, concl)) pending.push(MP(facts.splice(at, 1)[0]!, fact))
    }
  }
  return facts
}

class Prover {
  sequents = 0
  /** Whether the bound on instances stopped anything. */
  limited = false;

  /** `instances` is how many more times this branch may instantiate a quantifier. */
  *prove(facts: Facts, goal: Term, instances: number): Attempt {
    spend()
    if (++this.sequents > MOST_SEQUENTS) failRule("ITAUT", "no proof was found within the limit on inferences")
    if (this.sequents % 32 === 0) yield
    const known = [TRUTH, ...facts].find(({ concl }) => concl === falseTerm || aconv(concl, goal))
    if (known !== undefined) return known.concl === falseTerm ? CONTR(goal, known) : known
    const assuming = (formula: Term, others: Facts, conclusion: Term): Attempt =>
      this.prove(withFacts(others, [ASSUME(formula)]), conclusion, instances)
    const fresh = ({ rand }: Binding): Var => variant(termsOf(facts, goal), rand.bvar)

    if (isImp(goal) || isNeg(goal)) {
      const [premise, conclusion] = isNeg(goal) ? [goal.rand, falseTerm] : destImp(goal)
      const proof = yield* assuming(premise, facts, conclusion)
      return proof && (isNeg(goal) ? NOT_INTRO(DISCH(premise, proof)) : DISCH(premise, proof))
    }
    if (isForall(goal)) {
      const x = fresh(goal)
      const proof = yield* this.prove(facts, bodyAt(goal, x), instances)
      return proof && GEN(x, proof)
    }
    if (isConj(goal) || isIff(goal)) {
      const [left, right] = [goal.rator.rand, goal.rand]
      const first = yield* this.prove(facts, isConj(goal) ? left : mkImp(left, right), instances)
      const second = first && (yield* this.prove(facts, isConj(goal) ? right : mkImp(right, left), instances))
      return second && (isConj(goal) ? CONJ : IMP_ANTISYM_RULE)(first!, second)
    }
    const fact = facts.find(({ concl }) => isExists(concl)) ?? facts.find(({ concl }) => isDisj(concl))
    if (fact === undefined) return yield* this.choose(facts, goal, instances)
    const { concl } = fact
    const others = facts.filter((other) => other !== fact)
    if (isExists(concl)) {
      const x = fresh(concl)
      const proof = yield* assuming(bodyAt(concl, x), others, goal)
      return proof && CHOOSE(x, fact, proof)
    }
    const [left, right] = destDisj(concl)
    const first = yield* assuming(left, others, goal)
    const second = first && (yield* assuming(right, others, goal))
    return second && DISJ_CASES(fact, first!, second)
  }

  /** The rules that may lose provability, each tried in turn. */
  private *choose(facts: Facts, goal: Term, instances: number): Attempt {
    if (isDisj(goal)) {
      const [left, right] = destDisj(goal)
      const first = yield* this.prove(facts, left, instances)
      if (first !== undefined) return DISJ1(first, right)
      const second = yield* this.prove(facts, right, instances)
      if (second !== undefined) return DISJ2(left, second)
    }
    for (const fact of facts) {
      if (!isImp(fact.concl)) continue
      const premise = fact.concl.rator.rand
      const others = facts.filter((other) => other !== fact)
      let proof: Theorem | undefined
      if (isImp(premise)) {
        const [inner, result] = destImp(premise)
        const weaker = DISCH(result, MP(fact, DISCH(inner, ASSUME(result))))
        proof = yield* this.prove(withFacts(others, [weaker]), premise, instances)
      } else if (isForall(premise)) {
        proof = yield* this.prove(others, premise, instances)
        if (proof === undefined && this.mayInstantiate(instances))
          proof = yield* this.prove(facts, premise, instances - 1)
      }
      if (proof !== undefined) return yield* this.prove(withFacts(others, [MP(fact, proof)]), goal, instances)
    }
    if (isExists(goal) && this.mayInstantiate(instances)) {
      for (const value of candidates(goal.rand.bvar.type, facts, goal)) {
        const proof = yield* this.prove(facts, bodyAt(goal, value), instances - 1)
        if (proof !== undefined) return EXISTS(goal, value, proof)
      }
    }
    // Adding instances loses nothing, so all are added at once and there is no choice to go back on.
    const general = facts.filter(({ concl }) => isForall(concl))
    if (general.length === 0 || !this.mayInstantiate(instances)) return undefined
    const added = general.flatMap((fact) => {
      const values = candidates((fact.concl as Binding).rand.bvar.type, facts, goal)
      return values.map((value) => SPEC(value, fact))
    })
    this.sequents += added.length * (4 + (facts.length >> 3))
    if (this.sequents > MOST_SEQUENTS) return yield* this.prove(facts, goal, 0)
    let more = facts
    for (const fact of added) {
      more = withFacts(more, [fact])
      yield
    }
    return yield* this.prove(more, goal, instances - 1)
  }

  private mayInstantiate(instances: number): boolean {
    this.limited ||= instances === 0
    return instances > 0
  }
}

export function* proveIntuitionistically(lemmas: readonly Theorem[], goal: Term): Search<Theorem> {
  const prover = new Prover()
  for (let instances = 0; instances <= MOST_INSTANCES; instances++) {
    prover.limited = false
    const theorem = yield* prover.prove(withFacts([], lemmas), goal, instances)
    if (theorem !== undefined) return theorem
    if (!prover.limited) return failRule("ITAUT", "the formula has no intuitionistic proof")
  }
  return failRule("ITAUT", "no proof was found within the limit on inferences")
}
