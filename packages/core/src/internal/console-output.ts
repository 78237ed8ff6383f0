import * as Console from "effect/Console"
import * as Effect from "effect/Effect"
import type { Shared } from "./running.js"

/** A console takes only whole lines, so the end of the text waits for its line end. */
export function writeToConsole(shared: Shared, text: string): Effect.Effect<void> {
  const end = text.lastIndexOf("\n")
  if (end < 0) {
    shared.unfinishedLine += text
    return Effect.void
  }
  const lines = shared.unfinishedLine + text.slice(0, end)
  shared.unfinishedLine = text.slice(end + 1)
  return Console.log(lines)
}

export function flushConsole(shared: Shared): Effect.Effect<void> {
  return Effect.suspend(() => (shared.unfinishedLine === "" ? Effect.void : writeToConsole(shared, "\n")))
}
