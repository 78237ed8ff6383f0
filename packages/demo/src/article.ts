// A proof from another prover, streamed from a file through the kernel.
import { FileSystem } from "@effect/platform/FileSystem"
import { HOLLive, putStrLnHOL } from "@effect-hol/core"
import { checkArticle } from "@effect-hol/opentheory"
import * as Effect from "effect/Effect"
import { examplePath } from "./examples.js"

export const article: Effect.Effect<void, Error, FileSystem> = Effect.gen(function* () {
  const files = yield* FileSystem
  const checked = yield* checkArticle(files.stream(examplePath("truth.art")), { file: "truth.art" })
  yield* putStrLnHOL(`truth.art: ${checked.inferences} inferences, ${checked.assumptions.length} assumptions`)
  for (const theorem of checked.theorems) yield* putStrLnHOL(`  ${theorem}`)
}).pipe(Effect.provide(HOLLive))
