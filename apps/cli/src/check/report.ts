import type { HOLError } from "@effect-hol/core"
import type { Theorem } from "@effect-hol/kernel"
import * as Effect from "effect/Effect"
import { ExitStatus, raiseExitStatus } from "../exit-status.js"
import { inert, inertLine, paint, print, warn } from "../terminal.js"

export interface Finding {
  /** 0 where no one line is at fault. */
  readonly line: number
  readonly column?: number
  readonly message: string
  /** For a script: the kind of error, the tactic that failed, and the line with a caret under it. */
  readonly kind?: string
  readonly tactic?: string
  readonly excerpt?: string
  readonly command?: string
  /** Where the line is, if that is not the file that was checked. */
  readonly file?: string
}

/** The result for one file. With `--json` it is printed as it is. */
export interface Report {
  readonly file: string
  readonly ok: boolean
  readonly theorems: number
  readonly assumptions: number
  readonly failures: readonly Finding[]
  readonly warnings: readonly Finding[]
  /** The assumptions that are not the standard axioms. */
  readonly nonStandard: readonly string[]
}

export interface Outcome {
  readonly report: Report
  readonly status: number
  /** What `--export` writes. Theorems cannot leave their thread. */
  readonly theorems: readonly Theorem[]
  /** The other files that a script has read, for `--watch`. */
  readonly loaded?: readonly string[]
}

export function failed(file: string, failure: Finding, status: number = ExitStatus.rejected): Outcome {
  return { report: failedReport(file, failure), status, theorems: [] }
}

/** Puts whatever goes wrong in the check of a file into its outcome. */
export function orFailed<R>(
  file: string,
  check: Effect.Effect<Outcome, HOLError, R>,
): Effect.Effect<Outcome, never, R> {
  const failure = (message: string, status: number): Effect.Effect<Outcome> =>
    Effect.succeed(failed(file, { line: 0, message }, status))
  return check.pipe(
    Effect.catchAll(({ _tag, message }) =>
      failure(message, _tag === "Unreadable" ? ExitStatus.unreadable : ExitStatus.rejected),
    ),
    Effect.catchAllDefect((defect) => failure(`internal error: ${String(defect)}`, ExitStatus.wrongCall)),
  )
}

function failedReport(file: string, failure: Finding): Report {
  return { file, ok: false, theorems: 0, assumptions: 0, failures: [failure], warnings: [], nonStandard: [] }
}

export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`
}

export function strictFailure(count: number): Finding {
  return { line: 0, message: `--strict: ${counted(count, "assumption")} beyond extensionality, choice and infinity` }
}

/** Only the first line of a report starts in the first column, whatever the names in a term are. */
function indented(text: string): string {
  return inert(text).replaceAll("\n", "\n  ")
}

function located(checked: string, label: string, { file = checked, line, column, message, excerpt }: Finding): string {
  const position = [line, column].map((number) => (number ? `:${number}` : "")).join("")
  return `${inertLine(file)}${position}: ${label}: ${indented(excerpt === undefined ? message : `${message}\n\n${excerpt}`)}`
}

function summary({ file, ok, theorems, assumptions, nonStandard }: Report): string {
  const verdict = ok
    ? paint("stdout", nonStandard.length > 0 ? "yellow" : "green", "ok")
    : paint("stdout", "red", "FAILED")
  const head = `${inertLine(file)}: ${verdict}`
  if (!ok && theorems === 0) return head
  const basis =
    nonStandard.length > 0 ? `, ${nonStandard.length} not standard` : assumptions > 0 ? ", all standard" : ""
  return `${head}, ${counted(theorems, "theorem")} from ${counted(assumptions, "assumption")}${basis}`
}

function printReport(report: Report, json: boolean): Effect.Effect<void> {
  const { file, failures, warnings, nonStandard } = report
  const lines = json
    ? [JSON.stringify(report)]
    : [
        ...failures.map((failure) => located(file, paint("stdout", "red", "error"), failure)),
        summary(report),
        ...nonStandard.map((statement) => `  assumes ${indented(statement)}`),
      ]
  return Effect.zipRight(
    Effect.forEach(warnings, (warning) => warn(located(file, paint("stderr", "yellow", "warning"), warning))),
    print(lines.join("\n")),
  )
}

/** Prints the report, and counts its status. */
export function announce({ report, status }: Outcome, json: boolean): Effect.Effect<void> {
  return Effect.zipRight(printReport(report, json), raiseExitStatus(status))
}
