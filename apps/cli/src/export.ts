import type { FileSystem } from "@effect/platform/FileSystem"
import type { Theorem } from "@effect-hol/kernel"
import { type ExportOptions, writeArticle } from "@effect-hol/opentheory"
import * as Effect from "effect/Effect"
import { wrongCall } from "./options.js"

export { toOpenTheory } from "@effect-hol/opentheory"

/** `--export`, for theorems that were made inside `withRecording`. A failure is printed and makes the exit status 2. */
export function exportTheorems(
  file: string,
  theorems: readonly Theorem[],
  options: ExportOptions = {},
): Effect.Effect<void, never, FileSystem> {
  return Effect.catchAll(writeArticle(file, theorems, options), ({ message }) => wrongCall(`--export: ${message}`))
}
