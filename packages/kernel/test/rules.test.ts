import { describe, expect, it } from "@effect/vitest"
import {
  ABS,
  ASSUME,
  aconv,
  assertAxiom,
  BETA,
  boolOperator,
  boolType,
  DEDUCT_ANTISYM_RULE,
  defineConstant,
  defineType,
  definitionOfType,
  EQ_MP,
  equalityConstant,
  externalConstant,
  externalTypeOperator,
  funOperator,
  INST,
  INST_TYPE,
  isEq,
  isRecording,
  KernelError,
  MK_COMB,
  mkAbs,
  mkComb,
  mkConst,
  mkEq,
  mkFunType,
  mkType,
  mkVar,
  REFL,
  recording,
  startRecording,
  TRANS,
} from "@effect-hol/kernel"
import { A, apply, B, f, falsity, identity, p, q, r, refusal, symmetric, truth, x, y, z } from "./support/fixtures.js"
import { nameless } from "./support/nameless.js"

const text = ({ hyps, concl }) => [hyps.map((hyp) => nameless(hyp)).sort(), nameless(concl)]
const states = (theorem, hyps, concl) => expect(text(theorem)).toEqual(text({ hyps, concl }))
const [xy, yz, pq] = [mkEq(x, y), mkEq(y, z), mkEq(p, q)]
const names = (name, parameters?) => ({ name, abs: "abs", rep: "rep", parameters })
const satisfied = (predicate, witness) => assertAxiom(mkComb(predicate, witness))

describe("each rule concludes what its diagram says", () => {
  it("REFL", () => states(REFL(x), [], mkEq(x, x)))
  it("ASSUME", () => states(ASSUME(p), [p], p))
  it("BETA", () => states(BETA(mkComb(mkAbs(x, xy), x)), [], mkEq(mkComb(mkAbs(x, xy), x), xy)))
  it("ABS", () => states(ABS(z, ASSUME(xy)), [xy], mkEq(mkAbs(z, x), mkAbs(z, y))))
  it("MK_COMB", () => {
    const same = mkEq(f, mkAbs(z, z))
    states(MK_COMB(ASSUME(same), ASSUME(xy)), [same, xy], mkEq(mkComb(f, x), mkComb(mkAbs(z, z), y)))
  })
  it("TRANS", () => {
    states(TRANS(ASSUME(xy), ASSUME(yz)), [xy, yz], mkEq(x, z))
    expect(TRANS(REFL(mkAbs(x, x)), REFL(mkAbs(y, y))).rhs.bvar).toBe(y)
  })
  it("EQ_MP", () => {
    states(EQ_MP(ASSUME(pq), ASSUME(p)), [pq, p], q)
    states(EQ_MP(ASSUME(mkEq(truth, xy)), REFL(mkAbs(q, q))), [mkEq(truth, xy)], xy)
  })
  it("DEDUCT_ANTISYM_RULE", () => {
    states(DEDUCT_ANTISYM_RULE(ASSUME(p), ASSUME(q)), [p, q], pq)
    states(DEDUCT_ANTISYM_RULE(assertAxiom(p, [p, q]), assertAxiom(q, [p, r])), [p, r], pq)
    states(DEDUCT_ANTISYM_RULE(ASSUME(truth), REFL(mkAbs(q, q))), [], mkEq(truth, truth))
  })
  it("INST, all at once, merging hypotheses", () => {
    states(INST(new Map([x, y].map((each, at) => [each, [y, x][at]])), ASSUME(xy)), [mkEq(y, x)], mkEq(y, x))
    states(INST([[q, p]], assertAxiom(r, [p, q])), [p], r)
    expect(INST([[p, xy]], ASSUME(p)).lhs).toBe(x)
  })
  it("INST_TYPE, merging hypotheses", () => {
    const atB = mkEq(mkVar("x", B), mkVar("y", B))
    states(INST_TYPE([[A, B]], assertAxiom(xy, [xy, atB])), [atB], atB)
  })
  it("defineConstant", () => {
    const { constant, theorem } = defineConstant("I", mkAbs(x, x))
    states(theorem, [], mkEq(mkConst(constant, f.type), mkAbs(x, x)))
  })
  it("defineType", () => {
    const predicate = mkAbs(mkVar("h", mkFunType(B, A)), truth)
    const premise = satisfied(predicate, predicate.bvar)
    const { operator, abs, rep, absRep, repAbs } = defineType(names("t"), premise)
    const [a, v] = [mkVar("a", mkType(operator, [A, B])), mkVar("r", predicate.bvar.type)]
    const [up, down] = [mkConst(abs, mkFunType(v.type, a.type)), mkConst(rep, mkFunType(a.type, v.type))]
    states(absRep, [], mkEq(mkComb(up, mkComb(down, a)), a))
    states(repAbs, [], mkEq(mkComb(predicate, v), mkEq(mkComb(down, mkComb(up, v)), v)))
    expect(defineType(names("t", [B, A]), premise).operator).not.toBe(operator)
  })
})

const polymorphicTruth = mkEq(mkAbs(x, x), mkAbs(x, x))
const anything = satisfied(mkAbs(x, truth), x)

