import { attempt, ctxtBase, evalHOLCtxt, type HOLError, withBudget } from "@effect-hol/core"
import type { ScriptState } from "@effect-hol/script"
import { parseQuery, searchTheorems } from "@effect-hol/script/search"
import { showNow } from "@effect-hol/syntax"
import { nameTheorems } from "@effect-hol/theory"
import * as Effect from "effect/Effect"
import type { Found } from "../protocol.js"
import type { Guard } from "./answer.js"
import { shortened } from "./shortened.js"

const MOST_RESULTS = 100

/** Several words are parts of a name. So is whatever stands beside a quotation. Any other text is one pattern. */
function patternsIn(query: string): string[] {
  const isList = query.includes("`") || /^[\w'\s]*$/.test(query)
  return isList ? (query.match(/`[^`]*`|[^\s`]+/g) ?? []) : [query]
}

/** Searches the library and the script's own theorems. The exact name comes first, and then the shortest statements. */
export function search(state: ScriptState, query: string, width: number, guard: Guard): Effect.Effect<Found, HOLError> {
  const own = state.theorems
  const job = Effect.gen(function* () {
    const queries = yield* Effect.forEach(patternsIn(query), parseQuery)
    const inLibrary = (yield* searchTheorems(queries)).filter(({ name }) => !own.has(name))
    // In a context of their own, since they may hide names of the library.
    const searchOwn = Effect.zipRight(nameTheorems(Object.fromEntries(own)), searchTheorems(queries))
    const found = [...(yield* evalHOLCtxt(searchOwn, ctxtBase)), ...inLibrary]
    const rank = ({ name, statement }: (typeof found)[number]): number =>
      name.toUpperCase() === query.trim().toUpperCase() ? 0 : statement.concl.size
    const first = found.sort((left, right) => rank(left) - rank(right)).slice(0, MOST_RESULTS)
    const shown = yield* attempt(() =>
      first.map(({ name, statement }) => ({ name, statement: shortened(showNow(statement, { width })) })),
    )
    return { count: found.length, shown }
  })
  return evalHOLCtxt(withBudget(job, { time: "20 seconds", guard }), state.context)
}
