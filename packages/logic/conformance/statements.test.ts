import { readFileSync } from "node:fs"
import { expect, it } from "@effect/vitest"
import { Classical } from "@effect-hol/logic"
import { termNow } from "@effect-hol/syntax"
import { shape } from "../test/support/phrases.js"
import { classically } from "../test/support/running.js"

const table = readFileSync(new URL("../../../../shared/hol-light/theorems.tsv", import.meta.url), "utf8")
const statements = new Map(table.split("\n").map((row) => row.split("\t").slice(1)))

it.effect(
  "the theorems have HOL Light's statements, bound names included",
  classically(function* () {
    const known = Object.entries(yield* Classical).filter(([name]) => statements.has(name))
    expect(known.length).toBeGreaterThan(110)
    for (const [name, { concl }] of known) expect.soft(shape(concl), name).toBe(shape(termNow(statements.get(name))))
  }),
)
