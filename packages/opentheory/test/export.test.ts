import { lstatSync, readdirSync, readFileSync, symlinkSync } from "node:fs"
import { describe, expect, it } from "@effect/vitest"
import { sameSequent } from "@effect-hol/basics/internal"
import * as K from "@effect-hol/kernel"
import { exportArticle, fromOpenTheory, toOpenTheory, writeArticle } from "@effect-hol/opentheory"
import * as Effect from "effect/Effect"
import * as Stream from "effect/Stream"
import { check, definition, proved, run, show, version5, version6 } from "./support/articles"
import { awkwardTheorems, exported, recorded } from "./support/exports"
import { folderWith, runWithFiles } from "./support/folders"
import { ALL_SAMPLES, TYPE_DEFINITION } from "./support/samples"

const p = K.mkVar("p", K.boolType)
const count = (text, command) => text.split("\n").filter((line) => line === command).length
const refusal = async (theorems, options) =>
  (await run(Effect.flip(Stream.runDrain(exportArticle(theorems, options))))).message

/** Reading leaves no warning, so every key was removed and the stack is empty. */
async function expectRoundTrip(theorems) {
  const text = await exported(theorems)
  const article = await check(text)
  expect([article.version, article.warnings]).toEqual([6, []])
  expect(article.theorems.map((theorem, at) => sameSequent(theorem, theorems[at]))).toEqual(theorems.map(() => true))
  expect(new Set(article.assumptions)).toEqual(new Set(theorems.flatMap(({ axioms }) => axioms)))
  return text
}

it.each(Object.entries(ALL_SAMPLES))("writes what %s proved", async (_, [commands, ...statements]) => {
  expect(await proved(await expectRoundTrip(await recorded(version6(commands))))).toEqual(statements)
})

it("writes a type definition of version 5", () => recorded(version5(TYPE_DEFINITION[5][0])).then(expectRoundTrip))

it("writes definitions, hypotheses and odd names, the same each time", async () => {
  expect(await expectRoundTrip(awkwardTheorems())).toBe(await exported(awkwardTheorems()))
})

it.each([
  ["sym", "sym"],
  ["proveHyp", "proveHyp"],
  ["betaConv", "betaConv, avoiding capture"],
  ["subst", "subst, where the last of two pairs wins"],
])("writes one %s for the rules that it took", async (command, sample) => {
  const text = await exported(await recorded(version6(ALL_SAMPLES[sample][0])))
  const steps = text
    .split("\n")
    .filter((line) => /^(sym|proveHyp|betaConv|subst|eqMp|appThm|deductAntisym)$/.test(line))
  expect(steps).toEqual([command])
})

it("writes equal terms, steps and theorems once", async () => {
  const prove = () => K.recording(() => K.ASSUME(K.mkEq(K.mkAbs(p, p), K.mkAbs(p, p))))
  const text = await exported([prove(), prove(), K.recording(() => K.DEDUCT_ANTISYM_RULE(prove(), prove()))])
  expect(["absTerm", "assume", "thm"].map((command) => count(text, command))).toEqual([1, 1, 2])
})

const longProof = (steps) =>
  K.recording(() => {
    const step = K.ASSUME(K.mkEq(p, p))
    let theorem = K.ASSUME(p)
    for (let done = 0; done < steps; done++) theorem = K.EQ_MP(step, theorem)
    return theorem
  })

it("writes a proof 300,000 steps long, in pieces", async () => {
  const theorems = [longProof(300_000)]
  expect(count(await expectRoundTrip(theorems), "eqMp")).toBe(300_000)
  expect(await run(Stream.runCount(exportArticle(theorems)))).toBeGreaterThan(10)
})

it("renames through an interpretation, and back", async () => {
  const theorems = await recorded(version6(definition("T")))
  const text = await exported(theorems, { interpretation: toOpenTheory })
  expect(count(text, '"Data.Bool.T"')).toBe(1)
  expect(await proved(text, { interpretation: fromOpenTheory })).toEqual(theorems.map(show))
  for (const kind of ["types", "constants"]) expect(toOpenTheory[kind].size).toBe(fromOpenTheory[kind].size)
})

it("refuses what it cannot write", async () => {
  expect(await refusal([K.REFL(p)])).toMatch("was not recorded")
  expect(await refusal([{ ...longProof(1) }])).toMatch("not a theorem")
  const { abs } = K.defineType({ name: "unrecorded", abs: "a", rep: "r" }, K.REFL(K.mkAbs(p, p)))
  expect(await refusal([K.recording(() => K.REFL(K.mkConst(abs, abs.genericType)))])).toMatch(
    "the type unrecorded was not recorded",
  )
  const twins = [
    ...(await recorded(version6(definition("T")))),
    ...(await recorded(version6(definition("Data.Bool.T")))),
  ]
  expect(await refusal(twins, { interpretation: toOpenTheory })).toMatch('two different constants named "Data.Bool.T"')
  expect(await refusal([], { interpretation: { types: new Map([["bool", "b"]]), constants: new Map() } })).toMatch(
    "cannot be renamed",
  )
})

describe("writeArticle", () => {
  it("replaces a file, also through a link, and gzips by the name", async () => {
    const at = folderWith({ "a.art": "old" })
    symlinkSync("a.art", at("link.art"))
    const theorems = [longProof(30_000)]
    for (const name of ["link.art", "b.art.gz"]) await runWithFiles(writeArticle(at(name), theorems))
    expect(readFileSync(at("a.art"), "utf8")).toBe(await exported(theorems))
    expect(lstatSync(at("link.art")).isSymbolicLink()).toBe(true)
    expect(readFileSync(at("b.art.gz"))[0]).toBe(0x1f)
    expect(await proved(readFileSync(at("b.art.gz")))).toEqual(theorems.map(show))
    expect(readdirSync(at())).toEqual(["a.art", "b.art.gz", "link.art"])
  })

  it("leaves the old file and nothing else after a failure or an interruption", async () => {
    const at = folderWith({ "a.art": "old" })
    const failure = (job) => runWithFiles(Effect.flip(job))
    expect((await failure(writeArticle(at("a.art"), [K.REFL(p)])))._tag).toBe("ExportError")
    expect((await failure(Effect.timeout(writeArticle(at("a.art"), [longProof(300_000)]), 10)))._tag).toBe(
      "TimeoutException",
    )
    expect((await failure(writeArticle(at("no/a.art"), []))).message).toMatch("no/a.art: no such file or directory")
    expect((await failure(writeArticle(at(), []))).message).toMatch("not a regular file")
    expect([readdirSync(at()), readFileSync(at("a.art"), "utf8")]).toEqual([["a.art"], "old"])
  })
})
