import { readFileSync } from "node:fs"
import { expect, it } from "@effect/vitest"
import { genericConst, SymbolFinder } from "@effect-hol/basics/internal"
import { get } from "@effect-hol/core"
import * as K from "@effect-hol/kernel"
import { fromOpenTheory, importArticle, importPackage } from "@effect-hol/opentheory"
import {
  axioms,
  constants,
  defineAs,
  getConstant,
  getTheorem,
  getType,
  namedTheorems,
  nameTheorem,
  newAxiom,
  newConstant,
  newType,
} from "@effect-hol/theory"
import { adoptConstant } from "@effect-hol/theory/internal"
import * as Effect from "effect/Effect"
import {
  A,
  abs,
  app,
  assumed,
  axiom,
  B,
  bool,
  constant,
  definition,
  eq,
  fun,
  identity,
  run,
  show,
  thm,
  truth,
  type,
  v,
  variable,
  version6,
} from "./support/articles"
import { folderWith, runWithFiles } from "./support/folders"
import { TYPE_DEFINITION } from "./support/samples"

const inTheory = (body) => run(Effect.gen(body))
const standard = { interpretation: fromOpenTheory }
const x = K.mkVar("x", K.boolType)
const TRUE = K.mkEq(K.mkAbs(x, x), K.mkAbs(x, x))

it("adds an article's symbols and theorems, and does so twice without harm", () =>
  inTheory(function* () {
    const text = version6(definition("Data.Bool.T"), TYPE_DEFINITION[6][0])
    const options = { ...standard, file: "some/my-file.art", name: (_, index) => (index === 0 ? "T_DEF" : undefined) }
    const first = yield* importArticle(text, options)
    expect(first.names).toEqual(["T_DEF", "my_file_1", "my_file_2"])
    expect((yield* getTheorem("T_DEF")).lhs).toBe(yield* getConstant("T"))
    expect((yield* getType("N.t")).arity).toBe(1)
    expect((yield* importArticle(text, options)).names).toEqual(first.names)
    expect((yield* importArticle(version6(definition("other")), { file: "my-file.art" })).names).toEqual(["my_file_3"])
  }))

it("takes the context's symbol for a definition that differs only in names", () =>
  inTheory(function* () {
    const y = K.mkVar("y", K.mkVarType("Z"))
    const [T, I] = [yield* defineAs("T", TRUE), yield* defineAs("I", K.mkAbs(y, y))]
    const id = `"Function.id" ${identity("x", A)} defineConst 1 def pop 0 def pop`
    const stated = eq(`0 ref ${fun(A, A)} constTerm`, identity("x", A), fun(A, A))
    const { theorems } = yield* importArticle(version6(definition("Data.Bool.T"), id, thm("1 ref", stated)), standard)
    expect(theorems[0].lhs).toBe(T.lhs)
    expect(theorems[1].lhs.constant).toBe(I.lhs.constant)

    const first = yield* importArticle(version6(TYPE_DEFINITION[6][0]))
    const renamed = yield* importArticle(version6(TYPE_DEFINITION[6][0].replaceAll('"x"', '"w"')))
    expect(renamed.theorems[0].lhs.type).toBe(first.theorems[0].lhs.type)
  }))

it("discharges assumptions by definitions, named theorems at any types, axioms and earlier imports", () =>
  inTheory(function* () {
    yield* defineAs("T", TRUE)
    yield* nameTheorem("SAME", K.REFL(K.mkVar("x", K.mkVarType("Z"))))
    const general = yield* newAxiom(K.mkVar("P", K.boolType), [x])
    yield* importArticle(version6(thm(`${identity()} refl`, truth())))
    const wanted = [eq(constant("T"), truth()), eq(v("x", fun(A, B)), v("x", fun(A, B)), fun(A, B)), truth("z")]
    expect((yield* importArticle(version6(...wanted.map(assumed)))).assumptions).toEqual([])

    const imported = yield* importArticle(
      version6(thm(axiom(v("P"), v("x")), v("P"), v("x")), assumed(v("P")), assumed(eq(v("x"), v("y")))),
    )
    expect(imported.theorems[0].axioms).toEqual(general.axioms)
    expect((yield* axioms).map(show)).toEqual(["x |- P", "|- P", "|- (x = y)"])
  }))

