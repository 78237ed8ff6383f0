import { Classical } from "@effect-hol/logic"
import { defineLibrary } from "@effect-hol/theory"
import { Nums } from "./nums.js"
import { Pairs } from "./pairs.js"
import { Sets } from "./sets.js"
import { Trivia } from "./trivia.js"

/** The whole library, with the exports of every theory. */
export const Mathematics = defineLibrary("Mathematics", [Nums, Sets], function* () {
  return {
    ...(yield* Classical),
    ...(yield* Trivia),
    ...(yield* Pairs),
    ...(yield* Nums),
    ...(yield* Sets),
  }
})
