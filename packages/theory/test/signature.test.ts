import { expect, it } from "@effect/vitest"
import { sameSequent } from "@effect-hol/basics/internal"
import { asProof, fail, get, HOLLive, orElse } from "@effect-hol/core"
import * as K from "@effect-hol/kernel"
import * as T from "@effect-hol/theory"
import { adoptConstant, adoptType } from "@effect-hol/theory/internal"
import * as Effect from "effect/Effect"
import { identityAt, inhabited, p, q, truth } from "./support.js"

const test = (name, body) => it.effect(name, () => Effect.provide(Effect.gen(body), HOLLive))
const tagOf = (job) => Effect.map(Effect.flip(job), ({ _tag }) => _tag)
const constantNames = Effect.map(T.constants, (all) => all.map(({ name }) => name))

test("declares and looks up types and constants", function* () {
  const operator = yield* T.newType("set", 1)
  expect(yield* T.newType("set", 1)).toBe(operator)
  expect(yield* T.getType("set")).toEqual({ operator, arity: 1 })
  expect(yield* T.getConstant("=")).toBe(K.equalityOn(K.mkVarType("A")))
  const constant = yield* T.newConstant("c", K.mkVarType("A"))
  yield* T.newConstant("c", K.mkVarType("B"))
  expect(T.findConstant(yield* get, "c")).toBe(constant)
  expect((yield* T.types).map((type) => type.operator.name)).toEqual(["bool", "fun", "set"])
  const clashes = [T.newType("set", 2), T.newType("bool", 1), T.newConstant("c", K.boolType), T.defineAs("=", truth)]
  expect(yield* Effect.forEach(clashes, tagOf)).toEqual(Array(4).fill("NameClash"))
  expect(yield* Effect.forEach([T.getType("c"), T.getConstant("set")], tagOf)).toEqual(["UnknownName", "UnknownName"])
})

test("refuses bad arguments with typed errors", function* () {
  const bad = [
    T.newType("t", -1),
    adoptType(K.externalTypeOperator("t"), 0.5),
    adoptType({ name: "t" }, 0),
    adoptConstant(p),
    T.nameTheorem("x", { hyps: [], concl: p }),
    T.newDefinition(p),
    T.newTypeDefinition({ name: "t", abs: "f", rep: "f" }, inhabited(p)),
  ]
  expect(yield* Effect.forEach(bad, tagOf)).toEqual(bad.map(() => "BadDefinition"))
  expect(yield* Effect.forEach([T.newDefinition(K.mkEq(p, q)), T.newAxiom(truth.rand)], tagOf)).toEqual([
    "RuleError",
    "RuleError",
  ])
  expect(yield* tagOf(asProof(T.defineAs("T", truth)))).toBe("NotInTheory")
  expect(yield* constantNames).toEqual(["="])
})

test("defines with parameters", function* () {
  const f = K.mkVar("f", K.equalityOn(K.boolType).type)
  const applied = (head) => K.mkEq(K.mkComb(K.mkComb(head, p), q), K.mkEq(q, p))
  const theorem = yield* T.newDefinition(applied(f))
  expect(sameSequent(theorem, { hyps: [], concl: applied(yield* T.getConstant("f")) })).toBe(true)
  expect(sameSequent(yield* T.newDefinition(theorem.concl), theorem)).toBe(true)
  expect(yield* tagOf(T.newDefinition(K.mkEq(K.mkComb(K.mkComb(f, p), p), p)))).toBe("BadDefinition")
})

test("takes a repeat up to renaming, and shows both sides of a clash", function* () {
  const first = yield* T.defineAs("I", identityAt("x", K.mkVarType("A")))
  const again = yield* T.defineAs("I", identityAt("y", K.mkVarType("B")))
  expect(again.lhs.constant).toBe(first.lhs.constant)
  const { message } = yield* Effect.flip(T.defineAs("I", truth))
  expect(message).toContain(`${first.rhs}`)
  expect(message).toContain(`${truth}`)
  expect((yield* T.definitions).length).toBe(1)
})

test("defines a type, with all three names or none", function* () {
  const names = { name: "box", abs: "box", rep: "unbox" }
  const { operator } = yield* T.newTypeDefinition(names, inhabited(p))
  expect((yield* T.newTypeDefinition(names, inhabited(q))).operator).toBe(operator)
  expect(yield* tagOf(T.newTypeDefinition({ name: "bag", abs: "bag", rep: "unbox" }, inhabited(p)))).toBe("NameClash")
  expect([yield* constantNames, T.findType(yield* get, "bag"), (yield* T.definitions).length]).toEqual([
    ["=", "box", "unbox"],
    undefined,
    2,
  ])
})

test("lists each axiom once", function* () {
  yield* Effect.forEach([p, q, p], (statement) => T.newAxiom(statement))
  expect((yield* T.axioms).map(({ concl }) => concl.name)).toEqual(["p", "q"])
})

test("names theorems, all or none", function* () {
  const theorem = yield* T.nameTheorem("A", K.REFL(p))
  yield* T.nameTheorem("A", K.REFL(p))
  expect(yield* tagOf(T.nameTheorems({ B: theorem, A: K.REFL(q) }))).toBe("NameClash")
  expect(yield* tagOf(T.getTheorem("B"))).toBe("UnknownName")
  expect(yield* Effect.sync(() => T.theoremNow("A"))).toBe(theorem)
  expect(T.namedTheorems(yield* get).map(([name]) => name)).toEqual(["A"])
})

test("rolls back with the context", function* () {
  const doomed = Effect.all([T.defineAs("c", truth), T.newAxiom(p), T.freshVar(K.boolType), fail("no")])
  yield* orElse(doomed, () => T.defineAs("c", truth.rand))
  expect([(yield* T.axioms).length, (yield* T.definitions).length]).toEqual([0, 1])
  const fresh = [yield* T.freshVar(K.boolType), yield* Effect.sync(() => T.genvar(K.boolType)), yield* T.freshTypeVar]
  expect(fresh.map(({ name }) => name)).toEqual(["_1", "_2", "?1"])
})

test("keeps many names, and an earlier context keeps its own", function* () {
  const names = Array.from({ length: 300 }, (_, count) => `T${count}`)
  const name = (each) => T.nameTheorem(each, K.REFL(K.mkVar(each, K.boolType)))
  yield* Effect.forEach(names.slice(0, 100), name)
  const earlier = yield* get
  yield* Effect.forEach(names, name)
  expect((yield* Effect.forEach(names, T.getTheorem)).map(({ lhs }) => lhs.name)).toEqual(names)
  expect([T.namedTheorems(earlier).length, T.namedTheorems(yield* get).length]).toEqual([100, 300])
})
