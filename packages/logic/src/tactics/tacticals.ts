import { sameSequent } from "@effect-hol/basics"
import { type HOL, type HOLError, LimitExceeded, orElse } from "@effect-hol/core"
import { aconv } from "@effect-hol/kernel"
import * as Effect from "effect/Effect"
import type { Goal, Outcome, Tactic } from "./goal.js"
import { failureFrom, pause, TacticFailure } from "./primitive.js"
import { joinOutcomes, refine } from "./refinement.js"

/** Applies a tactic that may be a user's function, and so may throw. */
export function apply(tactic: Tactic, goal: Goal): HOL<Outcome> {
  return Effect.suspend(() => {
    try {
      const effect = tactic(goal)
      return Effect.isEffect(effect)
        ? effect
        : Effect.fail(new TacticFailure("tactic", "a function was given that is not a tactic", goal))
    } catch (thrown) {
      return Effect.fail(failureFrom("tactic", goal, thrown))
    }
  })
}

function unchanged(goal: Goal): Outcome {
  return { subgoals: [goal], justify: ([theorem]) => theorem! }
}

export const ALL_TAC: Tactic = (goal) => Effect.succeed(unchanged(goal))

export function FAIL_TAC(message: string): Tactic {
  return (goal) => Effect.suspend(() => Effect.fail(new TacticFailure("FAIL_TAC", message, goal)))
}

export const NO_TAC: Tactic = (goal) =>
  Effect.suspend(() => Effect.fail(new TacticFailure("NO_TAC", "it always fails", goal)))

/** A tactic for every subgoal, or a list with one for each. */
export type Continuation = Tactic | readonly Tactic[]

function continueWith(outcome: Outcome, next: Continuation, goal: Goal): HOL<Outcome> {
  const { subgoals } = outcome
  if (subgoals.length === 0) return Effect.succeed(outcome)
  const isList = Array.isArray(next)
  if (isList && next.length !== subgoals.length) {
    const reason = `there are ${next.length} tactics for ${subgoals.length} subgoals`
    return Effect.fail(new TacticFailure("THENL", reason, subgoals.length === 1 ? subgoals[0]! : goal))
  }
  const on = (subgoal: Goal, index: number): HOL<Outcome> => apply(isList ? next[index]! : next, subgoal)
  if (subgoals.length === 1) return Effect.map(on(subgoals[0]!, 0), (only) => refine(outcome, [only]))
  return Effect.map(Effect.forEach(subgoals, on), (following) => refine(outcome, following))
}

/** Each step on all the subgoals of the one before. A step that is a list has one tactic for each subgoal, as `THENL`. */
export function THEN(first: Tactic, ...rest: Continuation[]): Tactic {
  return (goal) =>
    rest.reduce<HOL<Outcome>>(
      (sofar, next) => Effect.flatMap(sofar, (outcome) => continueWith(outcome, next, goal)),
      apply(first, goal),
    )
}

/** Fails unless there is one tactic for each subgoal, or no subgoal. */
export function THENL(first: Tactic, rest: readonly Tactic[]): Tactic {
  return THEN(first, rest)
}

/** The first tactic that succeeds. Each starts from the context as it was. A limit or an interruption ends the search. */
export function FIRST(tactics: readonly Tactic[]): Tactic {
  const from = (index: number, goal: Goal): HOL<Outcome> =>
    index === tactics.length - 1
      ? apply(tactics[index]!, goal)
      : orElse(apply(tactics[index]!, goal), () => from(index + 1, goal))
  return (goal) =>
    tactics.length === 0 ? Effect.fail(new TacticFailure("FIRST", "the list is empty", goal)) : from(0, goal)
}

export function ORELSE(...tactics: Tactic[]): Tactic {
  return FIRST(tactics)
}

export function TRY(tactic: Tactic): Tactic {
  return FIRST([tactic, ALL_TAC])
}

/** `REPEAT` ends in `LimitExceeded` after this many steps. */
const MOST_REPEATS = 100_000

/** Until it fails, on every subgoal that it makes. */
export function REPEAT(tactic: Tactic): Tactic {
  return (goal) =>
    Effect.gen(function* () {
      const tree: (Outcome | undefined)[] = []
      const open: Goal[] = []
      const pending = [goal]
      for (let next = pending.pop(); next !== undefined; next = pending.pop()) {
        if (tree.length - open.length >= MOST_REPEATS) {
          return yield* new LimitExceeded(`REPEAT: the tactic still succeeds after ${MOST_REPEATS} steps`)
        }
        const outcome = yield* orElse(apply(tactic, next), () => Effect.succeed(undefined))
        tree.push(outcome)
        if (outcome === undefined) open.push(next)
        else for (const subgoal of outcome.subgoals.toReversed()) pending.push(subgoal)
        yield* pause
      }
      return joinOutcomes(tree, open)
    })
}

export function EVERY(tactics: readonly Tactic[]): Tactic {
  return THEN(ALL_TAC, ...tactics)
}

export function MAP_EVERY<A>(tacticFor: (item: A) => Tactic, items: readonly A[]): Tactic {
  return EVERY(items.map((item) => (goal: Goal) => tacticFor(item)(goal)))
}

export function MAP_FIRST<A>(tacticFor: (item: A) => Tactic, items: readonly A[]): Tactic {
  return FIRST(items.map((item) => (goal: Goal) => tacticFor(item)(goal)))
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
  return (goal) =>
    Effect.filterOrFail(
      apply(tactic, goal),
      ({ subgoals }) => subgoals.length !== 1 || !sameGoal(subgoals[0]!, goal),
      (): HOLError => new TacticFailure("CHANGED_TAC", "the tactic changes nothing", goal),
    )
}