it.each([
  ["TRANS: the first theorem is not an equation", () => TRANS(ASSUME(p), REFL(p))],
  ["TRANS: the second theorem is not an equation", () => TRANS(REFL(p), ASSUME(p))],
  ["TRANS: the middle terms differ", () => TRANS(REFL(x), REFL(y))],
  ["TRANS: the middle terms differ", () => TRANS(REFL(x), REFL(mkVar("x", B)))],
  ["TRANS: the middle terms differ", () => TRANS(REFL(mkAbs(x, p)), REFL(mkAbs(q, p)))],
  ["TRANS: the middle terms differ", () => TRANS(REFL(mkAbs(x, x)), REFL(mkAbs(y, x)))],
  ["MK_COMB: the first theorem is not an equation", () => MK_COMB(ASSUME(p), REFL(p))],
  ["MK_COMB: the second theorem is not an equation", () => MK_COMB(REFL(identity), ASSUME(p))],
  ["mkComb: the term applied is not a function", () => MK_COMB(REFL(x), REFL(x))],
  ["mkComb: the function's domain is not the argument's type", () => MK_COMB(REFL(f), REFL(p))],
  ["mkComb: the function's domain is not the argument's type", () => mkEq(x, p)],
  ["ABS: the term is not a variable", () => ABS(truth, REFL(p))],
  ["ABS: the theorem is not an equation", () => ABS(x, ASSUME(p))],
  ["ABS: the variable is free in a hypothesis", () => ABS(x, TRANS(ASSUME(xy), ASSUME(yz)))],
  ["ABS: the variable is free in a hypothesis", () => ABS(z, TRANS(ASSUME(xy), ASSUME(yz)))],
  ["BETA: the term is not an abstraction applied to its own", () => BETA(mkComb(identity, q))],
  ["BETA: the term is not an abstraction applied to its own", () => BETA(mkComb(f, x))],
  ["BETA: the term is not an abstraction applied to its own", () => BETA(identity)],
  ["ASSUME: the term is not of type bool", () => ASSUME(x)],
  ["EQ_MP: the first theorem is not an equation", () => EQ_MP(ASSUME(p), ASSUME(p))],
  ["EQ_MP: the second theorem is not the left side", () => EQ_MP(ASSUME(pq), ASSUME(q))],
  ["EQ_MP: the second theorem is not the left side", () => EQ_MP(REFL(xy), REFL(x))],
  ["EQ_MP: the second theorem is not the left side", () => EQ_MP(REFL(xy), REFL(y))],
  [
    "EQ_MP: the second theorem is not the left side",
    () => EQ_MP(REFL(apply(mkVar("R", xy.rator.rator.type), x, x)), REFL(x)),
  ],
  ["INST: a variable and its replacement differ in type", () => INST([[x, p]], REFL(x))],
  ["INST: the term is not a variable", () => INST([[truth, p]], REFL(truth))],
  ["INST_TYPE: only a type variable can be replaced", () => INST_TYPE([[boolType, A]], REFL(p))],
  ["assertAxiom: the term is not of type bool", () => assertAxiom(x)],
  ["assertAxiom: the term is not of type bool", () => assertAxiom(p, [x])],
  ["defineConstant: the definition has a free variable", () => defineConstant("c", mkAbs(x, y))],
  ["defineConstant: a type variable of the definition is missing", () => defineConstant("c", polymorphicTruth)],
  ["defineType: the theorem has hypotheses", () => defineType(names("t"), ASSUME(truth))],
  ["defineType: the theorem is not a predicate applied", () => defineType(names("t"), assertAxiom(p))],
  ["defineType: the definition has a free variable", () => defineType(names("t"), REFL(p))],
  ["defineType: the parameters are not exactly", () => defineType(names("t", []), anything)],
  ["defineType: the parameters are not exactly", () => defineType(names("t", [B]), anything)],
  ["defineType: the parameters are not exactly", () => defineType(names("t", [A, A]), anything)],
  ["mkAbs: the term is not a variable", () => mkAbs(truth, p)],
  ["mkConst: the type is not an instance", () => mkConst(equalityConstant, mkFunType(A, mkFunType(B, boolType)))],
  ["mkConst: the type is not an instance", () => mkConst(externalConstant("="), boolType)],
  ["mkType: the operator has arity 2, not 1", () => mkType(funOperator, [A])],
  ["mkType: the operator has arity 0, not 1", () => mkType(externalTypeOperator("bool"), [A])],
])("refuses (%#) %s", (reason, act) => expect(refusal(act)).toContain(reason))

it("refuses with an Error that names the culprits and has no stack", () => {
  expect.assertions(2)
  try {
    TRANS(REFL(x), REFL(y))
  } catch (error) {
    expect([error instanceof KernelError, error instanceof Error, error.stack]).toEqual([true, true, undefined])
    expect(error.message).toMatch(/^TRANS: the middle terms differ\n {2}x.*\n {2}y/)
  }
})

