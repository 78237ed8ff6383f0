import { inspect } from "node:util"
import { describe, expect, it } from "@effect/vitest"
import * as core from "@effect-hol/core"
import { isRecording } from "@effect-hol/kernel"
import * as Console from "effect/Console"
import * as Effect from "effect/Effect"
import * as Layer from "effect/Layer"
import * as ManagedRuntime from "effect/ManagedRuntime"
import {
  append,
  Flag,
  getExt,
  Log,
  messageOf,
  newExtension,
  onBase,
  putExt,
  setBenignFlag,
  summary,
  summaryOf,
  untouched,
} from "./support/monad.js"

const { ctxtBase, evalHOLCtxt, execHOLCtxt, get, HOLLive, runHOLCtxt, tickTermCounter, tickTypeCounter } = core

const work = Effect.as(
  Effect.all([setBenignFlag(Flag), append(1), tickTermCounter, tickTermCounter, tickTypeCounter]),
  7,
)
const worked = { flag: true, log: [1], terms: 2, types: 1 }

describe("runners", () => {
  it.effect("give the result, the context or both, and leave the context passed in alone", () =>
    Effect.gen(function* () {
      const [result, context] = yield* runHOLCtxt(work, ctxtBase)
      expect([result, summaryOf(context)]).toEqual([7, worked])
      expect(yield* work.pipe(evalHOLCtxt(context))).toBe(7)
      const later = yield* work.pipe(execHOLCtxt(context))
      expect(summaryOf(later)).toEqual({ flag: true, log: [1, 1], terms: 4, types: 2 })
      expect([summaryOf(ctxtBase), summaryOf(context), Object.isFrozen(context)]).toEqual([untouched, worked, true])
    }),
  )

  it.effect("start afresh each time one effect is run, and inside another run", () =>
    Effect.gen(function* () {
      const once = evalHOLCtxt(tickTermCounter, ctxtBase)
      expect(yield* evalHOLCtxt(Effect.all([tickTermCounter, once, once, tickTermCounter]), ctxtBase)).toEqual([
        1, 1, 1, 2,
      ])
    }),
  )

  it.effect("refuse what is not a context", () =>
    Effect.gen(function* () {
      for (const fake of [undefined, {}, { ...ctxtBase }, Object.create(ctxtBase)]) {
        expect(yield* messageOf(evalHOLCtxt(work, fake))).toContain("runs against a HOLContext")
      }
    }),
  )
})

it.effect(
  "get gives a snapshot, which prints as its extensions' names",
  onBase(function* () {
    const before = yield* get
    yield* work
    yield* putExt(newExtension("Other", 0), 1)
    const after = yield* get
    expect([String(before), String(after), inspect(after)]).toEqual(["[]", "[Log, Other]", "[Log, Other]"])
    expect([summaryOf(before), yield* core.gets(summaryOf)]).toEqual([untouched, worked])
    expect(yield* messageOf(core.gets(() => JSON.parse("")))).toContain("UnexpectedThrow: SyntaxError")
  }),
)

it.effect(
  "offers no put, and nothing on the running context",
  onBase(function* () {
    const service = yield* core.HOLContext
    expect([Reflect.ownKeys(service), Reflect.ownKeys(Object.getPrototypeOf(service))]).toEqual([[], ["constructor"]])
    expect(
      Object.keys(core)
        .filter((name) => /^(put|set|modify)/.test(name))
        .sort(),
    ).toEqual(["modifyHOLRef", "putStrHOL", "putStrLnHOL"])
  }),
)

it.effect(
  "references are read, written and modified",
  onBase(function* () {
    const ref = yield* core.newHOLRef(1)
    yield* core.modifyHOLRef(ref, (value) => value + 1)
    expect(yield* core.readHOLRef(ref)).toBe(2)
    yield* core.writeHOLRef(ref, 5)
    expect(yield* messageOf(core.modifyHOLRef(ref, () => JSON.parse("")))).toContain("UnexpectedThrow")
    expect(yield* core.readHOLRef(ref)).toBe(5)
  }),
)

it.effect(
  "withRecording ends with its job, however that ends",
  onBase(function* () {
    expect(yield* core.withRecording(Effect.sync(isRecording))).toBe(true)
    yield* Effect.exit(core.withRecording(core.mzero))
    expect(isRecording()).toBe(false)
  }),
)

