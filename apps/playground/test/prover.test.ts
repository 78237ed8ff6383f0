import { expect, it } from "vitest"
import { routeTo } from "../dist/model/route.js"
import { statusOf } from "../dist/model/status.js"
import { examples } from "../scripts/examples.js"
import { ranAll } from "./support/prover.js"

it.each(examples)("the example $id proves theorems, assumes nothing and draws no warning", async ({ text }) => {
  const { stepper } = await ranAll(text)
  expect(statusOf(stepper)).toMatch(/^All checked · \d+ theorems$/)
  expect(stepper.steps.flatMap(({ outcome }) => [...outcome.warnings, ...outcome.output])).toEqual([])
})

/** The cursor is at `§`. */
async function goalsAt(before, marked) {
  const { prover, stepper } = await ranAll(before)
  const route = routeTo(marked.replace("§", ""), marked.indexOf("§"))
  const goals = route && (await prover.call("peek", { ...route, after: stepper.steps.length, width: 80 }))
  return goals?.shown.map(({ conclusion }) => conclusion.replace(/^\((\w):bool\)$/, "$1"))
}

it.each([
  ["§CONJ_TAC THEN ALL_TAC", ["(a /\\ b) /\\ c /\\ d"]],
  ["CONJ_§TAC THEN ALL_TAC", ["(a /\\ b) /\\ c /\\ d"]],
  ["CONJ_TAC§ THEN CONJ_TAC", ["a /\\ b", "c /\\ d"]],
  ["CONJ_TAC (* THEN ) *) THEN CONJ_TAC§", ["a", "b", "c", "d"]],
  ["CONJ_TAC THEN (CONJ_TAC THEN ALL_TAC)§", ["a", "b", "c", "d"]],
  ["CONJ_TAC THENL [§CONJ_TAC; ALL_TAC]", ["a /\\ b"]],
  ["CONJ_TAC THENL [CONJ_TAC§; ALL_TAC]", ["a", "b"]],
  ["CONJ_TAC THENL [REWRITE_TAC[TRUTH; TRUTH]; CONJ_TAC THENL [ALL_TAC; §ALL_TAC]]", ["d"]],
  ["CONJ_TAC THENL [CONJ_TAC; ALL_TAC]§ THEN NO_TAC", ["a", "b", "c /\\ d"]],
  ["CONJ_TAC THEN let t = CONJ_TAC in t THEN §ALL_TAC", ["a /\\ b", "c /\\ d"]],
  ["NO_TAC THEN §ALL_TAC", undefined],
])("finds the goals inside %s", async (tactic, goals) => {
  expect(await goalsAt("", `let T1 = prove (\`(a /\\ b) /\\ c /\\ d\`, ${tactic});;`)).toEqual(goals)
})

it("follows just the first goal inside e, and has no route outside a proof", async () => {
  const before = "g `(a /\\ b) /\\ c`;; e CONJ_TAC;;"
  expect(await goalsAt(before, "e (CONJ_TAC §THEN NO_TAC);;")).toEqual(["a", "b"])
  for (const phrase of ["§e (ALL_TAC);;", "e (ALL_TAC)§;;", "f (§x);;", "prove (§", "e (§"])
    expect(await goalsAt(before, phrase)).toBeUndefined()
})

it("searches by words and patterns, in the library and the script", async () => {
  const { prover } = await ranAll("let MINE = ARITH_RULE `m + 7 = 7 + m`;; let MULT_SYM = TRUTH;;")
  const search = async (query) => (await prover.call("search", { after: 2, query, width: 80 })).shown
  const names = async (query) => (await search(query)).map(({ name }) => name)
  expect(await names("a + b = b + a")).toEqual(expect.arrayContaining(["ADD_SYM", "MINE"]))
  expect(await names("`a + b = b + a` mine")).toEqual(["MINE"])
  expect(await names("sym add")).toContain("ADD_SYM")
  expect((await names("add"))[0]).toBe("ADD")
  for (const query of ["mult_sym", "/^MULT_SYM$/"])
    expect(await search(query)).toEqual([{ name: "MULT_SYM", statement: "|- T" }])
  await expect(search("a + (")).rejects.toThrow(/expected/)
})
