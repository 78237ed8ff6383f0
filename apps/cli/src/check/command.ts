import { type Stats, statSync } from "node:fs"
import * as Args from "@effect/cli/Args"
import * as Command from "@effect/cli/Command"
import * as Options from "@effect/cli/Options"
import type { FileSystem } from "@effect/platform/FileSystem"
import type { Path } from "@effect/platform/Path"
import { withRecording } from "@effect-hol/core"
import { keepNoProofs } from "@effect-hol/core/internal"
import * as Effect from "effect/Effect"
import { inputIsScript } from "../input.js"
import {
  allow,
  exportFile,
  faultInExportFile,
  json,
  orUndefined,
  rejectUnknownFlags,
  timeout,
  warnNotExported,
  wrongCall,
} from "../options.js"
import { checkFile, isScript } from "./file.js"
import { announce, type Outcome } from "./report.js"
import { watching } from "./watch.js"

const MOST_JOBS = 256

const parameters = {
  files: Args.text({ name: "file" }).pipe(
    Args.withDescription(
      "An article (.art or .art.gz), a theory package (.thy), a proof script (.ml or .hl), or - for standard input.",
    ),
    Args.atLeast(1),
  ),
  json,
  strict: Options.boolean("strict").pipe(
    Options.withDescription("Fail if anything is assumed beyond the axioms of extensionality, choice and infinity."),
  ),
  timeout: timeout("an article, a package or a phrase of a script"),
  exportFile,
  keepGoing: Options.boolean("keep-going").pipe(Options.withDescription("In a script, go on after a failed phrase.")),
  allow,
  script: Options.boolean("script").pipe(
    Options.withDescription("Read each file as a proof script, whatever its name."),
  ),
  watch: Options.boolean("watch").pipe(Options.withDescription("Check again whenever a file changes.")),
  repo: Options.text("repo").pipe(
    Options.withPseudoName("DIR"),
    Options.withDescription("Find packages in DIR/NAME/ or DIR/NAME-VERSION/, and resolve requires there too."),
    orUndefined,
  ),
  jobs: Options.integer("jobs").pipe(
    Options.withPseudoName("N"),
    Options.withDescription("Check this many files at a time, on worker threads. Results keep their order."),
    Options.withDefault(1),
  ),
}

type Call = Command.Command.ParseConfig<typeof parameters>

function statOf(path: string | undefined): Stats | undefined {
  try {
    return path === undefined ? undefined : statSync(path)
  } catch {
    return undefined
  }
}

function whatIsWrong({ files, repo, jobs, exportFile, allow, watch }: Call): string | undefined {
  const missing = allow.find((folder) => !statOf(folder)?.isDirectory())
  if (missing !== undefined) return `--allow: ${missing} is not a folder`
  if (watch && files.includes("-")) return "--watch cannot watch standard input"
  if (jobs < 1 || jobs > MOST_JOBS) return `--jobs takes a number from 1 to ${MOST_JOBS}`
  if (files.indexOf("-") !== files.lastIndexOf("-")) return "standard input can be read only once"
  if (repo !== undefined && !statOf(repo)?.isDirectory()) return `--repo: ${repo} is not a folder`
  const badName = faultInExportFile(exportFile)
  if (badName !== undefined) return badName
  const output = statOf(exportFile)
  const overwritten = output && files.map(statOf).some((input) => input?.ino === output.ino && input.dev === output.dev)
  return overwritten ? `--export: ${exportFile} is one of the files to check` : undefined
}

/** Gives the other files that scripts have read. */
function checkAll(call: Call): Effect.Effect<readonly string[], never, FileSystem | Path> {
  const { files, strict, repo, timeout, exportFile, keepGoing, allow, script } = call
  return Effect.gen(function* () {
    const piped = files.includes("-") && !script && (yield* inputIsScript)
    const options = { strict, repo, timeout, keepGoing, allow }
    const tasks = files.map((file) => ({ ...options, file, script: script || (piped && file === "-") }))
    const read: string[] = []
    const finish = (outcome: Outcome): Effect.Effect<void> => {
      read.push(...(outcome.loaded ?? []))
      return announce(outcome, call.json)
    }
    const jobs = Math.min(call.jobs, files.length)
    if (exportFile !== undefined) {
      const outcomes = yield* withRecording(Effect.forEach(tasks, (task) => Effect.tap(checkFile(task), finish)))
      if (outcomes.every(({ report }) => report.ok)) {
        const { exportTheorems, toOpenTheory } = yield* Effect.promise(() => import("../export.js"))
        const theorems = outcomes.flatMap((outcome) => outcome.theorems)
        yield* exportTheorems(exportFile, theorems, tasks.some(isScript) ? { interpretation: toOpenTheory } : {})
      } else yield* warnNotExported(exportFile)
    } else if (jobs > 1) {
      const { checkOnWorkers } = yield* Effect.promise(() => import("./workers.js"))
      yield* checkOnWorkers(tasks, jobs, finish)
    } else for (const task of tasks) yield* Effect.flatMap(checkFile(task), finish)
    return read
  })
}

function run(call: Call): Effect.Effect<unknown, never, FileSystem | Path> {
  const wrong = whatIsWrong(call)
  if (wrong !== undefined) return wrongCall(wrong)
  if (call.exportFile === undefined) keepNoProofs()
  return call.watch ? watching(call.files, checkAll(call)) : checkAll(call)
}

export const check = Command.make("check", parameters, (call) => rejectUnknownFlags(call.files, run(call))).pipe(
  Command.withDescription("Check proofs, each file by itself."),
)