describe("output", () => {
  const speak = Effect.all([core.putStrHOL("a"), core.putStrLnHOL("b\nc"), core.putStrHOL("%s")])

  it.effect("goes to HOLOutput as it is, and is not rolled back", () =>
    Effect.gen(function* () {
      const written = []
      const job = core.mplus(Effect.zipRight(speak, core.mzero), Effect.void)
      const write = (text) => Effect.sync(() => written.push(text))
      yield* Effect.provideService(evalHOLCtxt(job, ctxtBase), core.HOLOutput, { write })
      expect(written).toEqual(["a", "b\nc\n", "%s"])
    }),
  )

  it.effect.each([
    ["a run", evalHOLCtxt(speak, ctxtBase)],
    ["a failed run", Effect.ignore(evalHOLCtxt(Effect.zipRight(speak, core.mzero), ctxtBase))],
    ["a Layer", Effect.provide(speak, HOLLive)],
  ])("otherwise goes to the console by lines, and the rest when it ends (%#)", ([, job]) =>
    Console.consoleWith((real) =>
      Effect.gen(function* () {
        const lines = []
        yield* Console.withConsole(job, { ...real, log: (line) => Effect.sync(() => lines.push(line)) })
        expect(lines).toEqual(["ab\nc", "%s"])
      }),
    ),
  )
})

describe("Layers", () => {
  it("share a context within a runtime, which isolated copies for each request", async () => {
    const runtime = ManagedRuntime.make(Layer.provideMerge(Log.layer(["start"]), HOLLive))
    const request = (item) => runtime.runPromise(core.isolated(Effect.zipRight(append(item), getExt(Log))))
    expect(await Promise.all([request("a"), request("b")])).toEqual([
      ["start", "a"],
      ["start", "b"],
    ])
    await runtime.runPromise(append("shared"))
    expect(await runtime.runPromise(getExt(Log))).toEqual(["start", "shared"])
    await runtime.dispose()
  })

  it.effect("are fresh each time they are provided, and shared by Layers built on them", () =>
    Effect.gen(function* () {
      const tick = Effect.provide(tickTermCounter, HOLLive)
      expect([yield* tick, yield* tick]).toEqual([1, 1])
      const both = Layer.merge(
        Layer.provideMerge(Log.layer([1]), HOLLive),
        Layer.provideMerge(Flag.layer(true), HOLLive),
      )
      expect(yield* Effect.provide(summary, both)).toEqual({ ...untouched, flag: true, log: [1] })
    }),
  )

  it.effect("start from any context", () =>
    Effect.gen(function* () {
      const context = yield* execHOLCtxt(work, ctxtBase)
      for (const layer of [core.theoryLayer, core.proofLayer]) {
        expect(yield* Effect.provide(summary, layer(context))).toEqual(worked)
      }
    }),
  )
})

describe.each([
  ["asProof", (job) => evalHOLCtxt(Effect.zipRight(append(0), core.asProof(job)), ctxtBase)],
  [
    "proofLayer",
    (job) => Effect.flatMap(execHOLCtxt(append(0), ctxtBase), (c) => Effect.provide(job, core.proofLayer(c))),
  ],
  ["proofOnly", (job) => Effect.provide(job, core.proofOnly(Layer.provideMerge(Log.layer([0]), HOLLive)))],
])("a proof computation under %s", (_, asProof) => {
  it.effect("cannot extend the theory, even with a Theory service of its own", () =>
    Effect.gen(function* () {
      const writes = [putExt(Log, []), append(1), core.checkpoint("Mine"), core.transaction(append(1))]
      for (const write of [...writes, Effect.provideService(append(1), core.Theory, {})]) {
        expect(yield* messageOf(asProof(write))).toMatch(/^NotInTheory: a proof computation cannot change/)
      }
    }),
  )

  it.effect("reads extensions, sets flags, ticks, and extends a private copy", () =>
    Effect.gen(function* () {
      const job = Effect.all([setBenignFlag(Flag), tickTermCounter, core.isolated(append(1))])
      expect(yield* asProof(Effect.zipRight(job, summary))).toEqual({ flag: true, log: [0], terms: 1, types: 0 })
    }),
  )
})

it.effect("checkpoints form a chain that computations can demand", () =>
  Effect.gen(function* () {
    const EqualCtxt = core.needsLibrary("Equal")
    const equal = yield* core.extendTheory("Equal", append("equal"), ctxtBase)
    const bool = yield* core.extendTheory("Bool", Effect.zipRight(EqualCtxt, core.checkpoint("Equal")), equal)
    expect(ctxtBase.thry).toBe(core.BaseThry)
    expect(bool.thry).toEqual(core.ExtThry("Bool", core.ExtThry("Equal", core.BaseThry)))
    expect(yield* evalHOLCtxt(core.whenLoaded("Equal", getExt(Log)), bool)).toEqual(["equal"])
    const undone = core.mplus(Effect.zipRight(core.checkpoint("Equal"), core.mzero), EqualCtxt)
    for (const job of [Effect.zipRight(core.BaseCtxt, EqualCtxt), core.whenLoaded("Equal", Effect.void), undone]) {
      expect(yield* messageOf(evalHOLCtxt(job, ctxtBase))).toContain(
        "LibraryNotLoaded: the library Equal is not loaded",
      )
    }
  }),
)
