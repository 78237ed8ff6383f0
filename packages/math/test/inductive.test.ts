// The expected theorems are those that HOL Light 20230128 gives.
import { describe, expect, it } from "@effect/vitest"
import { DISCH_TAC, hol, prove } from "@effect-hol/logic"
import {
  derive_strong_induction,
  extendMonotonicityTheorems,
  MONO_TAC,
  new_definition,
  new_inductive_definition,
  prove_inductive_relations_exist,
} from "@effect-hol/math"
import { MESON } from "@effect-hol/provers"
import * as Effect from "effect/Effect"
import { defining, expectRefusal, expectTheorem } from "./support/defining.js"

describe("prove_inductive_relations_exist", () => {
  it.effect.each([
    [
      hol`ev 0 /\ od 1 /\ (!n. ev n ==> od (n + 1)) /\ (!n. od n ==> ev (n + 1))`,
      hol`?ev od. (ev 0 /\ od 1 /\ (!n. ev n ==> od (n + 1)) /\ (!n. od n ==> ev (n + 1))) /\
        (!od' ev'. ev' 0 /\ od' 1 /\ (!n. ev' n ==> od' (n + 1)) /\ (!n. od' n ==> ev' (n + 1))
                   ==> (!a0. od a0 ==> od' a0) /\ (!a1. ev a1 ==> ev' a1)) /\
        (!a0. od a0 <=> a0 = 1 \/ (?n. a0 = n + 1 /\ ev n)) /\ (!a1. ev a1 <=> a1 = 0 \/ (?n. a1 = n + 1 /\ od n))`,
    ],
    [
      hol`(!x:A. rtc R x x) /\ (!x y z. R x y /\ rtc R y z ==> rtc R x z)`,
      hol`?rtc. !R. ((!x. rtc R x x) /\ (!x y z. R x y /\ rtc R y z ==> rtc R x z)) /\
        (!rtc'. (!x. rtc' x x) /\ (!x y z. R x y /\ rtc' y z ==> rtc' x z) ==> (!a0 a1. rtc R a0 a1 ==> rtc' a0 a1)) /\
        (!a0 a1. rtc R a0 a1 <=> a1 = a0 \/ (?y. R a0 y /\ rtc R y a1))`,
    ],
    [
      hol`(!n. n > 1 ==> r 1 n 2) /\ (!n. r n 0 n ==> r n 1 n)`,
      hol`?r. ((!n. n > 1 ==> r 1 n 2) /\ (!n. r n 0 n ==> r n 1 n)) /\
        (!r'. (!n. n > 1 ==> r' 1 n 2) /\ (!n. r' n 0 n ==> r' n 1 n) ==> (!a0 a1 a2. r a0 a1 a2 ==> r' a0 a1 a2)) /\
        (!a0 a1 a2. r a0 a1 a2 <=> a0 = 1 /\ a2 = 2 /\ a1 > 1 \/ a1 = 1 /\ a2 = a0 /\ r a0 0 a0)`,
    ],
    [
      hol`(r n ==> r (SUC n)) /\ r 0`,
      hol`?r. ((r n ==> r (SUC n)) /\ r 0) /\ (!r'. (r' n ==> r' (SUC n)) /\ r' 0 ==> (!a. r a ==> r' a)) /\
        (!a. r a <=> a = SUC n /\ r n \/ a = 0)`,
    ],
  ])("%s", ([rules, expected]) =>
    defining(function* () {
      expectTheorem(prove_inductive_relations_exist(rules), expected)
      yield* Effect.void
    })(),
  )
})

