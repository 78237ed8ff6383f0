import type { FileSystem } from "@effect/platform/FileSystem"
import type { Path } from "@effect/platform/Path"
import { ctxtBase, evalHOLCtxt, type HOLContext, type HOLError, LimitExceeded } from "@effect-hol/core"
import * as Effect from "effect/Effect"
import { checkArticleFile } from "./article.js"
import { type Outcome, orFailed } from "./report.js"

/** One file and how to check it. It is plain data, so that it can be sent to a worker. */
export interface Task {
  readonly file: string
  readonly strict: boolean
  readonly repo: string | undefined
  /** In seconds. */
  readonly timeout: number | undefined
  readonly keepGoing: boolean
  /** The folders in which a script's `needs` may read, besides its own. */
  readonly allow: readonly string[]
  /** Whether to read the file as a script, whatever its name. */
  readonly script: boolean
}

export type Checker = (task: Task) => Effect.Effect<Outcome, HOLError, HOLContext | FileSystem | Path>

/** For files that have no phrases to limit one by one. */
function limitedAsAWhole(check: Checker): Checker {
  return (task) =>
    task.timeout === undefined
      ? check(task)
      : Effect.timeoutFail(check(task), {
          duration: task.timeout * 1000,
          onTimeout: () => new LimitExceeded(`the time limit of ${task.timeout} s was reached`),
        })
}

export function isScript({ file, script }: Task): boolean {
  return script || /\.(ml|hl)$/i.test(file)
}

/** Only what articles need is loaded at the start. */
async function checkerFor(task: Task): Promise<Checker> {
  const { file } = task
  if (isScript(task)) return (await import("./script.js")).checkScriptFile
  if (/\.thy$/i.test(file)) return limitedAsAWhole((await import("./package.js")).checkPackageFile)
  return limitedAsAWhole(checkArticleFile)
}

/** Checks one file in a context of its own. Whatever goes wrong is in the outcome. */
export function checkFile(task: Task): Effect.Effect<Outcome, never, FileSystem | Path> {
  const checker = Effect.promise(() => checkerFor(task))
  return orFailed(
    task.file,
    Effect.flatMap(checker, (check) => evalHOLCtxt(check(task), ctxtBase)),
  )
}
