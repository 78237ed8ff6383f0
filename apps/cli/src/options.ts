import * as Options from "@effect/cli/Options"
import * as Effect from "effect/Effect"
import { ExitStatus, raiseExitStatus } from "./exit-status.js"
import { inertLine, warn } from "./terminal.js"

export const json: Options.Options<boolean> = Options.boolean("json").pipe(
  Options.withDescription("Print one JSON object a line, and nothing else, on standard output."),
)

/** @effect/cli hands on a flag that it does not know as an argument. A mistyped `--strict` must not pass for a file. */
export function rejectUnknownFlags<E, R>(
  args: readonly string[],
  job: Effect.Effect<unknown, E, R>,
): Effect.Effect<void, E, R> {
  const literal = process.argv.includes("--") ? process.argv.slice(process.argv.indexOf("--") + 1) : []
  const unknown = args.find((arg) => /^--?[a-z]/i.test(arg) && !literal.includes(arg))
  if (unknown === undefined) return Effect.asVoid(job)
  return Effect.zipRight(
    warn(`ehol: unknown flag ${inertLine(unknown)}; see --help`),
    raiseExitStatus(ExitStatus.wrongCall),
  )
}
