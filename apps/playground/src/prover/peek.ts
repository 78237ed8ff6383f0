import type { HOLError } from "@effect-hol/core"
import { runScript, type ScriptState } from "@effect-hol/script"
import * as Effect from "effect/Effect"
import type { Goals, Route } from "../protocol.js"
import type { Guard } from "./answer.js"
import { goalTexts } from "./goal-text.js"

/** The goals at the end of a route, or undefined if it fails or is slow. */
export function peek(
  start: ScriptState,
  { goal, moves, width }: Route & { readonly width: number },
  guard: Guard,
): Effect.Effect<Goals | undefined, HOLError> {
  return Effect.gen(function* () {
    let state = start
    // The route follows the first goal. The others wait at the end of the stack.
    let waiting = (start.goals?.length ?? 0) - 1
    const phrases = moves.map((move) => (typeof move === "string" ? `e (${move})` : `r ${move}`))
    for (const phrase of goal === undefined ? phrases : [`g ${goal}`, ...phrases]) {
      const result = yield* runScript(state, phrase, { timeout: "3 seconds", guard })
      if (result.errors.length > 0) return undefined
      state = result.state
      if (!phrase.startsWith("e")) waiting = (state.goals?.length ?? 0) - 1
    }
    return state.goals && (yield* goalTexts(state, state.goals.slice(0, state.goals.length - waiting), width))
  })
}
