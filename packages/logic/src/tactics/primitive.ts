import {
  contextNow,
  Exception,
  type HOL,
  type HOLContext,
  type HOLError,
  LimitExceeded,
  pacer,
  spend,
  toHOLError,
} from "@effect-hol/core"
import { FlagDebug, getBenignFlagCtxt } from "@effect-hol/flags"
import type { Term, Theorem } from "@effect-hol/kernel"

import * as Effect from "effect/Effect"
import * as FiberRef from "effect/FiberRef"
import * as LogLevel from "effect/LogLevel"
import { type Goal, type Outcome, showGoal, type Tactic } from "./goal.js"

function showIn(context: HOLContext, goal: Goal): string {
  return showGoal(goal, (term) => String(context && term))
}

/** A tactic does not apply to a goal. The message says which, why, and what the goal was. */
export class TacticFailure extends Exception("TacticFailure") {
  constructor(
    readonly tactic: string,
    why: string | HOLError,
    readonly goal: Goal,
  ) {
    const context = contextNow()
    super(() => `${tactic}: ${reasonOf(tactic, why)}\non the goal\n${showIn(context, goal)}`, {
      cause: typeof why === "string" ? undefined : why,
    })
  }
}

function reasonOf(tactic: string, why: string | HOLError): string {
  const text = typeof why === "string" ? why : why.message
  return text.startsWith(`${tactic}: `) ? text.slice(tactic.length + 2) : text
}

/** What a throw inside tactic `name` amounts to. Limits, and failures that name their tactic already, stay as they are. */
export function failureFrom(name: string, goal: Goal, thrown: unknown): HOLError {
  const error = toHOLError(thrown)
  return error instanceof LimitExceeded || error instanceof TacticFailure ? error : new TacticFailure(name, error, goal)
}

/** Whether each tactic is logged and given a span. `prove` works this out once, so that it costs nothing when off. */
const tracing: FiberRef.FiberRef<boolean> = FiberRef.unsafeMake(false)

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

export const pause: Effect.Effect<void> = pacer()

/**
 * Makes a tactic from a synchronous function. Whatever that throws becomes a `TacticFailure` under `name`. It may also
 * give another tactic's effect, to go on with.
 */
export function tactic(name: string, run: (goal: Goal) => Outcome | HOL<Outcome>): Tactic {
  return (goal) =>
    Effect.withFiberRuntime((fiber) => {
      const step = (): HOL<Outcome> => {
        try {
          spend()
          const result = run(goal)
          return Effect.isEffect(result) ? result : Effect.as(pause, result)
        } catch (thrown) {
          return Effect.fail(failureFrom(name, goal, thrown))
        }
      }
      return fiber.getFiberRef(tracing) ? withTrace(name, goal, Effect.suspend(step)) : step()
    })
}

/** A tactic that is put together only when the goal is known. */
export function onGoal(name: string, choose: (goal: Goal) => Tactic): Tactic {
  return tactic(name, (goal) => choose(goal)(goal))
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
