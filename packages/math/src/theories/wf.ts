import { defineLibrary } from "@effect-hol/theory"
import { WellFoundedRecursion } from "./wf/recursion.js"
import { WellFounded } from "./wf/well-founded.js"

/** Well-founded relations, with induction and recursion along them. */
export const Wf = defineLibrary("Wf", [WellFoundedRecursion], function* () {
  return { ...(yield* WellFounded), ...(yield* WellFoundedRecursion) }
})
