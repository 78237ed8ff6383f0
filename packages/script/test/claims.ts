import { Mathematics } from "@effect-hol/math"
import { runScript, ScriptState } from "@effect-hol/script"
import * as Effect from "effect/Effect"

const start = ScriptState.of(await Effect.runPromise(Mathematics.context))

/** The errors of a script that runs `given` and then fails unless `claim` is true. */
export const errorsOfClaim = (given, claim) =>
  Effect.map(
    runScript(start, { file: "test.ml", text: `${given} if (${claim}) then () else failwith "untrue";;` }, {}),
    ({ errors }) => errors.map(({ reason }) => reason),
  )
