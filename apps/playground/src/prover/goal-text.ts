import { attempt, evalHOLCtxt, type HOLError } from "@effect-hol/core"
import { boolType } from "@effect-hol/kernel"
import type { Goal } from "@effect-hol/logic"
import { goalFrees } from "@effect-hol/logic/internal"
import type { ScriptState } from "@effect-hol/script"
import { type Printable, showNow } from "@effect-hol/syntax"
import type * as Effect from "effect/Effect"
import type { Goals, GoalText } from "../protocol.js"
import { shortened } from "./shortened.js"

const MOST_GOALS = 30

/** In the notation of `state`. */
export function goalTexts(state: ScriptState, goals: readonly Goal[], width: number): Effect.Effect<Goals, HOLError> {
  const show = (value: Printable): string => shortened(showNow(value, { width, type: boolType }))
  const textOf = (goal: Goal): GoalText => ({
    assumptions: goal.assumptions.toReversed().map(({ label, theorem }) => ({ label, statement: show(theorem.concl) })),
    conclusion: show(goal.conclusion),
    variables: Array.from(goalFrees(goal), ({ name, type }) => `${name}:${show(type)}`),
  })
  return evalHOLCtxt(
    attempt(() => ({ count: goals.length, shown: goals.slice(0, MOST_GOALS).map(textOf) })),
    state.context,
  )
}
