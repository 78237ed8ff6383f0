// A theorem that comes in an article under OpenTheory's names, and is then used like any other.
import { FileSystem } from "@effect/platform/FileSystem"
import { putStrLnHOL } from "@effect-hol/core"
import { Bool, GEN_TAC, MATCH_MP_TAC, prove, REPEAT, STRIP_TAC } from "@effect-hol/logic"
import { fromOpenTheory, importArticle } from "@effect-hol/opentheory"
import { getTheorem } from "@effect-hol/theory"
import * as Effect from "effect/Effect"
import { examplePath } from "./examples.js"

export const importing: Effect.Effect<void, Error, FileSystem> = Effect.gen(function* () {
  const files = yield* FileSystem
  const { assumptions } = yield* importArticle(files.stream(examplePath("contraposition.art")), {
    interpretation: fromOpenTheory,
    name: () => "CONTRAPOSITION",
  })
  const CONTRAPOSITION = yield* getTheorem("CONTRAPOSITION")
  yield* putStrLnHOL(`imported: ${CONTRAPOSITION}, from ${assumptions.length} assumptions`)

  const theorem = yield* prove("!a b. ~a ==> ~(a /\\ b)", REPEAT(GEN_TAC), MATCH_MP_TAC(CONTRAPOSITION), STRIP_TAC)
  yield* putStrLnHOL(`proved: ${theorem}`)
}).pipe(Effect.provide(Bool.theoryLayer))
