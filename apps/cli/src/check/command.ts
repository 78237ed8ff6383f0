import { type Stats, statSync } from "node:fs"
import * as Args from "@effect/cli/Args"
import * as Command from "@effect/cli/Command"
import * as Options from "@effect/cli/Options"
import type { FileSystem } from "@effect/platform/FileSystem"
import type { Path } from "@effect/platform/Path"
import { withRecording } from "@effect-hol/core"
import * as Effect from "effect/Effect"
import { raiseExitStatus } from "../exit-status.js"
import { exportFile, json, orUndefined, rejectUnknownFlags, timeout, wrongCall } from "../options.js"
import { inertLine, warn } from "../terminal.js"
import { checkFile } from "./file.js"
import { type Outcome, printReport } from "./report.js"

const MOST_JOBS = 256

const parameters = {
  files: Args.text({ name: "file" }).pipe(
    Args.withDescription("An article (.art or .art.gz), a theory package (.thy), or - for standard input."),
    Args.atLeast(1),
  ),
  json,
  strict: Options.boolean("strict").pipe(
    Options.withDescription("Fail if anything is assumed beyond the axioms of extensionality, choice and infinity."),
  ),
  timeout: timeout("an article or a package"),
  exportFile,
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

function whatIsWrong({ files, repo, jobs, exportFile }: Call): string | undefined {
  if (jobs < 1 || jobs > MOST_JOBS) return `--jobs takes a number from 1 to ${MOST_JOBS}`
  if (files.indexOf("-") !== files.lastIndexOf("-")) return "standard input can be read only once"
  if (repo !== undefined && !statOf(repo)?.isDirectory()) return `--repo: ${repo} is not a folder`
  if (exportFile?.startsWith("-") || exportFile === "") return "--export takes the name of a file"
  const output = statOf(exportFile)
  const overwritten = output && files.map(statOf).some((input) => input?.ino === output.ino && input.dev === output.dev)
  return overwritten ? `--export: ${exportFile} is one of the files to check` : undefined
}

function run(call: Call): Effect.Effect<void, never, FileSystem | Path> {
  const { files, strict, repo, timeout, exportFile } = call
  const tasks = files.map((file) => ({ file, strict, repo, timeout }))
  const finish = ({ report, status }: Outcome): Effect.Effect<void> =>
    Effect.zipRight(printReport(report, call.json), raiseExitStatus(status))
  return Effect.gen(function* () {
    const wrong = whatIsWrong(call)
    const jobs = Math.min(call.jobs, files.length)
    if (wrong !== undefined) yield* wrongCall(wrong)
    else if (exportFile !== undefined) {
      const outcomes = yield* withRecording(Effect.forEach(tasks, (task) => Effect.tap(checkFile(task), finish)))
      if (!outcomes.every(({ report }) => report.ok))
        return yield* warn(`ehol: ${inertLine(exportFile)} is not written`)
      const { exportTheorems } = yield* Effect.promise(() => import("../export.js"))
      yield* exportTheorems(
        exportFile,
        outcomes.flatMap(({ theorems }) => theorems),
      )
    } else if (jobs > 1) {
      const { checkOnWorkers } = yield* Effect.promise(() => import("./workers.js"))
      yield* checkOnWorkers(tasks, jobs, finish)
    } else for (const task of tasks) yield* Effect.flatMap(checkFile(task), finish)
  })
}

export const check = Command.make("check", parameters, (call) => rejectUnknownFlags(call.files, run(call))).pipe(
  Command.withDescription("Check proofs, each file by itself."),
)
