import { contextNow, type HOL, spend } from "@effect-hol/core"
import { FlagDebug, getBenignFlagCtxt } from "@effect-hol/flags"
import type { Term, Theorem } from "@effect-hol/kernel"
import * as Effect from "effect/Effect"
import * as FiberRef from "effect/FiberRef"
import * as LogLevel from "effect/LogLevel"
import { failureFrom, showIn } from "./failure.js"
import type { Goal, Outcome, Tactic } from "./goal.js"
import { call, checked, direct, isTracing, type Progress, resume, tracing } from "./running.js"

/** Tactics are traced while `FlagDebug` is on and somebody is listening: the log level is `Debug`, or a span is open. */
export function traced<A, R>(name: string, goal: Goal, job: HOL<A, R>): HOL<A, R> {
  return Effect.withFiberRuntime((fiber) => {
    const heard =
      LogLevel.lessThanEqual(fiber.getFiberRef(FiberRef.currentMinimumLogLevel), LogLevel.Debug) ||
      fiber.currentSpan !== undefined
    const on = heard && getBenignFlagCtxt(FlagDebug, contextNow())
    if (!on && !fiber.getFiberRef(tracing)) return job
    return Effect.locally(on ? withTrace(name, goal, job) : job, tracing, on)
  })
}

function withTrace<A, R>(name: string, goal: Goal, job: HOL<A, R>): HOL<A, R> {
  const shown = showIn(contextNow(), goal)
  return Effect.zipRight(Effect.logDebug(`${name} on\n${shown}`), job).pipe(
    Effect.withSpan(name, { attributes: { goal: shown }, captureStackTrace: false }),
  )
}

/** `tactic`, for one that goes on by calling others. */
export function named(name: string, run: (goal: Goal) => Progress): Tactic {
  const step = (goal: Goal): Progress => {
    try {
      spend()
      return run(goal)
    } catch (thrown) {
      return failureFrom(name, goal, thrown)
    }
  }
  return direct((goal) =>
    isTracing()
      ? withTrace(
          name,
          goal,
          resume(() => step(goal)),
        )
      : step(goal),
  )
}

/**
 * Makes a tactic from a synchronous function. Whatever that throws becomes a `TacticFailure` under `name`. It may also
 * give another tactic's effect, to go on with.
 */
export function tactic(name: string, run: (goal: Goal) => Outcome | HOL<Outcome>): Tactic {
  return named(name, (goal) => checked(name, goal, run(goal)))
}

/** A tactic that is put together only when the goal is known. */
export function onGoal(name: string, choose: (goal: Goal) => Tactic): Tactic {
  return named(name, (goal) => call(choose(goal), goal))
}

export function solved(theorem: Theorem): Outcome {
  return { subgoals: [], justify: () => theorem }
}

/** The same assumptions, with other conclusions. */
export function reduceTo(
  goal: Goal,
  conclusions: readonly Term[],
  justify: (...theorems: Theorem[]) => Theorem,
): Outcome {
  return {
    subgoals: conclusions.map((conclusion) => ({ assumptions: goal.assumptions, conclusion })),
    justify: (theorems) => justify(...theorems),
  }
}

export function assuming(goal: Goal, theorem: Theorem, conclusion: Term = goal.conclusion, label = ""): Goal {
  return { assumptions: [{ label, theorem }, ...goal.assumptions], conclusion }
}