it("declares undefined symbols as they are used", () =>
  inTheory(function* () {
    const t = type("t", bool)
    const use = (of) => assumed(app(constant("P", fun(of, fun(of, bool))), v("x", of), v("x", of)))
    yield* importArticle(version6(use(bool), use(t)))
    const any = K.mkVarType("A")
    expect((yield* getConstant("P")).type).toBe(K.mkFunType(any, K.mkFunType(any, K.boolType)))
    expect((yield* getType("t")).arity).toBe(1)
  }))

it("changes nothing if a name clashes or the article is wrong", () =>
  inTheory(function* () {
    yield* defineAs("c", K.mkEq(TRUE, TRUE))
    const good = `${definition("a")} ${assumed(v("p"))}`
    expect((yield* Effect.flip(importArticle(version6(good, definition("c")))))._tag).toBe("NameClash")
    expect((yield* Effect.flip(importArticle(version6(good), { name: () => "one" })))._tag).toBe("NameClash")
    expect((yield* Effect.flip(importArticle(version6(good, "refl"))))._tag).toBe("ArticleError")
    expect([(yield* constants).map(({ name }) => name), yield* axioms, namedTheorems(yield* get)]).toEqual([
      ["=", "c"],
      [],
      [],
    ])
  }))

it("bridges numerals in both directions", () =>
  inTheory(function* () {
    const num = K.mkType(yield* newType("num", 0))
    const n = K.mkVar("n", num)
    const [zero, bit1] = [yield* newConstant("_0", num), yield* newConstant("BIT1", K.mkFunType(num, num))]
    const even = yield* newConstant("EVEN", K.mkFunType(num, K.boolType))
    const { lhs: numeral } = yield* defineAs("NUMERAL", K.mkAbs(n, n))
    const isEven = (number) => K.mkComb(even, K.mkComb(numeral, number))
    const ours = yield* newAxiom(isEven(zero), [isEven(K.mkComb(bit1, zero))])

    const natural = type("Number.Natural.natural")
    const theirEven = (number) => app(constant("Number.Natural.even", fun(natural, bool)), number)
    const theirZero = constant("Number.Natural.zero", natural)
    const successor = (number) => app(constant("Number.Natural.bit1", fun(natural, natural)), number)
    const [concl, hyp, open] = [theirZero, successor(theirZero), successor(v("n", natural))].map(theirEven)
    const { theorems, assumptions } = yield* importArticle(version6(thm(axiom(concl, hyp), concl, hyp, open)), standard)
    expect(assumptions).toEqual(ours.axioms)
    expect(theorems.map(show)).toEqual(["(EVEN (BIT1 n)), (EVEN (NUMERAL (BIT1 _0))) |- (EVEN (NUMERAL _0))"])
  }))

it("imports a package", () => {
  const at = folderWith({
    "p/p.thy": 'main { interpret: const "true" as "Data.Bool.T" article: "a.art" }',
    "p/a.art": version6(assumed(eq(constant("true"), truth()))),
  })
  return runWithFiles(
    Effect.gen(function* () {
      const { lhs } = yield* defineAs("T", TRUE)
      expect(yield* importPackage(at("p/p.thy"), standard)).toMatchObject({ names: ["p_1"], assumptions: [] })
      expect((yield* getTheorem("p_1")).lhs).toBe(lhs)
    }),
  )
})

it("discharges a clause of a theorem, whatever its variables and the order of its quantifiers", () =>
  inTheory(function* () {
    const example = readFileSync(new URL("../../../examples/contraposition.art", import.meta.url))
    yield* importArticle(example, standard)
    const inImplication = []
    new SymbolFinder(
      (found) => inImplication.push(found),
      () => {},
    ).search((yield* getConstant("==>")).constant.definition.body)
    for (const found of inImplication) yield* adoptConstant(genericConst(found))

    const binary =
      (name, of = bool) =>
      (left, right) =>
        app(constant(name, fun(of, fun(of, bool))), left, right)
    const all = (name, of, body) => app(constant("!", fun(fun(of, bool), bool)), abs(variable(name, of), body))
    const [and, related] = [binary("/\\\\"), (of, left, right) => binary("R", of)(v(left, of), v(right, of))]
    const laws = all("t", bool, and(v("t"), all("x", A, all("y", A, and(related(A, "x", "y"), constant("c"))))))
    const given = yield* importArticle(version6(assumed(laws)))
    const clauses = [all("b", B, all("a", B, related(B, "a", "b"))), constant("c"), all("p", bool, v("p"))]
    const { assumptions } = yield* importArticle(version6(...clauses.map(assumed), assumed(constant("d"))))
    expect(assumptions.map(show)).toEqual([show(given.theorems[0]), "|- d"])
  }))
