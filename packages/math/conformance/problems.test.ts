import { readFileSync } from "node:fs"
import { expect, it } from "@effect/vitest"
import { libraryMethods } from "@effect-hol/math"
import { auto } from "@effect-hol/provers"
import { run } from "../test/arithmetic-support.js"

const table = readFileSync(new URL("../../../../shared/problems.tsv", import.meta.url), "utf8")
const problems = Array.from(table.matchAll(/^(.+)\t.+\t(theorem|not-theorem)\t.+\t(.+)$/gm), (row) => row.slice(1))
const settle = (formula) => run(auto(formula, { methods: libraryMethods }))
const theorems = problems.filter(([, expected]) => expected === "theorem")

it("has 77 theorems and 7 non-theorems", () => expect([theorems.length, problems.length]).toEqual([77, 84]))

it.each(theorems)("proves %s against the whole library", async (_name, _expected, formula) => {
  expect(await settle(formula)).toMatchObject({ status: "proved", theorem: { hyps: [] } })
})

const values = { "cutoff-cancel": { m: "0", n: "1" }, predecessor: { n: "0" } }

it.each(problems.filter((problem) => !theorems.includes(problem)))("refutes %s", async (name, _expected, formula) => {
  expect(await settle(formula)).toMatchObject({ status: "refuted", counterexample: values[name] ?? {} })
})
