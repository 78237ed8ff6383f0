// The second process of the `saved` program: `node restored.js FILE`.
import * as NodeContext from "@effect/platform-node/NodeContext"
import * as NodeRuntime from "@effect/platform-node/NodeRuntime"
import { currentThry, evalHOLCtxt, libraryNames, putStrLnHOL } from "@effect-hol/core"
import { restoreContextFile } from "@effect-hol/ext"
import { prove, SIMP_TAC } from "@effect-hol/logic"
import { term } from "@effect-hol/syntax"
import { newDefinition } from "@effect-hol/theory"
import * as Effect from "effect/Effect"
import { Twice } from "./twice.js"

const extend = Effect.gen(function* () {
  yield* putStrLnHOL(`restored: ${libraryNames(yield* currentThry).join(", ")}`)
  // The context holds the library, so its definitions do not run. Reading a theorem replays its proof.
  const { TWICE_FIXED } = yield* Twice.load
  yield* putStrLnHOL(`replayed: ${TWICE_FIXED}`)
  const FOURFOLD = yield* newDefinition(yield* term`fourfold (f:A->A) x = twice f (twice f x)`)
  const fixed = yield* prove("!f (x:A). f x = x ==> fourfold f x = x", SIMP_TAC([FOURFOLD, TWICE_FIXED]))
  yield* putStrLnHOL(`extended: ${fixed}`)
})

restoreContextFile(process.argv[2] ?? "twice.ehol").pipe(
  Effect.flatMap((context) => evalHOLCtxt(extend, context)),
  Effect.provide(NodeContext.layer),
  NodeRuntime.runMain,
)
