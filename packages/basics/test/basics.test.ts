import { describe, expect, it } from "@effect/vitest"
import * as basics from "@effect-hol/basics"
import * as internal from "@effect-hol/basics/internal"
import {
  ASSUME,
  aconv,
  assertAxiom,
  boolType,
  frees,
  KernelLimitError,
  mkAbs,
  mkComb,
  mkEq,
  mkVar,
  REFL,
} from "@effect-hol/kernel"
import { refuted } from "../../kernel/test/support/finite-models.js"
import { A, apply, f, g, p, q, refusal, truth, x, y, z } from "../../kernel/test/support/fixtures.js"
import { nameless } from "../../kernel/test/support/nameless.js"
import { Random, seeds } from "../../kernel/test/support/random.js"
import { randomTwins } from "../../kernel/test/support/random-terms.js"

const xy = mkEq(x, y)

it.each([
  ["AP_TERM", basics.AP_TERM(f, ASSUME(xy)), [xy], mkEq(apply(f, x), apply(f, y))],
  ["AP_THM", basics.AP_THM(basics.AP_TERM(g, ASSUME(xy)), z), [xy], mkEq(apply(g, x, z), apply(g, y, z))],
  ["SYM", basics.SYM(ASSUME(xy)), [xy], mkEq(y, x)],
  [
    "BETA_CONV",
    internal.BETA_CONV(apply(mkAbs(x, mkAbs(y, x)), y)),
    [],
    mkEq(apply(mkAbs(x, mkAbs(y, x)), y), mkAbs(z, y)),
  ],
  ["PROVE_HYP", basics.PROVE_HYP(assertAxiom(p, [xy]), assertAxiom(q, [p])), [xy], q],
  ["PROVE_HYP of no hypothesis", basics.PROVE_HYP(ASSUME(p), REFL(x)), [], mkEq(x, x)],
  ["CUT", internal.CUT(ASSUME(p), REFL(x)), [p], mkEq(x, x)],
  ["ADD_ASSUM", basics.ADD_ASSUM(q, ASSUME(p)), [p, q], p],
])("%s", (_, theorem, hyps, concl) =>
  expect(internal.sameSequent(theorem, { hyps, concl }), String(theorem)).toBe(true),
)

describe("terms", () => {
  it("are taken apart as they were put together", () => {
    const { variables, body } = basics.stripAbs(basics.listMkAbs([x, y], basics.listMkComb(g, [y, x])))
    const { head, args } = basics.stripComb(body)
    expect([variables, head, internal.headOf(body), args, basics.lhand(body), basics.rand(body)].join(" ")).toBe(
      "x,y (g:A->A->A) (g:A->A->A) y,x y x",
    )
    expect([basics.lhs(xy), basics.rhs(xy), basics.rator(apply(f, x))].join()).toBe("x,y,(f:A->A)")
    expect(internal.listMkFunType([A, A], A)).toBe(g.type)
    expect(aconv(basics.mkIComb(mkAbs(x, x), p), mkComb(mkAbs(q, q), p))).toBe(true)
  })

  it("are refused by a destructor of another kind", () => {
    const { destAbs, destComb, destConst, destEq, destFunType, destVar, SYM } = basics
    const { BETA_CONV } = internal
    const misuses = [
      [destVar, xy],
      [destConst, x],
      [destComb, x],
      [destAbs, x],
      [destEq, p],
      [destFunType, A],
      [BETA_CONV, xy],
      [SYM, ASSUME(p)],
    ]
    for (const [use, argument] of misuses) expect(refusal(() => use(argument))).toContain(`${use.name}: `)
  })

  it("get variants that avoid only free variables of the same type", () => {
    expect(basics.variant([mkAbs(x, x), mkVar("x", boolType)], x)).toBe(x)
    expect(basics.variants([xy], [x, x, z]).join()).toBe("x',x'',z")
    expect(basics.freesOf([apply(f, y), xy])).toEqual([f, y, x])
  })
})

it("tryRule swallows a refusal, but not a limit or another error", () => {
  expect([basics.tryRule(() => 1), basics.tryRule(() => basics.destAbs(x))]).toEqual([1, undefined])
  for (const error of [new KernelLimitError("rule", "limit", []), new TypeError("bug")]) {
    const throwing = () => {
      throw error
    }
    expect(() => basics.tryRule(throwing)).toThrow(error.constructor)
  }
})

it("TermMap and SequentMap identify exactly the alpha-equivalent keys", () => {
  const [terms, sequents, model] = [new internal.TermMap(), new internal.SequentMap(), new Map()]
  const keys = seeds(150).flatMap((seed) => randomTwins(new Random(seed), 40))
  for (const [index, key] of keys.entries()) {
    const isNew = !model.has(nameless(key))
    model.set(nameless(key), index)
    expect([terms.set(key, index), sequents.set({ hyps: [key], concl: p }, index)]).toEqual([isNew, isNew])
  }
  const expected = keys.map((key) => model.get(nameless(key)))
  expect(keys.map((key) => terms.get(key))).toEqual(expected)
  expect(keys.map((key) => sequents.get({ hyps: [key], concl: p }))).toEqual(expected)
  expect([terms.get(p), sequents.get({ hyps: [], concl: p })]).toEqual([undefined, undefined])
})

it("SymbolFinder reports each symbol once, however much is shared", () => {
  const found = []
  const note = ({ name }) => found.push(name)
  const finder = new internal.SymbolFinder(note, note)
  finder.search(seeds(60).reduce((term) => mkEq(term, term), truth))
  finder.search(mkEq(mkVar("i", internal.indType), mkVar("j", internal.indType)))
  expect(found.sort()).toEqual(["=", "bool", "fun", "ind"])
})

it("the standard axioms are closed and known by name, and only infinity fails in finite models", () => {
  for (const [name, concl] of Object.entries(internal.standardAxiomStatements())) {
    expect([frees(concl).length, basics.standardAxiomName({ hyps: [], concl })]).toEqual([0, name])
    expect(basics.standardAxiomName({ hyps: [p], concl })).toBeUndefined()
    expect(refuted({ hyps: [], concl }), name).toBe(name === "infinity")
  }
  expect(basics.standardAxiomName(REFL(p))).toBeUndefined()
})
