import { Classical } from "@effect-hol/logic"
import { defineLibrary } from "@effect-hol/theory"
import { Arith } from "./arith.js"
import { CalcNum } from "./calc-num.js"
import { Datatypes } from "./datatypes.js"
import { FurtherInduction } from "./further-induction.js"
import { Lists } from "./lists.js"
import { Nums } from "./nums.js"
import { Pairs } from "./pairs.js"
import { Recursion } from "./recursion.js"
import { Sets } from "./sets.js"
import { Sums } from "./sums.js"
import { Trivia } from "./trivia.js"
import { Wf } from "./wf.js"

/** The whole library, with the exports of every theory. */
export const Mathematics = defineLibrary(
  "Mathematics",
  [CalcNum, Wf, Lists, Sets, Datatypes, Recursion, FurtherInduction, Sums],
  function* () {
    return {
      ...(yield* Classical),
      ...(yield* Trivia),
      ...(yield* Pairs),
      ...(yield* Nums),
      ...(yield* Datatypes),
      ...(yield* Arith),
      ...(yield* CalcNum),
      ...(yield* Wf),
      ...(yield* Lists),
      ...(yield* Sets),
      ...(yield* FurtherInduction),
      ...(yield* Sums),
    }
  },
)
