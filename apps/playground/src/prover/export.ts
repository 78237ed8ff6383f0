import type { Theorem } from "@effect-hol/kernel"
import { type ExportError, exportArticle, toOpenTheory } from "@effect-hol/opentheory"
import * as Effect from "effect/Effect"
import * as Stream from "effect/Stream"

/** With the standard library's names, as `ehol check --export` writes it. */
export function articleOf(theorems: Iterable<Theorem>): Effect.Effect<Blob, ExportError> {
  return Effect.map(
    Stream.runCollect(exportArticle(theorems, { interpretation: toOpenTheory })),
    (pieces) => new Blob([...pieces] as Uint8Array<ArrayBuffer>[]),
  )
}
