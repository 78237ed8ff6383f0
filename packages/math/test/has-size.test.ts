import { expect, layer } from "@effect/vitest"
import { attempt } from "@effect-hol/core"
import { aconv } from "@effect-hol/kernel"
import { CONV_TAC, hol, ONCE_DEPTH_CONV, prove } from "@effect-hol/logic"
import { subterms } from "@effect-hol/logic/internal"
import { HAS_SIZE_CONV, SET_TAC, Sets } from "@effect-hol/math"
import { parseTerm } from "@effect-hol/syntax"
import * as Effect from "effect/Effect"

const convert = (text) => Effect.flatMap(parseTerm(text), (term) => attempt(() => HAS_SIZE_CONV(term)))

const expansions = [
  "(s:A->bool) HAS_SIZE 0 <=> s = {}",
  "(s:A->bool) HAS_SIZE 1 <=> (?a. s = {a})",
  hol`(t:bool->bool) HAS_SIZE 2 <=> (?a a'. ~(a = a') /\ t = {a, a'})`,
  hol`(t:A->bool) HAS_SIZE 3 <=> (?a a' a''. ~(a' = a'') /\ ~(a = a') /\ ~(a = a'') /\ t = {a, a', a''})`,
  hol`{a:A, s} HAS_SIZE 2 <=> (?a' a''. ~(a' = a'') /\ {a, s} = {a', a''})`,
  hol`{x:A | x IN {b} /\ T} HAS_SIZE 1 <=> (?a. {x | x IN {b} /\ T} = {a})`,
]

layer(Sets.layer)("HAS_SIZE_CONV", (it) => {
  it.effect.each(expansions)("proves %s", (text) =>
    Effect.gen(function* () {
      const expected = yield* parseTerm(text)
      const theorem = yield* attempt(() => HAS_SIZE_CONV(expected.rator.rand))
      expect(theorem.hyps).toEqual([])
      expect(aconv(theorem.concl, expected), String(theorem)).toBe(true)
    }),
  )

  it.effect("names the elements apart from the set's variables", () =>
    Effect.gen(function* () {
      const { rhs } = yield* convert("{a:A} HAS_SIZE 2")
      expect([rhs.rand.bvar.name, rhs.rand.body.rand.bvar.name]).toEqual(["a'", "a''"])
    }),
  )

  it.effect("has an inequation for each pair, up to its limit", () =>
    Effect.gen(function* () {
      const { rhs } = yield* convert("(s:A->bool) HAS_SIZE 40")
      const negations = [...subterms(rhs)].filter((term) => term.kind === "comb" && term.rator.name === "~")
      expect(negations).toHaveLength((40 * 39) / 2)
      expect((yield* Effect.flip(convert("(s:A->bool) HAS_SIZE 41"))).message).toContain("more than 40")
    }),
  )

  it.effect.each(["s HAS_SIZE n", "s HAS_SIZE 1 + 1", "CARD s = 2", "(HAS_SIZE) s", "T"])("refuses %s", (text) =>
    Effect.gen(function* () {
      expect((yield* Effect.flip(convert(text))).message).toContain("not s HAS_SIZE n for a numeral n")
    }),
  )

  it.effect("brings a size within reach of SET_TAC", () =>
    Effect.gen(function* () {
      const goal = hol`s HAS_SIZE 2 /\ x IN s ==> ?y:A. y IN s /\ ~(y = x)`
      const theorem = yield* prove(goal, CONV_TAC(ONCE_DEPTH_CONV(HAS_SIZE_CONV)), SET_TAC())
      expect(aconv(theorem.concl, yield* parseTerm(goal))).toBe(true)
    }),
  )
})
