import { attempt, evalHOLCtxt } from "@effect-hol/core"
import { Mathematics } from "@effect-hol/math"
import * as Effect from "effect/Effect"

const context = await Effect.runPromise(Mathematics.context)

export const run = (job) => Effect.runPromise(evalHOLCtxt(job, context))

/** Runs a rule or conversion in the whole library. */
export const now = (compute) => run(attempt(compute))

export const failureOf = (job) => run(Effect.flip(Effect.isEffect(job) ? job : attempt(job)))

/** A seeded source of whole numbers below a bound. */
export function seeded(seed) {
  let state = seed
  return (bound) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0
    return Math.floor((state / 2 ** 32) * bound)
  }
}
