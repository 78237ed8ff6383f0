import { spawnSync } from "node:child_process"
import { readFileSync } from "node:fs"
import { fileURLToPath } from "node:url"
import { expect, it } from "@effect/vitest"
import { genericConst, SymbolFinder } from "@effect-hol/basics/internal"
import { ctxtBase, evalHOLCtxt, execHOLCtxt } from "@effect-hol/core"
import { aconv } from "@effect-hol/kernel"
import { checkArticle } from "@effect-hol/opentheory"
import { parseSequentIn, parseTermIn, printTerm, printTheorem } from "@effect-hol/syntax"
import { adoptConstant, adoptType } from "@effect-hol/theory/internal"
import * as Effect from "effect/Effect"
import { sameUpToTypeNames } from "../../../packages/syntax/test/fixture.js"

const near = (path) => fileURLToPath(new URL(path, import.meta.url))
const shared = (path) => near(`../../../../shared/opentheory/${path}`)
const check = (path) => String(spawnSync(process.execPath, [near("../bin/ehol.js"), "check", shared(path)]).stdout)

it("parses each printed theorem of base back", async () => {
  const { theorems } = await Effect.runPromise(evalHOLCtxt(checkArticle(readFileSync(shared("base.art.gz"))), ctxtBase))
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

it("prints assumptions in HOL notation", () => {
  const output = check("theories/list-append-thm/list-append-thm.thy")
  expect(output).toContain("assumes |- !t. t \\/ ~t\n")
  expect(output).toContain("assumes |- !l. append [] l = l\n")
})

it("shows both definitions of one name", () => {
  const output = check("cases/invalid/one-name-two-definitions.art")
  expect(output).toMatch(/\n +c\n +#"c \(2\)"\n +where c is defined as .*\n +where #"c \(2\)" is defined as /)
})
