import { expect, it, vi } from "@effect/vitest"
import { attempt, mplus, pacer, spend, withBudget } from "@effect-hol/core"
import * as Effect from "effect/Effect"
import * as Fiber from "effect/Fiber"
import { messageOf, onBase } from "./support/monad.js"

const spending = (steps) =>
  Effect.sync(() => {
    for (let step = 0; step < steps; step++) spend()
  })
const endless = spending(Number.POSITIVE_INFINITY)
const STEPS = "LimitExceeded: the limit of 1000 steps was reached"

it.effect(
  "stops an endless loop by steps or by time, through alternation and forks",
  onBase(function* () {
    for (const job of [endless, mplus(endless, Effect.void), Effect.flatMap(Effect.fork(endless), Fiber.join)]) {
      expect(yield* messageOf(withBudget(job, { steps: 1000 }))).toBe(STEPS)
    }
    expect(yield* messageOf(withBudget(endless, { time: "10 millis" }))).toContain("the time limit of 0.01 s")
    yield* spending(5000)
  }),
)

it.effect("holds an outer limit over inner ones, however short their jobs", () =>
  Effect.gen(function* () {
    for (const inner of [endless, spending(3)]) {
      const job = Effect.forever(withBudget(inner, { steps: 1e9 }))
      expect(yield* messageOf(withBudget(job, { steps: 1000 }))).toBe(STEPS)
    }
  }),
)

it.effect("charges a job for no step spent before it, in this run or another", () =>
  Effect.gen(function* () {
    const job = withBudget(Effect.as(spending(100), "done"), { steps: 100 })
    for (let earlier = 0; earlier < 300; earlier += 50) {
      yield* attempt(() => spend(earlier))
      expect(yield* job).toBe("done")
    }
  }),
)

it.effect("refuses a limit that makes no sense", () =>
  Effect.gen(function* () {
    for (const budget of [{ steps: -1 }, { steps: Number.NaN }, { time: "soon" }]) {
      expect(yield* messageOf(withBudget(Effect.void, budget))).toMatch(
        /^HOLException: a budget's (steps|time) must be/,
      )
    }
  }),
)

it.live("a pacer lets a timeout through", () =>
  Effect.gen(function* () {
    const busy = Effect.zipRight(spending(1000), pacer())
    const loop = Effect.whileLoop({ while: () => true, body: () => busy, step: () => {} })
    expect((yield* Effect.flip(Effect.timeout(loop, "5 millis")))._tag).toBe("TimeoutException")
  }),
)

it.effect.each([
  [1, 16],
  [0, 1],
])("does not wait for a whole batch of slow steps, each spending %i", ([steps, most]) =>
  Effect.gen(function* () {
    let [now, taken] = [Date.now(), 0]
    const clock = vi.spyOn(Date, "now").mockImplementation(() => now)
    const slow = Effect.sync(() => {
      for (;;) {
        now += 60_000
        taken++
        spend(steps)
      }
    })
    const message = yield* messageOf(withBudget(slow, { time: "1 second" }))
    clock.mockRestore()
    expect(message).toContain("the time limit")
    expect(taken).toBeLessThanOrEqual(most)
  }),
)
