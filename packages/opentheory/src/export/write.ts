import { FileSystem } from "@effect/platform/FileSystem"
import { SequentMap } from "@effect-hol/basics/internal"
import { pacer } from "@effect-hol/core"
import { encodeUtf8, toHOLError } from "@effect-hol/core/internal"
import { isTheorem, type Theorem } from "@effect-hol/kernel"
import * as Chunk from "effect/Chunk"
import * as Effect from "effect/Effect"
import * as Option from "effect/Option"
import * as Stream from "effect/Stream"
import { gzip } from "pako"
import { ExportError } from "../errors.js"
import type { Interpretation } from "../interpretation.js"
import { whyFailed } from "../platform-errors.js"
import type { Node } from "./graph.js"
import { Naming } from "./naming.js"
import { articleText } from "./text.js"
import { Translation } from "./translation.js"

export interface ExportOptions {
  /** Renames constants and type operators as they are written. `toOpenTheory` gives them the standard names. */
  readonly interpretation?: Interpretation | undefined
}

/** Pieces of the article, and undefined where there is only time to pause. */
function* pieces(theorems: readonly Theorem[], options: ExportOptions): Generator<string | undefined> {
  const translation = new Translation(new Naming(options.interpretation))
  const seen = new SequentMap<Theorem>()
  const roots: Node[] = []
  for (const theorem of theorems) {
    if (!isTheorem(theorem)) throw new ExportError("what is to be exported is not a theorem")
    if (seen.set(theorem, theorem)) roots.push(yield* translation.export(theorem))
    yield
  }
  yield* articleText(translation.graph, roots)
}

function asExportError(thrown: unknown): ExportError {
  return thrown instanceof ExportError ? thrown : new ExportError(toHOLError(thrown).message, { cause: thrown })
}

/**
 * The theorems, their proofs and every definition that these use, as one version 6 article. The same proofs give the
 * same bytes. It fails, before the first byte, if a proof was made outside `withRecording` or two symbols in the
 * statements have one name.
 */
export function exportArticle(
  theorems: Iterable<Theorem>,
  options: ExportOptions = {},
): Stream.Stream<Uint8Array, ExportError> {
  const all = [...theorems]
  return Stream.suspend(() => {
    const source = pieces(all, options)
    const next = Effect.try({ try: () => source.next(), catch: (thrown) => Option.some(asExportError(thrown)) })
    return Stream.repeatEffectChunkOption(
      Effect.flatMap(Effect.zipRight(pacer(), next), ({ done, value }) =>
        done ? Effect.fail(Option.none()) : Effect.succeed(value ? Chunk.of(encodeUtf8(value)) : Chunk.empty()),
      ),
    )
  })
}

/**
 * Writes `exportArticle` to a file, gzipped if its name ends in `.gz`. The file is replaced in one step at the end, so
 * after a failure or an interruption it is as it was.
 */
export function writeArticle(
  file: string,
  theorems: Iterable<Theorem>,
  options: ExportOptions = {},
): Effect.Effect<void, ExportError, FileSystem> {
  return Effect.gen(function* () {
    const system = yield* FileSystem
    // Renaming would replace a link or a device, not write through it.
    const target = yield* Effect.orElseSucceed(system.realPath(file), () => file)
    const existing = yield* Effect.orElseSucceed(system.stat(target), () => undefined)
    if (existing && existing.type !== "File")
      return yield* new ExportError(`cannot write ${file}: it is not a regular file`)
    const draft = `${target}.${Math.random().toString(36).slice(2, 10)}.tmp`
    yield* Effect.addFinalizer(() => Effect.ignore(system.remove(draft)))
    const fill = Effect.gen(function* () {
      const output = yield* system.open(draft, { flag: "wx", mode: existing?.mode ?? 0o666 })
      // A gzip file may have many members, so each piece is packed by itself.
      const pack = /\.gz$/i.test(file) ? gzip : (bytes: Uint8Array): Uint8Array => bytes
      yield* Stream.runForEach(exportArticle(theorems, options), (bytes) => output.writeAll(pack(bytes)))
      yield* output.sync
    })
    yield* Effect.scoped(fill)
    yield* system.rename(draft, target)
  }).pipe(
    Effect.scoped,
    Effect.mapError((error) =>
      error._tag === "ExportError"
        ? error
        : new ExportError(`cannot write ${file}: ${whyFailed(error)}`, { cause: error }),
    ),
  )
}
