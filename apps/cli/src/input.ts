import { closeSync, createReadStream, openSync, readSync, statSync } from "node:fs"
import { getSystemErrorMap } from "node:util"
import * as NodeStream from "@effect/platform-node/NodeStream"
import { Exception } from "@effect-hol/core"
import { decodeText } from "@effect-hol/core/text"
import * as Effect from "effect/Effect"
import * as Option from "effect/Option"
import type * as Scope from "effect/Scope"
import * as Stream from "effect/Stream"
import { progressBar } from "./progress.js"

export class Unreadable extends Exception("Unreadable") {
  constructor(cause: unknown) {
    const { errno, message } = cause as NodeJS.ErrnoException
    super(`cannot read the file: ${getSystemErrorMap().get(errno ?? 0)?.[1] ?? message}`, { cause })
  }
}

const CHUNK_BYTES = 1 << 18
/** The progress bar moves once a chunk, and a packed one takes longer. */
const PACKED_CHUNK_BYTES = 1 << 15

export function orUnreadable<A>(read: () => A): Effect.Effect<A, Unreadable> {
  return Effect.try({ try: read, catch: (cause) => new Unreadable(cause) })
}

/** A file on disk never keeps a read waiting, and reading it in place saves a trip to a worker thread for each chunk. */
function regularFile(descriptor: number, chunkBytes: number): Stream.Stream<Uint8Array, Unreadable> {
  // One buffer for all chunks: each is good until the next is pulled.
  const buffer = new Uint8Array(chunkBytes)
  const read = orUnreadable(() => buffer.subarray(0, readSync(descriptor, buffer)))
  return Stream.repeatEffectOption(
    Effect.flatMap(Effect.asSomeError(read), (chunk) =>
      chunk.length === 0 ? Effect.fail(Option.none()) : Effect.succeed(chunk),
    ),
  )
}

/** The bytes of a file, or of standard input for `-`, with a progress bar. */
export function openInput(file: string): Effect.Effect<Stream.Stream<Uint8Array, Unreadable>, Unreadable, Scope.Scope> {
  return Effect.gen(function* () {
    const stats = file === "-" ? undefined : yield* orUnreadable(() => statSync(file))
    const advance = yield* progressBar(file)
    let done = 0
    let bytes: Stream.Stream<Uint8Array, Unreadable>
    if (stats?.isFile()) {
      const descriptor = yield* Effect.acquireRelease(
        orUnreadable(() => openSync(file, "r")),
        (opened) => Effect.sync(() => closeSync(opened)),
      )
      bytes = regularFile(descriptor, file.endsWith(".gz") ? PACKED_CHUNK_BYTES : CHUNK_BYTES)
    } else
      bytes = NodeStream.fromReadable<Unreadable>(
        () => (file === "-" ? process.stdin : createReadStream(file)),
        (cause) => new Unreadable(cause),
      )
    return Stream.tap(bytes, (chunk) =>
      Effect.sync(() => {
        done += chunk.length
        advance(done, stats?.size)
      }),
    )
  })
}

/** Whether standard input begins as a script does and no article can: with a comment, or a word other than `nil`. */
export const inputIsScript: Effect.Effect<boolean> = Effect.async((resume) => {
  const { stdin } = process
  const look = (): void => {
    stdin.off("readable", look).off("error", look)
    const start: Buffer | undefined = stdin.readableLength > 0 ? stdin.read() : undefined
    if (start !== undefined) stdin.unshift(start)
    resume(Effect.succeed(start !== undefined && /^\s*(\(|(?!nil)[a-z])/i.test(decodeText(start))))
  }
  stdin.on("readable", look).on("error", look)
})
