import type { FileSystem } from "@effect/platform/FileSystem"
import { withRecording } from "@effect-hol/core"
import type * as Effect from "effect/Effect"
import { exportTheorems, toOpenTheory } from "../export.js"
import { wrongCall } from "../options.js"
import { inertLine, warn } from "../terminal.js"
import type { Call } from "./command.js"
import { settle } from "./settle.js"

export function run(call: Call): Effect.Effect<void, never, FileSystem> {
  const { exportFile } = call
  if (exportFile === undefined) return settle(call)
  if (exportFile.startsWith("-") || exportFile === "") return wrongCall("--export takes the name of a file")
  return withRecording(
    settle(call, (theorem) =>
      theorem === undefined
        ? warn(`ehol: ${inertLine(exportFile)} is not written`)
        : exportTheorems(exportFile, [theorem], { interpretation: toOpenTheory }),
    ),
  )
}
