import { statSync } from "node:fs"
import * as Effect from "effect/Effect"
import { warn } from "../terminal.js"

const POLL = "200 millis"

/** Polling, unlike `fs.watch`, survives editors that save by replacing the file, and works on every file system. */
function stampOf(file: string): string {
  try {
    const { ino, size, mtimeMs } = statSync(file)
    return `${ino} ${size} ${mtimeMs}`
  } catch {
    return "absent"
  }
}

/** Runs `check` again whenever one of `files` changes, or one of those that it says it has read. */
export function watching<R>(
  files: readonly string[],
  check: Effect.Effect<readonly string[], never, R>,
): Effect.Effect<never, never, R> {
  const watched = new Set(files)
  return Effect.forever(
    Effect.gen(function* () {
      const stamps = new Map(Array.from(watched, (file) => [file, stampOf(file)]))
      for (const file of yield* check) {
        watched.add(file)
        if (!stamps.has(file)) stamps.set(file, stampOf(file))
      }
      yield* warn("ehol: watching for changes; Ctrl-C ends")
      while ([...stamps].every(([file, stamp]) => stampOf(file) === stamp)) yield* Effect.sleep(POLL)
    }),
  )
}
