import { readFileSync } from "node:fs"
import { expect, it } from "@effect/vitest"
import { genericConst, SymbolFinder } from "@effect-hol/basics"
import { ctxtBase, evalHOLCtxt, execHOLCtxt } from "@effect-hol/core"
import { aconv } from "@effect-hol/kernel"
import { checkArticle } from "@effect-hol/opentheory"
import { notationOf, parseSequentIn, parseTermIn, printTerm, printTheorem } from "@effect-hol/syntax"
import { adoptConstant, adoptType } from "@effect-hol/theory"
import * as Effect from "effect/Effect"
import { sameUpToTypeNames } from "../test/fixture.js"

const shared = (path) => readFileSync(new URL(`../../../../shared/${path}`, import.meta.url))

it("starts with HOL Light's infixes", () => {
  const rows = String(shared("hol-light/infixes.tsv")).trim().split("\n").slice(1)
  const ours = [...notationOf(ctxtBase).infixes].map(([name, it]) => `${name}\t${it.precedence}\t${it.associativity}`)
  expect(ours.sort()).toEqual(rows.sort())
})

it("parses each printed theorem of base back", async () => {
  const { theorems } = await Effect.runPromise(evalHOLCtxt(checkArticle(shared("opentheory/base.art.gz")), ctxtBase))
  expect(theorems.length).toBe(1340)
  const adoptions = []
  const finder = new SymbolFinder(
    (constant) => adoptions.push(adoptConstant(genericConst(constant))),
    (operator) => adoptions.push(adoptType(operator, 0)),
  )
  for (const { hyps, concl } of theorems) for (const term of [...hyps, concl]) finder.search(term)
  const context = Effect.runSync(execHOLCtxt(Effect.all(adoptions), ctxtBase))
  for (const theorem of theorems) {
    const text = printTerm(context, theorem.concl)
    expect(sameUpToTypeNames(parseTermIn(context, text), theorem.concl), text).toBe(true)
    const typed = printTheorem(context, theorem, { showTypes: true })
    const { hyps, concl } = parseSequentIn(context, typed)
    expect(hyps.length === theorem.hyps.length && aconv(concl, theorem.concl), typed).toBe(true)
  }
})
