import { readFileSync } from "node:fs"
import { expect, it } from "@effect/vitest"
import { auto } from "@effect-hol/provers"
import { run } from "../test/support.js"

const problems = readFileSync(new URL("../../../../shared/problems.tsv", import.meta.url), "utf8")
  .trim()
  .split("\n")
  .slice(1)
  .map((row) => row.split("\t"))
  .filter(([, kind]) => kind !== "arithmetic")

it("has the 67 theorems and 5 non-theorems of logic", () => expect(problems).toHaveLength(72))

it.each(problems)("settles %s", async (_name, _kind, expected, _rule, formula) => {
  expect((await run(auto(formula))).status).toBe(expected === "theorem" ? "proved" : "refuted")
})
