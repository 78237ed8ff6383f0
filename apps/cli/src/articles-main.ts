// `ehol check` with only articles, `--json` and `--strict`. Such a call needs neither the parser of calls nor the
// platform's services, and loading those would add a tenth to the time that a large article takes.
import { ctxtBase, evalHOLCtxt } from "@effect-hol/core"
import * as Effect from "effect/Effect"
import { checkArticleFile } from "./check/article.js"
import { announce, orFailed } from "./check/report.js"
import { runCall } from "./run-call.js"

const args = process.argv.slice(3)
const [json, strict] = [args.includes("--json"), args.includes("--strict")]

function check(file: string): Effect.Effect<void> {
  const checked = orFailed(file, evalHOLCtxt(checkArticleFile({ file, strict }), ctxtBase))
  return Effect.flatMap(checked, (outcome) => announce(outcome, json))
}

const files = args.filter((arg) => !arg.startsWith("-"))
runCall(Effect.forEach(files, check, { discard: true }), { promptly: true })
