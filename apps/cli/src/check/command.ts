import * as Args from "@effect/cli/Args"
import * as Command from "@effect/cli/Command"
import * as Options from "@effect/cli/Options"
import { ctxtBase, evalHOLCtxt } from "@effect-hol/core"
import * as Effect from "effect/Effect"
import { ExitStatus, raiseExitStatus } from "../exit-status.js"
import { json, rejectUnknownFlags } from "../options.js"
import { checkArticleFile } from "./article.js"
import { failedReport, printReport } from "./report.js"

const files = Args.text({ name: "file" }).pipe(
  Args.withDescription("An article (.art or .art.gz), or - for standard input."),
  Args.atLeast(1),
)

const strict = Options.boolean("strict").pipe(
  Options.withDescription("Fail if anything is assumed beyond the axioms of extensionality, choice and infinity."),
)

export const check = Command.make("check", { files, json, strict }, (call) =>
  rejectUnknownFlags(
    call.files,
    Effect.forEach(call.files, (file) =>
      evalHOLCtxt(checkArticleFile(file, call.strict), ctxtBase).pipe(
        Effect.catchAll((error) =>
          Effect.as(
            raiseExitStatus(error._tag === "Unreadable" ? ExitStatus.unreadable : ExitStatus.rejected),
            failedReport(file, { line: 0, message: error.message }),
          ),
        ),
        Effect.tap((report) => printReport(report, call.json)),
        Effect.tap((report) => raiseExitStatus(report.ok ? ExitStatus.ok : ExitStatus.rejected)),
      ),
    ),
  ),
).pipe(Command.withDescription("Check proofs, each file by itself."))