describe("new_inductive_definition", () => {
  it.effect(
    "has schematic parameters, can be repeated, and gives strong induction",
    defining(function* () {
      const text = hol`(!x:A. path R Q x x) /\ (!x y z. R x y /\ Q z /\ path R Q y z ==> path R Q x z)`
      for (const [rules, induction, cases] of [
        yield* new_inductive_definition(text),
        yield* new_inductive_definition(text),
      ]) {
        expectTheorem(rules, `!R Q. ${text}`)
        expectTheorem(cases, hol`!R Q a0 a1. path R Q a0 a1 <=> a1 = a0 \/ (?y. R a0 y /\ Q a1 /\ path R Q y a1)`)
        expectTheorem(
          derive_strong_induction(rules, induction),
          hol`!R Q path'. (!x. path' x x) /\ (!x y z. R x y /\ Q z /\ path R Q y z /\ path' y z ==> path' x z)
                          ==> (!a0 a1. path R Q a0 a1 ==> path' a0 a1)`,
        )
      }
    }),
  )

  it.effect(
    "gives strong induction for mutual relations",
    defining(function* () {
      const [rules, induction] = yield* new_inductive_definition(
        hol`ev 0 /\ (!n. ev n ==> od (n + 1)) /\ (!n. od n /\ n > 0 ==> ev (n + 1))`,
      )
      expectTheorem(
        derive_strong_induction(rules, induction),
        hol`!od' ev'. ev' 0 /\ (!n. ev n /\ ev' n ==> od' (n + 1)) /\ (!n. (od n /\ od' n) /\ n > 0 ==> ev' (n + 1))
                      ==> (!a0. od a0 ==> od' a0) /\ (!a1. ev a1 ==> ev' a1)`,
      )
    }),
  )

  it.effect.each([
    hol`!x. (!y. y < x ==> acc y) ==> acc x`,
    hol`r 0 /\ (!n. (?m. r m /\ (if m = 1 then r n else ~ ~r 2)) \/ n = 5 ==> r (n + 1))`,
    hol`(!a a0. r a a0 ==> r a0 (a + 1)) /\ (!x y. r x y)`,
    hol`(p ==> q) /\ (q ==> p) /\ (T ==> p)`,
    hol`(r 0 /\ r 1) /\ r 0`,
    hol`!l. ALL r l ==> r (LENGTH l)`,
    hol`!l. ALL (\x. r x /\ x > 0) l ==> r (LENGTH l)`,
  ])("accepts %s", (text) =>
    defining(function* () {
      const [rules, induction] = yield* new_inductive_definition(text)
      expectTheorem(rules, text)
      expect(derive_strong_induction(rules, induction).hyps).toEqual([])
    })(),
  )

  it.effect.each([
    ["!n. ~r n ==> r (n + 1)", "BadDefinition", /not monotone/],
    ["!n. (r n <=> n = 0) ==> r (n + 1)", "BadDefinition", /not monotone/],
    [hol`r 0 /\ (!n. r n ==> r (n + k))`, "BadDefinition", /free variables: k/],
    ["!n. r n ==> ~r (n + 1)", "BadDefinition", /must conclude with a relation/],
    ["!n:num. r (k + 1) n ==> r k n", "BadDefinition", /schematic parameters k/],
    ["EVEN 1", "NameClash", /EVEN/],
  ])("refuses %s", ([text, tag, message]) =>
    defining(() => expectRefusal(new_inductive_definition(text), tag, message))(),
  )

  it.effect(
    "learns further monotonicity theorems",
    defining(function* () {
      const both = yield* new_definition(hol`both P <=> P 0 /\ P 1`)
      const rules = "both r ==> r 2"
      yield* expectRefusal(new_inductive_definition(rules), "BadDefinition", /not monotone/)
      yield* expectRefusal(extendMonotonicityTheorems([both]), "BadDefinition", /has the form/)
      yield* extendMonotonicityTheorems([MESON([both], "(!x. P x ==> Q x) ==> both P ==> both Q")])
      expectTheorem((yield* new_inductive_definition(rules))[0], rules)
      const goal = hol`(!x. P x ==> Q x) ==> (both P \/ ?y. c /\ P y) ==> (both Q \/ ?y. c /\ Q y)`
      expectTheorem(yield* prove(goal, DISCH_TAC, MONO_TAC), goal)
    }),
  )
})
