import { standardAxiomName } from "@effect-hol/basics"
import type { HOLContext } from "@effect-hol/core"
import { assertAxiom } from "@effect-hol/kernel"
import { type Article, checkArticle } from "@effect-hol/opentheory"
import * as Effect from "effect/Effect"
import { openInput, type Unreadable } from "../input.js"
import { counted, failedReport, type Report } from "./report.js"

function reportOn(file: string, article: Article, strict: boolean): Report {
  const nonStandard = article.assumptions
    .filter((axiom) => standardAxiomName(axiom) === undefined)
    .map(({ hyps, concl }) => String(assertAxiom(concl, hyps)))
  const excess = `--strict: ${counted(nonStandard.length, "assumption")} beyond extensionality, choice and infinity`
  const failures = strict && nonStandard.length > 0 ? [{ line: 0, message: excess }] : []
  return {
    file,
    ok: failures.length === 0,
    theorems: article.theorems.length,
    assumptions: article.assumptions.length,
    failures,
    warnings: article.warnings,
    nonStandard,
  }
}

export function checkArticleFile(file: string, strict: boolean): Effect.Effect<Report, Unreadable, HOLContext> {
  return Effect.flatMap(openInput(file), (bytes) => checkArticle(bytes, { file })).pipe(
    Effect.scoped,
    Effect.map((article) => reportOn(file, article, strict)),
    Effect.catchTag("ArticleError", ({ line, command, reason }) =>
      Effect.succeed(
        failedReport(
          file,
          command === undefined ? { line, message: reason } : { line, message: `${command}: ${reason}`, command },
        ),
      ),
    ),
  )
}
