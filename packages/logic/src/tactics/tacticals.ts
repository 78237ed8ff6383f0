import { failRule } from "@effect-hol/basics"
import { sameSequent } from "@effect-hol/basics/internal"
import { LimitExceeded, spend } from "@effect-hol/core"
import { aconv } from "@effect-hol/kernel"
import { TacticFailure } from "./failure.js"
import type { Goal, Outcome, Tactic } from "./goal.js"
import { Growth, refine, unchanged } from "./refinement.js"
import { andThen, call, direct, isFailure, isOutcome, otherwise, type Progress } from "./running.js"

export const ALL_TAC: Tactic = direct(unchanged)

export function FAIL_TAC(message: string): Tactic {
  return direct((goal) => new TacticFailure("FAIL_TAC", message, goal))
}

export const NO_TAC: Tactic = direct((goal) => new TacticFailure("NO_TAC", "it always fails", goal))

/** A tactic for every subgoal, or a list with one for each. */
export type Continuation = Tactic | readonly Tactic[]

function onEach(outcome: Outcome, next: Continuation, following: Outcome[]): Progress {
  const { subgoals } = outcome
  while (following.length < subgoals.length) {
    const progress = call(Array.isArray(next) ? next[following.length] : next, subgoals[following.length]!)
    if (!isOutcome(progress)) {
      return andThen(progress, (late) => {
        following.push(late)
        return onEach(outcome, next, following)
      })
    }
    following.push(progress)
  }
  return refine(outcome, following)
}

function continueWith(start: Progress, steps: readonly Continuation[], from: number, goal: Goal): Progress {
  let progress = start
  for (let index = from; index < steps.length; index++) {
    if (!isOutcome(progress)) return andThen(progress, (late) => continueWith(late, steps, index, goal))
    const { subgoals } = progress
    const next = steps[index]!
    if (subgoals.length === 0) break
    if (Array.isArray(next) && next.length !== subgoals.length) {
      const reason = `the list has length ${next.length}, but the number of subgoals is ${subgoals.length}`
      return new TacticFailure("THENL", reason, subgoals.length === 1 ? subgoals[0]! : goal)
    }
    progress = onEach(progress, next, [])
  }
  return progress
}

/** Each step on all the subgoals of the one before. A step that is a list has one tactic for each subgoal, as `THENL`. */
export function THEN(first: Tactic, ...rest: Continuation[]): Tactic {
  return direct((goal) => continueWith(call(first, goal), rest, 0, goal))
}

/** Fails unless there is one tactic for each subgoal, or no subgoal. */
export function THENL(first: Tactic, rest: readonly Tactic[]): Tactic {
  return THEN(first, rest)
}

/** The first of `count` attempts that succeeds, or else the last one's failure. There must be one at least. */
export function firstOf(count: number, attempt: (index: number) => Progress, from = 0): Progress {
  for (let index = from; ; index++) {
    const progress = attempt(index)
    if (index === count - 1) return progress
    if (!isFailure(progress)) return otherwise(progress, () => firstOf(count, attempt, index + 1))
  }
}

/** The first tactic that succeeds. Each starts from the context as it was. A limit or an interruption ends the search. */
export function FIRST(tactics: readonly Tactic[]): Tactic {
  return direct((goal) =>
    tactics.length === 0
      ? new TacticFailure("FIRST", "the list is empty", goal)
      : firstOf(tactics.length, (index) => call(tactics[index]!, goal)),
  )
}

export function ORELSE(...tactics: Tactic[]): Tactic {
  return FIRST(tactics)
}

export function TRY(tactic: Tactic): Tactic {
  return FIRST([tactic, ALL_TAC])
}

/** `REPEAT` ends in `LimitExceeded` after this many steps. */
const MOST_REPEATS = 100_000

/** Stands for a failure, where only an outcome can be passed on. */
const FAILED: Outcome = { subgoals: [], justify: () => failRule("REPEAT", "the step failed") }

function repeat(tactic: Tactic, growth: Growth, stepsSoFar: number): Progress {
  let steps = stepsSoFar
  const settle = (outcome: Outcome): void => {
    growth.settle(outcome === FAILED ? undefined : outcome)
    if (outcome !== FAILED) steps++
  }
  for (let goal = growth.next; goal !== undefined; goal = growth.next) {
    if (steps >= MOST_REPEATS) return new LimitExceeded(`REPEAT: the tactic still succeeds after ${MOST_REPEATS} steps`)
    spend()
    const progress = otherwise(call(tactic, goal), () => FAILED)
    if (!isOutcome(progress)) {
      return andThen(progress, (late) => {
        settle(late)
        return call(
          direct(() => repeat(tactic, growth, steps)),
          goal,
        )
      })
    }
    settle(progress)
  }
  return growth.outcome
}

/** Until it fails, on every subgoal that it makes. */
export function REPEAT(tactic: Tactic): Tactic {
  return direct((goal) => repeat(tactic, new Growth(goal), 0))
}

export function EVERY(tactics: readonly Tactic[]): Tactic {
  return direct((goal) => continueWith(unchanged(goal), tactics, 0, goal))
}

/** A tactic that is not made until it is applied, so that a failure to make it is a failure of the tactic. */
export function later(make: () => Tactic): Tactic {
  return direct((goal) => call(make(), goal))
}

export function MAP_EVERY<A>(tacticFor: (item: A) => Tactic, items: readonly A[]): Tactic {
  return EVERY(items.map((item) => later(() => tacticFor(item))))
}

export function MAP_FIRST<A>(tacticFor: (item: A) => Tactic, items: readonly A[]): Tactic {
  return FIRST(items.map((item) => later(() => tacticFor(item))))
}

export function REPLICATE_TAC(times: number, tactic: Tactic): Tactic {
  return EVERY(Array.from({ length: times }, () => tactic))
}

function sameGoal(left: Goal, right: Goal): boolean {
  return (
    aconv(left.conclusion, right.conclusion) &&
    left.assumptions.length === right.assumptions.length &&
    left.assumptions.every(
      ({ label, theorem }, at) =>
        label === right.assumptions[at]!.label && sameSequent(theorem, right.assumptions[at]!.theorem),
    )
  )
}

/** Fails if the tactic leaves the goal as it was. */
export function CHANGED_TAC(tactic: Tactic): Tactic {
  return direct((goal) =>
    andThen(call(tactic, goal), (outcome) =>
      outcome.subgoals.length === 1 && sameGoal(outcome.subgoals[0]!, goal)
        ? new TacticFailure("CHANGED_TAC", "the tactic changes nothing", goal)
        : outcome,
    ),
  )
}
