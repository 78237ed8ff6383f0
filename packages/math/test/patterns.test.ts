// The expected results are those that HOL Light 20230128 gives.
import { describe, expect, it } from "@effect/vitest"
import { attempt } from "@effect-hol/core"
import { hol, prove, REWRITE_CONV, SYM_CONV, TOP_DEPTH_CONV } from "@effect-hol/logic"
import {
  ASM_ARITH_TAC,
  GABS_CONV,
  GEN_BETA_CONV,
  INDUCT_TAC,
  LET_TAC,
  let_CONV,
  MATCH_CONV,
  NUM_ADD_CONV,
  PAIRED_BETA_CONV,
  SUBLET_CONV,
} from "@effect-hol/math"
import { termNow } from "@effect-hol/syntax"
import * as Effect from "effect/Effect"
import { defining, expectTerm, expectTheorem } from "./support/defining.js"

const rewrite = REWRITE_CONV([])

describe("conversions", () => {
  it.effect.each([
    [hol`(\(x,y,z). x + y + z) (y,x,3)`, GEN_BETA_CONV, "y + x + 3"],
    [hol`(\(x,y). x + y) (1,2)`, PAIRED_BETA_CONV, "1 + 2"],
    [hol`(\(CONS h (CONS k t)). h + k) [1; 2]`, GEN_BETA_CONV, "1 + 2"],
    [hol`(\(SUC n,0). n) (SUC 4,0)`, GEN_BETA_CONV, "4"],
    [hol`(\(a,b) (c,d). a + b + c + d) (1,2) (3,4)`, rewrite, "1 + 2 + 3 + 4"],
    ["let x,y = 1,2 and z = 3 in x + y + z", let_CONV, "1 + 2 + 3"],
    ["let x = 5 + 2 and y = 8 + 17 in x + y", SUBLET_CONV(NUM_ADD_CONV), "let x = 7 and y = 25 in x + y"],
    [hol`\(x,y). x + y = 7`, GABS_CONV(SYM_CONV), hol`\(x,y). 7 = x + y`],
    ["match [1; 2] with [] -> 0 | CONS h t -> h + 1", MATCH_CONV, "match [1; 2] with CONS h t -> h + 1"],
    ["match [1; 2] with [] -> 0 | CONS h t -> h + 1", TOP_DEPTH_CONV(MATCH_CONV), "1 + 1"],
    [
      "match l with [] -> 0 | CONS h t -> h + 1",
      MATCH_CONV,
      "if [] = l then match l with [] -> 0 else match l with CONS h t -> h + 1",
    ],
    ["match l with [] -> 0 | CONS h t -> h + 1", rewrite, "match l with [] -> 0 | CONS h t -> h + 1"],
    ["match [] with CONS h t -> h + 1", rewrite, "match [] with CONS h t -> h + 1"],
    [
      "match SUC k with 0 -> 0 | SUC n when n > 2 -> 5 | n -> n",
      rewrite,
      "match SUC k with SUC n when n > 2 -> 5 | n -> n",
    ],
    ["match [1; 2] with CONS h t when h = 1 -> h + 3", rewrite, "1 + 3"],
    ["(function NONE -> 0 | SOME (a,b) -> a + b) (SOME (1,2))", rewrite, "1 + 2"],
    ["match k + 1 with n -> n", rewrite, "k + 1"],
  ])("%s", ([text, conv, expected]) =>
    defining(function* () {
      expectTheorem(yield* attempt(() => conv(termNow(text))), `(${text}) = (${expected})`)
    })(),
  )

  it.effect.each([
    [hol`(\(x,y). x + y) p`, GEN_BETA_CONV],
    [hol`(\(x + y). x) (1 + 2)`, GEN_BETA_CONV],
    ["let x,y = p in x + y", let_CONV],
    ["1 + 2", MATCH_CONV],
  ])("fail on %s", ([text, conv]) =>
    defining(function* () {
      expect((yield* Effect.flip(attempt(() => conv(termNow(text)))))._tag).toBe("RuleError")
    })(),
  )
})

describe("tactics", () => {
  it.effect.each([
    ["(let x = 2 and y = x + 1 in x + y) = x", LET_TAC, ["2 = x'", "x + 1 = y", "x' + y = x"]],
    ["(let x,y = p in x + y) = 3", LET_TAC, ["p = x,y", "x + y = 3"]],
    ["(let x,y = 1,2 in let z = x in z + y) = 3", LET_TAC, ["1,2 = x,y", "(let z = x in z + y) = 3"]],
    ["(let x = x in x + 1) = 3", LET_TAC, ["x + 1 = 3"]],
    ["(let x = y + 2 in x + 1) = y + 2", LET_TAC, ["y + 2 = x", "x + 1 = x"]],
    ["!k. k + n = n + k", INDUCT_TAC, ["0 + n = n + 0", "k + n = n + k", "SUC k + n = n + SUC k"]],
  ])("%s", ([text, tactic, expected]) =>
    defining(function* () {
      const { subgoals } = yield* tactic({ assumptions: [], conclusion: termNow(text) })
      const terms = subgoals.flatMap(({ assumptions, conclusion }) => [
        ...assumptions.toReversed().map(({ theorem }) => theorem.concl),
        conclusion,
      ])
      expect(terms).toHaveLength(expected.length)
      for (const [at, term] of terms.entries()) expectTerm(term, expected[at])
    })(),
  )

  it.effect(
    "LET_TAC is justified",
    defining(function* () {
      const goal = "let x,y = p and z = 2 in (x:num) + y + z > 1"
      expectTheorem(yield* prove(goal, LET_TAC, ASM_ARITH_TAC), goal)
    }),
  )
})
