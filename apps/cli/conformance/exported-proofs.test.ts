import { readFileSync } from "node:fs"
import { join } from "node:path"
import * as NodeFileSystem from "@effect/platform-node/NodeFileSystem"
import { expect, it } from "@effect/vitest"
import { withRecording } from "@effect-hol/core"
import { toOpenTheory, writeArticle } from "@effect-hol/opentheory"
import { auto } from "@effect-hol/provers"
import { parseTerm } from "@effect-hol/syntax"
import * as Effect from "effect/Effect"
import { folderWith } from "../../../packages/opentheory/test/support/folders"
import { library, methods } from "../src/prove/library"
import { ehol, jsonLines, root } from "../test/support/ehol"

it("exports the proof of every problem that `ehol prove` proves, and each passes --strict", {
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
      // A formula about what the library lacks does not parse, and so is not proved.
      const answer = yield* Effect.either(
        withRecording(
          Effect.flatMap(parseTerm(text, { onWarning: () => undefined }), (formula) => auto(formula, { methods })),
        ),
      )
      if (answer._tag === "Left" || answer.right.status !== "proved") continue
      files.push(at(`${name}.art`))
      yield* writeArticle(files.at(-1), [answer.right.theorem], { interpretation: toOpenTheory })
    }
  })
  await Effect.runPromise(Effect.provide(exportAll, [library.layer, NodeFileSystem.layer]))

  expect(files.length).toBeGreaterThanOrEqual(67)
  const reports = jsonLines(ehol(["check", "--json", "--strict", ...files]))
  expect(reports).toMatchObject(files.map((file) => ({ file, ok: true, theorems: 1, warnings: [] })))
})
