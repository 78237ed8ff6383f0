import { describe, expect, it } from "@effect/vitest"
import { catchHOL, HOLError, HOLException, mplus, mzero, tickTermCounter, transaction } from "@effect-hol/core"
import { tickTermCounterNow } from "@effect-hol/core/internal"
import * as Effect from "effect/Effect"
import * as Exit from "effect/Exit"
import * as Fiber from "effect/Fiber"
import { Random, seeds } from "../../kernel/test/support/random.js"
import {
  append,
  Flag,
  getExt,
  Log,
  messageOf,
  modifyExt,
  newExtension,
  onBase,
  putExt,
  setBenignFlag,
  summary,
  untouched,
} from "./support/monad.js"

/** Forks `around` of a job that runs `before` and then waits. The effect given back lets it run `after`, and joins. */
function* paused(around, before, after = Effect.void) {
  const [reached, released] = [yield* Effect.makeLatch(), yield* Effect.makeLatch()]
  const fiber = yield* Effect.forkDaemon(around(Effect.all([before, reached.open, released.await, after])))
  yield* reached.await
  return { fiber, finish: Effect.zipRight(released.open, Fiber.join(fiber)) }
}
const tried = (job) => mplus(job, Effect.void)

it.effect.each(seeds(16))("loses no committed write, keeps no other, and repeats no tick (seed %i)", (seed) =>
  onBase(function* () {
    const random = new Random(seed)
    let made = 0
    /** Gives the writes that it made and that are not yet rolled back, each with a tick. */
    const job = (depth) => {
      const pause = Effect.all(seeds(random.below(3)).map(() => Effect.yieldNow()))
      if (depth === 0) {
        const id = made++
        return Effect.map(Effect.all([tickTermCounter, pause, append(id)]), ([tick]) => [{ id, tick }])
      }
      const parts = seeds(3).map(() => job(depth - 1))
      const all = Effect.map(Effect.all(parts, { concurrency: random.pick([1, 3]) }), (results) => results.flat())
      const ending = Effect.zipRight(pause, random.oneIn(4) ? mzero : Effect.void)
      return random.oneIn(4) ? all : mplus(Effect.zipLeft(all, ending), Effect.succeed([]))
    }
    const together = Effect.all(
      seeds(4).map(() => job(3)),
      { concurrency: "unbounded" },
    )
    // Few operations between yields switch fibers inside the context's own operations too. Far fewer make no progress.
    const kept = (yield* Effect.withMaxOpsBeforeYield(together, 20 + seed)).flat()
    const { log, terms } = yield* summary
    expect(log.toSorted()).toEqual(kept.map(({ id }) => id).sort())
    expect(new Set(kept.map(({ tick }) => tick).filter((tick) => tick <= terms)).size).toBe(kept.length)
  })(),
)

it.effect(
  "a rollback undoes nobody else's write or tick",
  onBase(function* () {
    const { finish } = yield* paused(tried, Effect.all([append("lost"), tickTermCounter]), mzero)
    yield* Effect.all([append("kept"), setBenignFlag(Flag), tickTermCounter])
    yield* finish
    expect(yield* summary).toEqual({ flag: true, log: ["kept"], terms: 2, types: 0 })
  }),
)

it.effect(
  "a job sees its start and its own writes, and others see those when it commits",
  onBase(function* () {
    const Other = newExtension("Other", 0)
    const { finish } = yield* paused(transaction, Effect.all([append("job"), putExt(Other, 1)]), getExt(Log))
    yield* append("outside")
    expect([yield* getExt(Log), yield* getExt(Other)]).toEqual([["outside"], 0])
    expect((yield* finish).at(-1)).toEqual(["job"])
    expect([yield* getExt(Log), yield* getExt(Other)]).toEqual([["outside", "job"], 1])
  }),
)

it.effect(
  "an update that no longer applies at commit fails the whole job",
  onBase(function* () {
    const claim = modifyExt(Log, (items) => {
      if (items.length > 0) throw new HOLException("taken")
      return ["claimed"]
    })
    const { finish } = yield* paused(transaction, Effect.all([setBenignFlag(Flag), claim]))
    yield* claim
    expect(yield* messageOf(finish)).toBe("HOLException: taken")
    expect(yield* summary).toEqual({ ...untouched, log: ["claimed"] })
  }),
)

it.effect(
  "keeps a tick made inside an update",
  onBase(function* () {
    yield* modifyExt(Log, () => [tickTermCounterNow()])
    expect([yield* getExt(Log), yield* tickTermCounter]).toEqual([[1], 2])
  }),
)

describe.each([
  ["commits", Effect.void, ["job", "early", "late"]],
  ["rolls back", mzero, ["late"]],
])("a fiber that outlives a job that %s", (_, ending, log) => {
  it.effect(
    "shares the job's fate until then, and writes to the context afterwards",
    onBase(function* () {
      const children = []
      const job = Effect.gen(function* () {
        yield* append("job")
        children.push(yield* paused((body) => body, append("early"), append("late")))
        yield* ending
      })
      yield* tried(job)
      yield* children[0].finish
      expect(yield* getExt(Log)).toEqual(log)
    }),
  )
})

it.effect(
  "interruption rolls a job back, and no handler runs",
  onBase(function* () {
    const around = (job) => tried(catchHOL(job, HOLError, () => append("handled")))
    const { fiber } = yield* paused(around, Effect.all([append("lost"), tickTermCounter]))
    expect(Exit.isInterrupted(yield* Fiber.interrupt(fiber))).toBe(true)
    expect(yield* summary).toEqual(untouched)
  }),
)

it.effect(
  "a job interrupted at any moment leaves all of its writes or none",
  onBase(function* () {
    const seen = new Set()
    for (const turns of seeds(60)) {
      yield* putExt(Log, [])
      const job = transaction(Effect.all([append(1), transaction(append(2)), append(3)]))
      const fiber = yield* Effect.fork(Effect.withMaxOpsBeforeYield(job, 16))
      for (const _ of seeds(turns)) yield* Effect.yieldNow()
      yield* Fiber.interrupt(fiber)
      seen.add(String(yield* getExt(Log)))
    }
    expect([...seen]).toEqual(["", "1,2,3"])
  }),
)
