/**
 * Finding theorems by name and by statement. It replays no proof, and loads nothing of the script language.
 *
 * @module
 */
import type { Sequent } from "@effect-hol/basics"
import { attempt, contextNow, fail, type HOL } from "@effect-hol/core"
import { termNow } from "@effect-hol/syntax"
import { findConstant } from "@effect-hol/theory"
import * as Effect from "effect/Effect"
import { fitsQuery, listedTheorems, type Query } from "./queries.js"

export type { Query }

export interface SearchResult {
  readonly name: string
  /** What the library says that the theorem states. `getTheorem` replays its proof. */
  readonly statement: Sequent
}

/** The context's named theorems that fit every query, by name. Fails only at a limit, or for a damaged library. */
export function searchTheorems(queries: readonly Query[]): HOL<SearchResult[]> {
  return attempt(() =>
    listedTheorems(contextNow())
      .filter(([name, { claim }]) => queries.every((query) => fitsQuery(query, name, claim)))
      .map(([name, { claim }]) => ({ name, statement: claim() })),
  )
}

const NAME = /^[\w']+$/
/** Name characters and the signs of regular expressions, with no space. */
const EXPRESSION = /^[\w^$.*+?|()[\]-]+$/
const SURELY_EXPRESSION = /^\^|\$$|\.[*+?]|\w\|\w|^[A-Z_\d]*[A-Z_]{2}[.*+?[(]/

function expressionQuery(source: string, flags: string): HOL<Query> {
  return Effect.orElse(
    attempt(() => ({ name: new RegExp(source, flags) })),
    () => fail(`${source} is not a regular expression`),
  )
}

/**
 * Reads a query as `ehol search` does. A word is part of a name, in either case. `/.../`, or a text like `^ADD.*SYM`,
 * is a regular expression for names. Anything else, and anything in backquotes, is a term pattern. Fails for a text
 * that is none of these.
 */
export function parseQuery(given: string): HOL<Query> {
  const text = given.trim()
  const slashed = /^\/(.+)\/(i?)$/s.exec(text)
  if (slashed !== null) return expressionQuery(slashed[1]!, slashed[2]!)
  if (NAME.test(text)) return expressionQuery(text, "i")
  if (EXPRESSION.test(text) && SURELY_EXPRESSION.test(text)) return expressionQuery(text, "")
  const term = text.replace(/^`(.*)`$/s, "$1")
  // A lone operator, such as `+`, is its constant.
  return attempt(() => ({ pattern: findConstant(contextNow(), term) ?? termNow(term) }))
}
