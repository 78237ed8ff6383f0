import { expect, it } from "@effect/vitest"
import {
  ABS,
  ASSUME,
  BETA,
  boolType,
  DEDUCT_ANTISYM_RULE,
  defineConstant,
  defineType,
  EQ_MP,
  externalConstant,
  frees,
  INST,
  INST_TYPE,
  isFunType,
  MK_COMB,
  mkAbs,
  mkComb,
  mkConst,
  mkEq,
  mkFunType,
  mkVar,
  REFL,
  TRANS,
} from "@effect-hol/kernel"
import { FiniteModel, refuted } from "./support/finite-models.js"
import { A, B, f, falsity, identity, p, q, refusal, symmetric, truth, x, y } from "./support/fixtures.js"
import { Random, seeds } from "./support/random.js"

const claim = (concl, ...hyps) => ({ hyps, concl })

it("the models tell truths from falsehoods", () => {
  const [c, d] = ["c", "d"].map((name) => mkConst(externalConstant(name), A))
  const P = mkVar("P", mkFunType(A, boolType))
  const chosen = mkComb(mkConst(externalConstant("@"), mkFunType(P.type, A)), P)
  const [T, F] = [truth, falsity].map((body) => defineConstant("c", body).theorem.lhs)
  const unit = defineType({ name: "unit", abs: "abs", rep: "rep" }, REFL(truth)).absRep.rhs
  const truths = [
    claim(T),
    claim(mkEq(y, x), mkEq(x, y)),
    claim(q, F),
    claim(mkComb(P, chosen), mkComb(P, x)),
    claim(mkEq(unit, mkVar("b", unit.type))),
  ]
  const falsehoods = [F, p, mkEq(x, y), mkEq(c, d), mkEq(f, mkAbs(x, x)), mkEq(mkAbs(x, y), mkAbs(y, y))]
  expect(truths.map((each) => refuted(each))).not.toContain(true)
  expect(falsehoods.map((each) => refuted(claim(each)))).not.toContain(false)
})

const variables = [f, ...["x", "x'"].flatMap((name) => [A, B, boolType].map((type) => mkVar(name, type)))]

/** Tries rules on arguments that mostly fit, and gives each small theorem that results with its rule's name. */
function derive(random, attempts) {
  const terms = [...variables, truth, identity, mkConst(externalConstant("c"), A)]
  const theorems = [REFL(x), REFL(f), REFL(truth)]
  const fitting = (items, fits) => random.pick(random.oneIn(8) || !items.some(fits) ? items : items.filter(fits))
  const term = (type?) => fitting(terms, (each) => type === undefined || each.type === type)
  const theorem = (fits = (_) => true) => fitting(theorems, fits)
  const equation = (fits = (_) => true) => theorem(({ lhs }) => lhs !== undefined && fits(lhs))
  const closed = (each) => frees(each).length === 0
  const variable = () => random.pick(variables)
  const rules = {
    REFL: () => REFL(term()),
    ASSUME: (left = term()) => ASSUME(random.oneIn(2) ? term(boolType) : mkEq(left, term(left.type))),
    BETA: (bvar = variable()) => BETA(mkComb(mkAbs(bvar, term(bvar.type)), random.oneIn(2) ? bvar : term(bvar.type))),
    TRANS: (left = equation()) =>
      TRANS(
        left,
        equation(({ type, size }) => type === left.rhs?.type && size === left.rhs.size),
      ),
    MK_COMB: (left = equation(({ type }) => isFunType(type))) =>
      MK_COMB(
        left,
        equation(({ type }) => type === left.lhs?.type.domain),
      ),
    ABS: () => ABS(variable(), equation()),
    EQ_MP: (right = theorem()) =>
      EQ_MP(
        equation(({ type, size }) => type === boolType && size === right.concl.size),
        right,
      ),
    DEDUCT_ANTISYM_RULE: () => DEDUCT_ANTISYM_RULE(theorem(), theorem()),
    INST: (replaced = [variable(), variable()]) =>
      INST(
        replaced.map((each) => [each, term(each.type)]),
        theorem(),
      ),
    INST_TYPE: () => INST_TYPE([[random.pick([A, B]), random.pick([A, B, boolType, term().type])]], theorem()),
    SYM: (premise = equation()) => symmetric(premise.lhs ? premise : REFL(x)),
    defineConstant: () => defineConstant("d", fitting(terms, closed)).theorem,
    defineType: (premise = theorem(({ hyps, concl }) => hyps.length === 0 && closed(concl.rator ?? p))) =>
      defineType({ name: "t", abs: "abs", rep: "rep" }, premise)[random.pick(["absRep", "repAbs"])],
  }
  const derived = []
  for (const _ of seeds(attempts)) {
    const rule = random.pick(Object.keys(rules))
    refusal(() => {
      const result = rules[rule]()
      if (result.concl.size > 70 || result.hyps.length > 3) return
      derived.push([rule, result])
      theorems.push(result)
      terms.push(...[result.concl, result.lhs, result.rhs].filter((each) => each?.size < 20))
    })
  }
  return derived
}

it("random derivations are true in finite models", () => {
  const confirmed = new Map()
  for (const seed of seeds(16)) {
    const model = new FiniteModel(seed)
    for (const [rule, theorem] of derive(new Random(seed), 250)) {
      const verdict = model.holds(theorem)
      if (verdict === false) expect.fail(`seed ${seed}: ${rule} gave ${theorem}`)
      if (verdict) confirmed.set(rule, (confirmed.get(rule) ?? 0) + 1)
    }
  }
  expect([...confirmed.values()].filter((count) => count >= 25)).toHaveLength(13)
})
