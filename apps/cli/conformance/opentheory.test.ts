import { readdirSync, readFileSync, statSync } from "node:fs"
import { join } from "node:path"
import { gunzipSync } from "node:zlib"
import { afterEach, expect, it } from "@effect/vitest"
import { folderWith } from "../../../packages/opentheory/test/support/folders"
import { breathe, ehol, jsonLines, root } from "../test/support/ehol"

afterEach(breathe)

const cwd = join(root, "../shared/opentheory")
const check = (...args) => jsonLines(ehol(["check", "--json", ...args], { cwd }))
const cases = (kind) => readdirSync(join(cwd, "cases", kind)).map((name) => `cases/${kind}/${name}`)
const LONG = 300_000

it("gives the counts of every article and package", { timeout: LONG }, () => {
  const rows = readFileSync(join(cwd, "expected.tsv"), "utf8")
    .trim()
    .split("\n")
    .slice(1)
    .map((row) => row.split("\t"))
  expect(rows.length).toBeGreaterThan(100)
  const reports = check("--jobs", "2", ...rows.map(([file]) => file))
  expect(reports.map(({ file, ok, theorems, assumptions }) => ok && [file, `${theorems}`, `${assumptions}`])).toEqual(
    rows,
  )
})

it("accepts the valid cases", () => {
  expect(check(...cases("valid")).map(({ ok }) => ok)).toEqual(cases("valid").map(() => true))
})

const REASONS = {
  "abstract-variable-free-in-hypothesis": "absThm: the variable is free in a hypothesis",
  "assume-non-boolean": "assume: the term is not of type bool",
  "definition-hides-type-variable": "defineConst: a type variable of the definition is missing from its type",
  "definition-with-free-variable": "defineConst: the definition has a free variable",
  "eqmp-mismatch": "eqMp: the second theorem is not the left side of the first",
  "export-drops-hypothesis": "thm: the proof depends on a hypothesis that is not stated",
  "export-other-conclusion": "thm: the stated conclusion is not the one proved",
  "ill-typed-application": "appTerm: the function's domain is not the argument's type",
  "missing-dictionary-key": "ref: the dictionary has no key 7",
  "one-name-two-definitions": "trans: the middle terms differ",
  "stack-underflow": "eqMp: expected a theorem, but the stack is empty",
  "substitution-captures": "thm: the stated conclusion is not the one proved",
  "type-definition-with-hypothesis": "defineTypeOp: the theorem has hypotheses",
  "unknown-command": 'unknown command "trustMe"',
}

it("rejects each invalid case for its own reason", () => {
  const found = check(...cases("invalid")).map(({ file, ok, failures }) => [
    file.split(/[/.]/)[2],
    ok || failures[0].message.split("\n")[0],
  ])
  expect(Object.fromEntries(found)).toEqual(REASONS)
})

it("passes --strict only what rests on the standard axioms", { timeout: LONG }, () => {
  const word10 = "theories/word10/word10.thy"
  expect(check("--strict", "base.art.gz", "cases/valid/assumes-falsity.art", word10).map(({ ok }) => ok)).toEqual([
    true,
    false,
    false,
  ])
  expect(check("--strict", "--repo", "theories", word10)).toMatchObject([{ ok: true, theorems: 113, assumptions: 3 }])
})

it.each(["base.art.gz", "theories/base/base.thy"])(
  "exports %s again, at no more than 1.2 times base.art",
  { timeout: LONG },
  (file) => {
    const output = folderWith()("base.art")
    check(file, "--export", output)
    expect(check("--strict", output)).toMatchObject([{ ok: true, theorems: 1340, assumptions: 3, warnings: [] }])
    expect(statSync(output).size).toBeLessThanOrEqual(1.2 * gunzipSync(readFileSync(join(cwd, "base.art.gz"))).length)
  },
)
