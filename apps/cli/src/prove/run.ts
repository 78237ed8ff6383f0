import type { FileSystem } from "@effect/platform/FileSystem"
import { type HOL, HOLLive, LimitExceeded, withBudget, withRecording } from "@effect-hol/core"
import type { Term } from "@effect-hol/kernel"
import { libraryMethods as methods } from "@effect-hol/math"
import { toOpenTheory } from "@effect-hol/opentheory"
import { type Answer, auto } from "@effect-hol/provers"
import { show } from "@effect-hol/syntax"
import * as Duration from "effect/Duration"
import * as Effect from "effect/Effect"
import { ExitStatus, raiseExitStatus } from "../exit-status.js"
import { exportTheorems } from "../export.js"
import { wrongCall } from "../options.js"
import { inert, inertLine, paint, print, warn } from "../terminal.js"
import type { Call } from "./command.js"
import { loadAndRead } from "./library.js"

/** With `--timeout` the clock should end a search. This much effort takes minutes, and bounds its memory. */
const EFFORT_WITH_TIMEOUT = 10

/** With `--json` it is printed as it is. */
type Report =
  | { readonly status: "proved"; readonly theorem: string }
  | Extract<Answer, { status: "refuted" }>
  | { readonly status: "unknown"; readonly reason: string }

function textOf(report: Report): string {
  if (report.status === "proved") return `${paint("stdout", "green", "proved")}\n${inert(report.theorem)}`
  if (report.status === "unknown") return `${paint("stdout", "yellow", "unknown")}: ${inert(report.reason)}`
  const values = Object.entries(report.counterexample).map(([name, value]) => inertLine(`  ${name} = ${value}`))
  return [paint("stdout", "red", "refuted"), ...values].join("\n")
}

function search(formula: Term, seconds: number | undefined): HOL<Answer> {
  if (seconds === undefined) return auto(formula, { methods })
  const time = Duration.seconds(seconds)
  return withBudget(auto(formula, { methods, effort: EFFORT_WITH_TIMEOUT }), { time }).pipe(
    Effect.timeoutFail({
      duration: time,
      onTimeout: () => new LimitExceeded(`the time limit of ${seconds} s was reached`),
    }),
  )
}

export function run({ formula: text, json, timeout, exportFile }: Call): Effect.Effect<void, never, FileSystem> {
  if (exportFile?.startsWith("-") || exportFile === "") return wrongCall("--export takes the name of a file")
  const finish = (report: Report): Effect.Effect<void> =>
    Effect.gen(function* () {
      yield* print(json ? JSON.stringify(report) : textOf(report))
      if (report.status === "proved") return
      yield* raiseExitStatus(ExitStatus.rejected)
      if (exportFile !== undefined) yield* warn(`ehol: ${inertLine(exportFile)} is not written`)
    })
  const settle = Effect.gen(function* () {
    const formula = yield* loadAndRead(text)
    const answer = yield* Effect.catchAll(search(formula, timeout), ({ message }) =>
      Effect.succeed({ status: "unknown", reason: message } as const),
    )
    if (answer.status === "refuted") return yield* finish(answer)
    if (answer.status === "unknown")
      return yield* finish({ reason: "no proof and no counterexample was found", ...answer })
    yield* finish({ status: "proved", theorem: yield* show(answer.theorem) })
    if (exportFile !== undefined) yield* exportTheorems(exportFile, [answer.theorem], { interpretation: toOpenTheory })
  })
  return Effect.provide(exportFile === undefined ? settle : withRecording(settle), HOLLive).pipe(
    Effect.catchAll(({ message }) =>
      Effect.zipRight(warn(`ehol: ${inert(message)}`), raiseExitStatus(ExitStatus.wrongCall)),
    ),
  )
}
