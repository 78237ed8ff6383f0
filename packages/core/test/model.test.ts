import { expect, it } from "@effect/vitest"
import {
  catchHOL,
  ctxtBase,
  fail,
  HOLException,
  isolated,
  mplus,
  mzero,
  runHOLCtxt,
  tickTermCounter,
  tickTypeCounter,
} from "@effect-hol/core"
import * as Effect from "effect/Effect"
import * as Either from "effect/Either"
import * as fc from "effect/FastCheck"
import {
  append,
  Flag,
  Log,
  onBase,
  putExt,
  setBenignFlag,
  summary,
  summaryOf,
  unsetBenignFlag,
  untouched,
  withFlag,
} from "./support/monad.js"

// A program is an effect beside its meaning: a pure function from a state to a result and a state, or to an error.
const step = (name, effect, change, result = (_) => null) => ({
  name,
  effect: Effect.map(effect, (value) => value ?? null),
  pure: (state) => Either.right([result(change(state)), change(state)]),
})
const steps = [
  step("set", setBenignFlag(Flag), (state) => ({ ...state, flag: true })),
  step("unset", unsetBenignFlag(Flag), (state) => ({ ...state, flag: false })),
  step("clear", putExt(Log, []), (state) => ({ ...state, log: [] })),
  ...[1, 2].map((item) => step(`append ${item}`, append(item), (state) => ({ ...state, log: [...state.log, item] }))),
  step(
    "term",
    tickTermCounter,
    (state) => ({ ...state, terms: state.terms + 1 }),
    (state) => state.terms,
  ),
  step(
    "type",
    tickTypeCounter,
    (state) => ({ ...state, types: state.types + 1 }),
    (state) => state.types,
  ),
  step(
    "get",
    summary,
    (state) => state,
    (state) => state,
  ),
  { name: "fail", effect: fail("failed"), pure: () => Either.left("failed") },
]
const sequence = (first, second) => ({
  name: `(${first.name}; ${second.name})`,
  effect: Effect.zip(first.effect, second.effect),
  pure: (state) =>
    Either.flatMap(first.pure(state), ([a, next]) => Either.map(second.pure(next), ([b, last]) => [[a, b], last])),
})
const caught = (job, handler) => ({
  name: `(${job.name} catch ${handler.name})`,
  effect: catchHOL(job.effect, HOLException, () => handler.effect),
  pure: (state) => Either.orElse(job.pure(state), () => handler.pure(state)),
})
const flagged = (job, flag) => ({
  name: `withFlag ${flag} ${job.name}`,
  effect: withFlag(job.effect, Flag, flag),
  pure: (state) => Either.map(job.pure({ ...state, flag }), ([a, next]) => [a, { ...next, flag: state.flag }]),
})
const apart = (job) => ({
  name: `isolated ${job.name}`,
  effect: isolated(job.effect),
  pure: (state) => Either.map(job.pure(state), ([a]) => [a, state]),
})

function programs(depth) {
  const leaf = fc.constantFrom(...steps)
  if (depth === 0) return leaf
  const part = programs(depth - 1)
  const of = (make, ...parts) => fc.tuple(...parts).map((values) => make(...values))
  const sequences = of(sequence, part, part)
  const catches = of(caught, part, part)
  return fc.oneof(
    leaf,
    sequences,
    sequences,
    sequences,
    catches,
    catches,
    of(flagged, part, fc.boolean()),
    of(apart, part),
  )
}

const named = (depth) => programs(depth).map((program) => ({ ...program, [fc.toStringMethod]: () => program.name }))

function outcome(effect) {
  const run = Effect.mapBoth(runHOLCtxt(effect, ctxtBase), {
    onFailure: (error) => error.message,
    onSuccess: ([result, context]) => [result, summaryOf(context)],
  })
  return Either.merge(Effect.runSync(Effect.either(run)))
}

it("random programs agree with a pure state model", () => {
  const agrees = ({ effect, pure }) => void expect(outcome(effect)).toEqual(Either.merge(pure(untouched)))
  fc.assert(fc.property(named(6), agrees), { seed: 1, numRuns: 1000 })
})

it("obeys the laws of a monad with alternation", () => {
  const laws = ({ effect: m }, { effect: n }, { effect: o }) => {
    const same = (left, right) => expect(outcome(left)).toEqual(outcome(right))
    const [f, g] = [n, o].map((job) => (value) => Effect.zipRight(append(value), job))
    same(Effect.flatMap(Effect.succeed(3), f), f(3))
    same(Effect.flatMap(m, Effect.succeed), m)
    same(m.pipe(Effect.flatMap(f), Effect.flatMap(g)), m.pipe(Effect.flatMap((value) => Effect.flatMap(f(value), g))))
    same(Effect.flatMap(mzero, f), mzero)
    same(mplus(mzero, m), m)
    same(mplus(m, fail("failed")), m)
    same(mplus(mplus(m, n), o), mplus(m, mplus(n, o)))
    same(mplus(Effect.zipRight(m, mzero), n), n)
  }
  fc.assert(fc.property(named(3), named(3), named(3), laws), { seed: 2, numRuns: 100 })
})

it.effect(
  "runs a million operations in sequence",
  onBase(function* () {
    const count = (left) => (left === 0 ? tickTermCounter : Effect.flatMap(tickTermCounter, () => count(left - 1)))
    expect(yield* count(1_000_000)).toBe(1_000_001)
  }),
)

it.effect(
  "nests catchHOL 10,000 deep, committing or rolling back",
  onBase(function* () {
    const nest = (depth, innermost) =>
      depth === 0
        ? innermost
        : catchHOL(
            Effect.flatMap(Effect.zipRight(tickTermCounter, putExt(Log, [depth])), () => nest(depth - 1, innermost)),
            HOLException,
            Effect.fail,
          )
    yield* Effect.flip(nest(10_000, mzero))
    expect(yield* summary).toEqual(untouched)
    yield* nest(10_000, Effect.void)
    expect(yield* summary).toEqual({ ...untouched, log: [1], terms: 10_000 })
  }),
)
