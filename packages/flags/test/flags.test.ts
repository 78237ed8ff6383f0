import { describe, expect, it } from "@effect/vitest"
import { ctxtBase, execHOLCtxt, get, HOLLive, mplus, mzero, transaction } from "@effect-hol/core"
import {
  FlagDebug,
  getBenignFlag,
  getBenignFlagCtxt,
  initFlagValue,
  newFlag,
  setBenignFlag,
  unsetBenignFlag,
  withFlag,
} from "@effect-hol/flags"
import * as Config from "effect/Config"
import * as ConfigProvider from "effect/ConfigProvider"
import * as Effect from "effect/Effect"
import * as Fiber from "effect/Fiber"
import * as Layer from "effect/Layer"

const Loud = newFlag("LOUD", false)
const loud = getBenignFlag(Loud)

describe("flags", () => {
  it("have their initial values in ctxtBase, where debugging is on", () => {
    expect([FlagDebug, Loud].map((flag) => getBenignFlagCtxt(flag, ctxtBase))).toEqual([true, false])
    expect([FlagDebug, Loud].map(initFlagValue)).toEqual([true, false])
  })

  it.effect("are set and unset apart from a namesake, and are no extensions", () =>
    Effect.gen(function* () {
      const context = yield* execHOLCtxt(Effect.all([setBenignFlag(Loud), unsetBenignFlag(FlagDebug)]), ctxtBase)
      const flags = [Loud, newFlag("LOUD", false), FlagDebug]
      expect(flags.map((flag) => getBenignFlagCtxt(flag, context))).toEqual([true, false, false])
      expect(String(context)).toBe("[]")
    }),
  )
})

describe("a flag's Layer", () => {
  const under = (layer, settings = {}) =>
    Effect.provide(loud, Layer.provideMerge(layer, HOLLive)).pipe(
      Effect.withConfigProvider(ConfigProvider.fromJson(settings)),
    )

  it.effect("takes a value, the setting of the flag's name, or any Config", () =>
    Effect.gen(function* () {
      expect(yield* under(Loud.layer(true))).toBe(true)
      expect(yield* under(Loud.layerConfig(), { LOUD: "yes" })).toBe(true)
      expect(yield* under(Loud.layerConfig(Config.boolean("NOISE")), { NOISE: "true" })).toBe(true)
    }),
  )

  it.effect("leaves the flag alone without a setting, and fails on a bad one", () =>
    Effect.gen(function* () {
      expect(yield* under(Layer.provideMerge(Loud.layerConfig(), Loud.layer(true)))).toBe(true)
      expect(String(yield* Effect.flip(under(Loud.layerConfig(), { LOUD: "very" })))).toMatch(/LOUD.*very/)
    }),
  )
})

describe("withFlag", () => {
  const test = (name, body) => it.effect(name, () => Effect.provide(Effect.gen(body), HOLLive))

  test("nests, shows in get, and ends with its job however that ends", function* () {
    const inner = withFlag(Effect.all([loud, loud.pipe(withFlag(Loud, false)), loud, get]), Loud, true)
    const [before, nested, after, context] = yield* inner
    expect([before, nested, after, getBenignFlagCtxt(Loud, context)]).toEqual([true, false, true, true])
    for (const ending of [Effect.void, mzero, Effect.interrupt]) {
      yield* Effect.exit(withFlag(Effect.zipRight(setBenignFlag(Loud), ending), Loud, true))
      expect(yield* loud).toBe(false)
    }
  })

  test("keeps the job's writes to other flags, and rolls back its own", function* () {
    const undone = mplus(Effect.zipRight(unsetBenignFlag(Loud), mzero), loud)
    expect(yield* transaction(withFlag(Effect.zipRight(unsetBenignFlag(FlagDebug), undone), Loud, true))).toBe(true)
    expect([yield* loud, yield* getBenignFlag(FlagDebug)]).toEqual([false, false])
  })

  test("is private to each of several parallel jobs, and undoes no write from outside", function* () {
    const watch = Effect.replicateEffect(Effect.zipRight(Effect.yieldNow(), loud), 2)
    const jobs = [withFlag(watch, Loud, false), withFlag(watch, Loud, true), setBenignFlag(Loud)]
    const [quiet, noisy] = yield* Effect.all(jobs, { concurrency: "unbounded" })
    expect([...quiet, ...noisy, yield* loud]).toEqual([false, false, true, true, true])
  })

  test("stays with a fiber that outlives the job", function* () {
    const released = yield* Effect.makeLatch()
    const fiber = yield* withFlag(Effect.fork(released.whenOpen(loud)), Loud, true)
    yield* released.open
    expect([yield* Fiber.join(fiber), yield* loud]).toEqual([true, false])
  })
})
