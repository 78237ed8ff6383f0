// How tactics run. To its caller a tactic is an effect, but one step of Effect costs as much as an inference, and most
// tactics need none. So tacticals call one another directly, and go by way of the runtime only for a tactic that is a
// plain effect, to give the event loop a turn, to trace, or when the stack grows deep.
import { failOnThrow, type HOL, HOLError, LimitExceeded, orElse, pacer, spend } from "@effect-hol/core"
import * as Effect from "effect/Effect"
import * as FiberRef from "effect/FiberRef"
import { failureFrom, TacticFailure } from "./failure.js"
import type { Goal, Outcome, Tactic } from "./goal.js"

/** What a tactic has come to: its outcome, its failure, or an effect that does the rest. */
export type Progress = Outcome | HOLError | HOL<Outcome>

const Direct: unique symbol = Symbol("direct")

interface DirectTactic extends Tactic {
  [Direct]?: (goal: Goal) => Progress
}

/** Whether each tactic is logged and given a span. `prove` works this out once, so that it costs nothing when off. */
export const tracing: FiberRef.FiberRef<boolean> = FiberRef.unsafeMake(false)

const DEEPEST = 100
const SLICE_MILLISECONDS = 10
const pause = pacer()

// About the stretch of synchronous code that is running.
let depth = 0
let tracingNow = false
let pauseDue = 0

export const isTracing = (): boolean => tracingNow

export const isOutcome = (progress: Progress): progress is Outcome => "subgoals" in progress

/** Starts a stretch of synchronous code. */
export function resume(job: () => Progress): HOL<Outcome> {
  return Effect.withFiberRuntime((fiber) => {
    const outer = tracingNow
    tracingNow = fiber.getFiberRef(tracing)
    try {
      const progress = job()
      return isOutcome(progress)
        ? Effect.succeed(progress)
        : progress instanceof HOLError
          ? Effect.fail(progress)
          : progress
    } finally {
      tracingNow = outer
    }
  })
}

function afterPause(job: () => Progress): HOL<Outcome> {
  return Effect.flatMap(pause, () =>
    resume(() => {
      pauseDue = Date.now() + SLICE_MILLISECONDS
      return job()
    }),
  )
}

function notAnOutcome(name: string, goal: Goal): HOLError {
  return new TacticFailure(name, "a function was given that is not a tactic", goal)
}

function looksLikeOutcome(value: Partial<Outcome> | undefined): boolean {
  return Array.isArray(value?.subgoals) && typeof value?.justify === "function"
}

/** What a user's function gave, or a failure if that is neither an outcome nor an effect that gives one. */
export function checked(name: string, goal: Goal, given: Outcome | HOL<Outcome>): Progress {
  if (!Effect.isEffect(given)) return looksLikeOutcome(given) ? given : notAnOutcome(name, goal)
  return Effect.flatMap(given, (outcome) =>
    looksLikeOutcome(outcome) ? Effect.succeed(outcome) : notAnOutcome(name, goal),
  )
}

function callNow(tactic: DirectTactic, goal: Goal): Progress {
  depth++
  try {
    spend()
    const direct = tactic[Direct]
    if (direct !== undefined) return direct(goal)
    const effect = tactic(goal)
    return Effect.isEffect(effect) ? checked("tactic", goal, effect) : notAnOutcome("tactic", goal)
  } catch (thrown) {
    return failureFrom("tactic", goal, thrown)
  } finally {
    depth--
  }
}

/** Applies any tactic, from inside `resume`. It never throws. */
export function call(tactic: Tactic, goal: Goal): Progress {
  return depth < DEEPEST && Date.now() < pauseDue ? callNow(tactic, goal) : afterPause(() => callNow(tactic, goal))
}

/** A tactic that others can call without going through the runtime. */
export function direct(run: (goal: Goal) => Progress): Tactic {
  const made: DirectTactic = (goal) => resume(() => call(made, goal))
  made[Direct] = run
  return made
}

export function andThen(progress: Progress, next: (outcome: Outcome) => Progress): Progress {
  if (isOutcome(progress)) return next(progress)
  return progress instanceof HOLError ? progress : Effect.flatMap(progress, (outcome) => resume(() => next(outcome)))
}

export function isFailure(progress: Progress): progress is HOLError {
  return progress instanceof HOLError && !(progress instanceof LimitExceeded)
}

/** Only an effect can write to the context, so only an effect needs rolling back. A limit or an interruption passes. */
export function otherwise(progress: Progress, alternative: (failure: HOLError) => Progress): Progress {
  if (isOutcome(progress)) return progress
  if (progress instanceof HOLError) return isFailure(progress) ? alternative(progress) : progress
  return orElse(progress, (failure) => resume(() => alternative(failure)))
}

/** The same tactic, with each failure and limit passed through `change`. A direct tactic stays direct. */
export function mapFailure(tactic: Tactic, change: (failure: HOLError) => HOLError): Tactic {
  const later = (rest: HOL<Outcome>): HOL<Outcome> => Effect.mapError(failOnThrow(rest), change)
  if ((tactic as DirectTactic)[Direct] === undefined) return (goal) => later(Effect.suspend(() => tactic(goal)))
  return direct((goal) => {
    const progress = call(tactic, goal)
    return isOutcome(progress) ? progress : progress instanceof HOLError ? change(progress) : later(progress)
  })
}
