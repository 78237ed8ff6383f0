// Here because it takes both the OpenTheory reader and the tactics, and neither package may import the other.
import { readFileSync } from "node:fs"
import { fileURLToPath } from "node:url"
import * as NodeContext from "@effect/platform-node/NodeContext"
import { expect, it } from "@effect/vitest"
import { standardAxiomName } from "@effect-hol/basics"
import { get } from "@effect-hol/core"
import { aconv } from "@effect-hol/kernel"
import { Classical, prove, REWRITE_TAC } from "@effect-hol/logic"
import { Mathematics } from "@effect-hol/math"
import {
  checkArticle,
  checkPackage,
  exportArticle,
  fromOpenTheory,
  importArticle,
  importPackage,
  toOpenTheory,
} from "@effect-hol/opentheory"
import { term } from "@effect-hol/syntax"
import { findConstant, findType, namedTheorems } from "@effect-hol/theory"
import * as Effect from "effect/Effect"

const shared = (name) => fileURLToPath(new URL(`../../../../shared/opentheory/${name}`, import.meta.url))
const inClassical = (body) =>
  Effect.runPromise(Effect.provide(Effect.gen(body), [Classical.theoryLayer, NodeContext.layer]))
const standard = { interpretation: fromOpenTheory }

it("imports the standard library onto our connectives, for tactics to use", () =>
  inClassical(function* () {
    const { theorems, assumptions } = yield* importArticle(readFileSync(shared("base.art.gz")), standard)
    expect(theorems).toHaveLength(1340)
    expect(assumptions.map(standardAxiomName).sort()).toEqual(["choice", "extensionality", "infinity"])
    const context = yield* get
    expect([...fromOpenTheory.constants.values()].filter((name) => !findConstant(context, name))).toEqual([])
    expect([...fromOpenTheory.types.values()].filter((name) => !findType(context, name))).toEqual([])
    const wanted = yield* term`!l:A list. REVERSE (REVERSE l) = l`
    const involution = theorems.find(({ concl }) => aconv(concl, wanted))
    yield* prove("!l:A list. LENGTH (REVERSE (REVERSE l)) = LENGTH l", REWRITE_TAC([involution]))
  }))

it("discharges what a package assumes of Boolean logic", () =>
  inClassical(function* () {
    const file = shared("theories/unit/unit.thy")
    expect((yield* checkPackage(file)).assumptions.length).toBeGreaterThan(10)
    const { assumptions } = yield* importPackage(file, standard)
    expect(assumptions.filter((axiom) => !standardAxiomName(axiom)).map(({ concl }) => String(concl))).toEqual([])
  }))

it("discharges what a package assumes of numbers, across the two forms of numeral", () =>
  inClassical(function* () {
    yield* Mathematics.load
    const { theorems, assumptions } = yield* importPackage(shared("theories/natural-thm/natural-thm.thy"), standard)
    expect(assumptions.filter((axiom) => !standardAxiomName(axiom)).map(({ concl }) => String(concl))).toEqual([])
    expect(theorems.map(String)).toContain("|- !m. m = 0 \\/ (?n. m = SUC n)")
  }))

it("exports the whole library from the standard axioms", () =>
  inClassical(function* () {
    yield* Mathematics.load
    const theorems = namedTheorems(yield* get).map(([, theorem]) => theorem.force())
    const article = yield* checkArticle(exportArticle(theorems, { interpretation: toOpenTheory }))
    expect(article.theorems.length).toBeGreaterThan(100)
    expect(article.warnings).toEqual([])
    expect(article.assumptions.map(standardAxiomName).sort()).toEqual(["choice", "extensionality", "infinity"])
  }))
