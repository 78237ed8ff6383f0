import { readFileSync } from "node:fs"
import { expect, it } from "@effect/vitest"
import { ctxtBase } from "@effect-hol/core"
import { notationOf } from "@effect-hol/syntax"

it("starts with HOL Light's infixes", () => {
  const table = readFileSync(new URL("../../../../shared/hol-light/infixes.tsv", import.meta.url), "utf8")
  const rows = table.trim().split("\n").slice(1)
  const ours = [...notationOf(ctxtBase).infixes].map(([name, it]) => `${name}\t${it.precedence}\t${it.associativity}`)
  expect(ours.sort()).toEqual(rows.sort())
})
