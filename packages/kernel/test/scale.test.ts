import { setImmediate } from "node:timers/promises"
import { describe, expect, it } from "@effect/vitest"
import {
  ABS,
  ASSUME,
  aconv,
  alphaCompare,
  assertAxiom,
  boolType,
  defineConstant,
  defineType,
  externalConstant,
  externalTypeOperator,
  frees,
  INST,
  INST_TYPE,
  inst,
  KernelLimitError,
  mkAbs,
  mkComb,
  mkConst,
  mkEq,
  mkFunType,
  mkType,
  mkVar,
  mkVarType,
  REFL,
  recording,
  TRANS,
  typeMatch,
  typeSubst,
  typeVarsIn,
  typeVarsInTerm,
  vfreeIn,
  vsubst,
} from "@effect-hol/kernel"
import { A, apply, B, f, g, truth, x, y, z } from "./support/fixtures.js"
import { seeds } from "./support/random.js"

const bind = mkConst(externalConstant("bind"), mkFunType(f.type, A))
const pair = externalTypeOperator("pair")
const repeated = (times, step) => (start) => seeds(times).reduce(step, start)

describe.each([
  ["10,000 applications deep", repeated(10_000, (term) => mkComb(f, term))],
  ["10,000 binders deep", repeated(10_000, (term) => mkComb(bind, mkAbs(z, apply(g, z, term))))],
  ["10,000 distinct binders deep", repeated(10_000, (term, at) => mkComb(bind, mkAbs(mkVar(`v${at}`, A), term)))],
  ["doubled 60 times", repeated(60, (term) => apply(g, term, term))],
  ["doubled 60 times under binders", repeated(60, (term) => mkComb(bind, mkAbs(z, apply(g, term, term))))],
])("a term %s", (_, around) => {
  const term = around(x)

  it("is compared", () => {
    expect(aconv(mkAbs(x, term), mkAbs(y, around(y)))).toBe(true)
    expect(alphaCompare(term, around(y))).toBeLessThan(0)
  })

  it("is searched", () => {
    expect([frees(term).at(-1), ...typeVarsInTerm(term)].join()).toBe("x,A")
    expect([vfreeIn(x, term), vfreeIn(z, term)]).toEqual([true, false])
  })

  it("is substituted into, avoiding capture", () => {
    expect(aconv(vsubst([[x, y]], term), around(y))).toBe(true)
    expect(aconv(mkAbs(z, vsubst([[x, z]], term)), mkAbs(x, term))).toBe(true)
    expect(aconv(inst([[B, A]], inst([[A, B]], term)), term)).toBe(true)
  })

  it("goes through rules and definitions, and prints briefly", () => {
    const theorem = INST_TYPE([[A, boolType]], INST([[x, y]], TRANS(ASSUME(mkEq(x, term)), REFL(around(x)))))
    expect(theorem.rhs.type).toBe(boolType)
    expect(String(theorem).length).toBeLessThan(100_000)
    const closed = frees(term).reduce((inner, free) => ABS(free, inner), REFL(term))
    expect(defineConstant("big", closed.lhs).constant).toBe(defineConstant("big", closed.rhs).constant)
  })
})

it.each([
  ["10,000 deep", repeated(10_000, (type) => mkFunType(type, boolType))],
  ["doubled 60 times", repeated(60, (type) => mkType(pair, [type, type]))],
])("works on a type %s", (_, around) => {
  const [type, other] = [around(A), around(B)]
  expect(typeSubst([[A, B]], type) === other).toBe(true)
  expect([typeVarsIn([type]), [...typeMatch(type, other)]].join()).toBe("A,A,B")
  expect(alphaCompare(mkVar("v", type), mkVar("v", other))).toBeLessThan(0)
  expect(String(type).length).toBeLessThan(100_000)
})

it("stops at its step limit where sharing cannot help", () => {
  const hard = (name) =>
    repeated(60, (term, at) => {
      const [left, right] = ["l", "r"].map((side) => mkComb(bind, mkAbs(mkVar(name + side + at, A), term)))
      return apply(g, left, right)
    })(x)
  expect(() => aconv(mkAbs(x, hard("a")), mkAbs(x, hard("b")))).toThrow(KernelLimitError)
})

describe("memory", () => {
  /** A weak reference keeps its target until the event loop turns. */
  async function collect() {
    for (const _ of seeds(3)) {
      await setImmediate()
      globalThis.gc()
    }
  }

  function symbols(name) {
    const type = mkType(externalTypeOperator(name), [mkVarType(name)])
    const variable = mkVar(name, boolType)
    const premise = assertAxiom(mkComb(mkAbs(variable, variable), variable))
    return [
      type,
      type.operator,
      type.args[0],
      variable,
      mkVar("x", type),
      mkConst(externalConstant(name), type),
      premise.axioms[0],
      defineConstant(name, truth).constant,
      defineType({ name, abs: name, rep: name }, premise).operator,
    ]
  }

  it("lets go of symbols that nobody holds, and keeps the identity of those that are held", async () => {
    const held = symbols("held")
    const dropped = symbols("dropped").map((value) => new WeakRef(value))
    // A fixed number of recent function types is kept.
    for (const at of seeds(20_000)) mkFunType(mkVarType(`filler${at}`), A)
    await collect()
    expect(dropped.map((reference) => reference.deref() === undefined)).not.toContain(false)
    expect(symbols("held").map((value, at) => value === held[at])).not.toContain(false)
  })

  it("does not grow with the number of names that were ever used", async () => {
    const heapAfter = async (rounds, prefix) => {
      for (const round of seeds(rounds)) {
        for (const at of seeds(2000)) symbols(`${prefix} ${round} ${at}`.padEnd(200))
        await collect()
      }
      return process.memoryUsage().heapUsed
    }
    const before = await heapAfter(3, "warm")
    expect((await heapAfter(8, "more")) - before).toBeLessThan(6_000_000)
  })

  it("holds a theorem's premises only while recording", async () => {
    const derive = () => {
      const premise = REFL(x)
      return { premise: new WeakRef(premise), conclusion: TRANS(premise, premise) }
    }
    const results = [derive(), recording(derive)]
    await collect()
    expect(results.map(({ premise }) => premise.deref() !== undefined)).toEqual([false, true])
  })
})
