import type { HOLContext, HOLError } from "@effect-hol/core"
import { checkArticle } from "@effect-hol/opentheory"
import * as Effect from "effect/Effect"
import { openInput } from "../input.js"
import { accepted, rejected } from "./opentheory.js"
import type { Outcome } from "./report.js"

export function checkArticleFile(task: {
  readonly file: string
  readonly strict: boolean
}): Effect.Effect<Outcome, HOLError, HOLContext> {
  const { file, strict } = task
  return Effect.flatMap(openInput(file), (bytes) => checkArticle(bytes, { file })).pipe(
    Effect.scoped,
    Effect.flatMap((article) => accepted(file, article, strict)),
    Effect.catchTag("ArticleError", (error) => rejected(file, error)),
  )
}
