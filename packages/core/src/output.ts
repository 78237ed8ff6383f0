import * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import * as Option from "effect/Option"
import type { HOLContext } from "./context.js"
import { writeToConsole } from "./internal/console-output.js"
import { withView } from "./internal/running.js"

/** Where `putStrHOL` writes. Without this service, whole lines go to Effect's `Console`, and the rest when the run ends. */
export class HOLOutput extends Context.Tag("@effect-hol/core/HOLOutput")<
  HOLOutput,
  { readonly write: (text: string) => Effect.Effect<void> }
>() {}

/** Writes `text` as it is. Output is not rolled back. */
export function putStrHOL(text: string): Effect.Effect<void, never, HOLContext> {
  return Effect.flatMap(Effect.serviceOption(HOLOutput), (output) =>
    Option.isSome(output) ? output.value.write(text) : withView(({ shared }) => writeToConsole(shared, text)),
  )
}

export function putStrLnHOL(text: string): Effect.Effect<void, never, HOLContext> {
  return putStrHOL(`${text}\n`)
}
