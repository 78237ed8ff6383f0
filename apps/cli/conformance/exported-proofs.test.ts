import { readFileSync } from "node:fs"
import { join } from "node:path"
import * as NodeFileSystem from "@effect/platform-node/NodeFileSystem"
import { expect, it } from "@effect/vitest"
import { withRecording } from "@effect-hol/core"
import { Mathematics, libraryMethods as methods } from "@effect-hol/math"
import { toOpenTheory, writeArticle } from "@effect-hol/opentheory"
import { auto } from "@effect-hol/provers"
import { parseTerm } from "@effect-hol/syntax"
import * as Effect from "effect/Effect"
import { folderWith } from "../../../packages/opentheory/test/support/folders"
import { ehol, jsonLines, root } from "../test/support/ehol"

it("exports the proof of every problem, and each passes --strict", {
  timeout: 600_000,
}, async () => {
  const rows = readFileSync(join(root, "../shared/problems.tsv"), "utf8")
    .trim()
    .split("\n")
    .slice(1)
    .map((row) => row.split("\t"))
  const at = folderWith()
  const files = []
  const exportAll = Effect.gen(function* () {
    for (const [name, , , , text] of rows.filter(([, , expected]) => expected === "theorem")) {
      const formula = yield* parseTerm(text, { onWarning: () => undefined })
      const answer = yield* withRecording(auto(formula, { methods }))
      expect([name, answer.status]).toEqual([name, "proved"])
      files.push(at(`${name}.art`))
      yield* writeArticle(files.at(-1), [answer.theorem], { interpretation: toOpenTheory })
    }
  })
  await Effect.runPromise(Effect.provide(exportAll, [Mathematics.layer, NodeFileSystem.layer]))

  expect(files.length).toBe(77)
  const reports = jsonLines(ehol(["check", "--json", "--strict", ...files]))
  expect(reports).toMatchObject(files.map((file) => ({ file, ok: true, theorems: 1, warnings: [] })))
})
