import type { FileSystem } from "@effect/platform/FileSystem"
import { withRecording } from "@effect-hol/core"
import type * as Effect from "effect/Effect"
import { exportTheorems, toOpenTheory } from "../export.js"
import { faultInExportFile, warnNotExported, wrongCall } from "../options.js"
import type { Call } from "./command.js"
import { settle } from "./settle.js"

export function run(call: Call): Effect.Effect<void, never, FileSystem> {
  const { exportFile } = call
  if (exportFile === undefined) return settle(call)
  const badName = faultInExportFile(exportFile)
  if (badName !== undefined) return wrongCall(badName)
  return withRecording(
    settle(call, (theorem) =>
      theorem === undefined
        ? warnNotExported(exportFile)
        : exportTheorems(exportFile, [theorem], { interpretation: toOpenTheory }),
    ),
  )
}
