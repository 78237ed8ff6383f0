import { expect } from "@effect/vitest"
import { evalHOLCtxt, failOnThrow } from "@effect-hol/core"
import { datatypeNames, Mathematics } from "@effect-hol/math"
import { termNow } from "@effect-hol/syntax"
import { constants, definitions, types } from "@effect-hol/theory"
import * as Effect from "effect/Effect"

const context = await Effect.runPromise(Mathematics.context)

/** A test's body, run in a fresh copy of the whole library's context. */
export const defining = (body) => () => evalHOLCtxt(failOnThrow(Effect.gen(body)), context)

/** The structure and every name, but no types, and not the names that notation hides. */
function shape(term) {
  if (term.kind === "abs") return `(\\${shape(term.bvar)}. ${shape(term.body)})`
  return term.kind === "comb" ? `(${shape(term.rator)} ${shape(term.rand)})` : term.name.replace(/^GEN%.*/, "_")
}

export function expectTerm(term, text) {
  expect(shape(term), String(term)).toBe(shape(termNow(text)))
}

/** The theorem has just this statement, down to the names of bound variables, and no hypotheses. */
export function expectTheorem(theorem, text) {
  expect(theorem.hyps).toEqual([])
  expectTerm(theorem.concl, text)
}

const summary = Effect.map(Effect.all([constants, types, definitions]), (lists) => [
  ...lists.map(({ length }) => length),
  datatypeNames(),
])

/** The definition fails with this tag and message, and leaves the context as it was. */
export function* expectRefusal(definition, tag, message) {
  const before = yield* summary
  const error = yield* Effect.flip(definition)
  expect([error._tag, error.message], error.message).toEqual([tag, expect.stringMatching(message)])
  expect(yield* summary).toEqual(before)
  return error
}