describe("a symbol is its name and its definition", () => {
  it("never combines two definitions of one constant", () => {
    const [yes, no] = [truth, falsity].map((body) => defineConstant("c", body).theorem)
    expect(refusal(() => TRANS(symmetric(yes), no))).toContain("the middle terms differ")
    expect(aconv(yes.lhs, mkConst(externalConstant("c"), boolType))).toBe(false)
    expect(defineConstant("c", mkEq(mkAbs(p, p), mkAbs(p, p))).theorem.lhs).toBe(yes.lhs)
  })

  it("tells apart definitions and axioms that differ only beyond what is hashed", () => {
    const late = (last) => Array.from({ length: 100 }).reduce((rest) => mkEq(truth, rest), last)
    const bodies = [late(mkEq(truth, falsity)), late(mkEq(falsity, truth))]
    for (const make of [
      (body) => defineConstant("c", body).constant,
      (body) => defineType(names("t"), satisfied(mkAbs(p, body), p)).operator,
      (body) => assertAxiom(body).axioms[0],
      (body) => assertAxiom(p, [body]).axioms[0],
    ]) {
      expect(new Set([...bodies, ...bodies].map(make)).size).toBe(2)
    }
  })

  it("never combines two definitions of one type", () => {
    const [one, two] = [identity, mkAbs(p, truth)].map((test) => defineType(names("t"), satisfied(test, truth)))
    expect(refusal(() => mkEq(one.absRep.rhs, two.absRep.rhs))).toContain("domain")
    expect(one.abs).not.toBe(two.abs)
  })

  it("keeps a bijection's halves apart even under one name", () => {
    const { abs, rep } = defineType({ name: "t", abs: "both", rep: "both" }, anything)
    expect(abs).not.toBe(rep)
  })

  it("does not take a definition for the primitive of the same name", () => {
    const always = defineConstant("=", mkAbs(x, mkAbs(y, truth))).theorem.lhs
    expect([isEq(apply(always, x, y)), ASSUME(apply(always, x, y)).lhs]).toEqual([false, undefined])
    const { operator, absRep } = defineType(names("bool"), REFL(truth))
    expect(operator).not.toBe(boolOperator)
    expect(refusal(() => ASSUME(absRep.rhs))).toContain("not of type bool")
  })
})

describe("axioms", () => {
  const [first, second, third] = [assertAxiom(xy), assertAxiom(yz), assertAxiom(mkEq(f, f))]
  const used = (theorem) => theorem.axioms.map(({ serial }) => serial)

  it("pass through every rule", () => {
    const both = [...used(first), ...used(second)]
    expect(used(TRANS(first, second))).toEqual(both)
    expect(used(DEDUCT_ANTISYM_RULE(second, first))).toEqual(both)
    expect(used(EQ_MP(DEDUCT_ANTISYM_RULE(first, REFL(x)), TRANS(first, TRANS(second, symmetric(second)))))).toEqual(
      both,
    )
    expect(used(MK_COMB(third, first))).toEqual([...used(first), ...used(third)])
    for (const theorem of [ABS(x, first), INST([[x, z]], first), INST_TYPE([[A, B]], first)]) {
      expect(used(theorem)).toEqual(used(first))
    }
    const { absRep, repAbs } = defineType(names("t"), anything)
    expect([used(absRep), used(repAbs)]).toEqual([used(anything), used(anything)])
  })

  it("are one for alpha-equivalent statements, and none for a proof from the rules", () => {
    expect(assertAxiom(truth).axioms[0]).toBe(assertAxiom(mkEq(mkAbs(q, q), identity)).axioms[0])
    expect(assertAxiom(p, [q]).axioms[0]).not.toBe(assertAxiom(p).axioms[0])
    expect(used(symmetric(defineConstant("c", truth).theorem))).toEqual([])
  })

  it("are fewest in the definition kept for a type, and a recorded proof comes first", () => {
    const proved = defineType(names("fewest"), REFL(truth))
    const assumed = defineType(names("fewest"), EQ_MP(REFL(mkEq(truth, truth)), assertAxiom(mkEq(truth, truth))))
    expect(assumed.operator).toBe(proved.operator)
    expect(definitionOfType(proved.operator)).toBe(proved)
    const recorded = defineType(names("fewest"), assertAxiom(mkEq(truth, truth)))
    expect(definitionOfType(proved.operator)).toBe(recorded)
  })
})

describe("recording", () => {
  it("is off unless asked for, and a proof with a gap is not kept", () => {
    const plain = REFL(x)
    const recorded = recording(() => TRANS(REFL(x), REFL(x)))
    expect([recorded.proof.rule, recorded.proof.left.proof.rule]).toEqual(["TRANS", "REFL"])
    const unrecorded = [plain, TRANS(recorded, recorded), ABS(y, recorded), recording(() => TRANS(recorded, plain))]
    expect(unrecorded.filter(({ proof }) => proof !== undefined)).toEqual([])
  })

  it("nests, ends on a throw, and is stopped only once by each caller", () => {
    const [outer, inner] = [startRecording(), startRecording()]
    inner()
    inner()
    expect(isRecording()).toBe(true)
    outer()
    expect(refusal(() => recording(() => ASSUME(x)))).toBeDefined()
    expect(isRecording()).toBe(false)
  })
})
