import { expect, layer } from "@effect/vitest"
import { attempt } from "@effect-hol/core"
import { ALL_CONV, BETA_CONV, falseTerm, GoalStack, REPEAT, trueTerm } from "@effect-hol/logic"
import { CHAR_EQ_CONV, LIST_CONV, LIST_INDUCT_TAC, Lists, STRING_EQ_CONV } from "@effect-hol/math"
import { parseTerm } from "@effect-hol/syntax"
import * as Effect from "effect/Effect"

const convert = (conv, text) => Effect.flatMap(parseTerm(text), (term) => attempt(() => conv(term)))
const refusal = (job) => Effect.map(Effect.flip(job), ({ message }) => message)
const expand = (text, tactic) => Effect.flatMap(GoalStack.start(text), (stack) => stack.expand(tactic))

const decides = (conv, text, holds) =>
  Effect.gen(function* () {
    const equation = yield* parseTerm(text)
    const { hyps, lhs, rhs } = yield* attempt(() => conv(equation))
    expect([hyps.length, String(lhs), rhs === (holds ? trueTerm : falseTerm)]).toEqual([0, String(equation), true])
  })

layer(Lists.layer)("lists", (it) => {
  it.effect("LIST_INDUCT_TAC names the head and the tail, apart from what is in use", () =>
    Effect.gen(function* () {
      const { goals } = yield* expand("!(l:num list) (m:bool list). P l m", REPEAT(LIST_INDUCT_TAC))
      expect(goals.map(({ conclusion }) => String(conclusion).replace(/^\(P:\S*\)/, "P"))).toEqual([
        "P [] []",
        "P [] (CONS h t)",
        "P (CONS h t) []",
        "P (CONS h t) (CONS h' t')",
      ])
      expect(goals.map(({ assumptions }) => assumptions.length)).toEqual([0, 1, 1, 2])
    }),
  )

  it.effect.each(["!n:num. P n", "P (l:A list)"])("LIST_INDUCT_TAC refuses %s", (goal) =>
    Effect.gen(function* () {
      expect(yield* refusal(expand(goal, LIST_INDUCT_TAC))).toContain("not universally quantified over lists")
    }),
  )

  it.effect("LIST_CONV converts every element or fails", () =>
    Effect.gen(function* () {
      const reduce = LIST_CONV(BETA_CONV)
      expect(String((yield* convert(reduce, "[(\\x. x) 1; (\\x. SUC x) 2]")).rhs)).toBe("[1; SUC 2]")
      expect(String((yield* convert(reduce, "[]")).rhs)).toBe("[]")
      expect(yield* refusal(convert(reduce, "[(\\x. x) 1; 2]"))).toContain("BETA_CONV")
      expect(yield* refusal(convert(LIST_CONV(ALL_CONV), "CONS 1 l"))).toContain("not a list that is written out")
    }),
  )

  it.effect("CHAR_EQ_CONV sees a difference in any bit", () =>
    Effect.gen(function* () {
      const character = (set) => `ASCII ${Array.from({ length: 8 }, (_, bit) => (bit === set ? "T" : "F")).join(" ")}`
      for (let bit = 0; bit < 8; bit++) yield* decides(CHAR_EQ_CONV, `${character(bit)} = ${character(3)}`, bit === 3)
      const open = `ASCII p F F F F F F F = ${character(0)}`
      expect(yield* refusal(convert(CHAR_EQ_CONV, open))).toContain("two character literals")
    }),
  )

  it.effect("STRING_EQ_CONV agrees with comparing the texts", () =>
    Effect.gen(function* () {
      const long = "x".repeat(500)
      const pairs = ["", "a", "b", "ab", "ac", "abc", "é"].flatMap((left, _, all) => all.map((right) => [left, right]))
      for (const [left, right] of [...pairs, [`${long}a`, `${long}b`]]) {
        yield* decides(STRING_EQ_CONV, `"${left}" = "${right}"`, left === right)
      }
    }),
  )

  it.effect.each(['s = "a"', "[1] = [1]", "([]:num list) = []", '"a"'])("STRING_EQ_CONV refuses %s", (text) =>
    Effect.gen(function* () {
      expect(yield* refusal(convert(STRING_EQ_CONV, text))).toContain("two string literals")
    }),
  )

  it.effect("string stands for char list", () =>
    Effect.gen(function* () {
      expect((yield* parseTerm("s:string")).type).toBe((yield* parseTerm('"a"')).type)
    }),
  )
})
