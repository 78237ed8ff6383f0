// The library that both processes of the `saved` program share.
import { putStrLnHOL } from "@effect-hol/core"
import { Classical, prove, SIMP_TAC } from "@effect-hol/logic"
import { term } from "@effect-hol/syntax"
import { defineLibrary, newDefinition } from "@effect-hol/theory"

export const Twice = defineLibrary("Twice", [Classical], function* () {
  yield* putStrLnHOL("proving Twice")
  const TWICE = yield* newDefinition(yield* term`twice (f:A->A) x = f (f x)`)
  const TWICE_FIXED = yield* prove("!f (x:A). f x = x ==> twice f x = x", SIMP_TAC([TWICE]))
  return { TWICE, TWICE_FIXED }
})
