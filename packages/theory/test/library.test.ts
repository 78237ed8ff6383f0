import { spawnSync } from "node:child_process"
import { readFileSync } from "node:fs"
import { createRequire } from "node:module"
import { dirname, join } from "node:path"
import { fileURLToPath } from "node:url"
import { expect, it } from "@effect/vitest"
import { currentThry, evalHOLCtxt, get, HOLLive, libraryNames } from "@effect-hol/core"
import { restoreContext, saveContext } from "@effect-hol/ext"
import * as K from "@effect-hol/kernel"
import { axioms, constants, defineAs, defineLibrary, getTheorem, nameTheorem } from "@effect-hol/theory"
import * as Deferred from "effect/Deferred"
import * as Effect from "effect/Effect"
import * as Fiber from "effect/Fiber"
import * as Layer from "effect/Layer"
import { diamond, p, truth, Visits, visits } from "./support.js"

const test = (name, body) => it.effect(name, () => Effect.provide(Effect.gen(body), HOLLive))
const loaded = Effect.map(currentThry, libraryNames)

test("loads a diamond's root once", function* () {
  const { runs, Left, Top } = diamond()
  expect((yield* Effect.flip(Top))._tag).toBe("LibraryNotLoaded")
  const exports = yield* Top.load
  expect(yield* Top.load).toBe(exports)
  expect(yield* Top).toBe(exports)
  const order = ["Root", "Left", "Right", "Top"]
  expect([runs, yield* loaded, libraryNames(Top.checkpoint)]).toEqual([order, order, order])
  expect(yield* getTheorem("lemma")).toBe((yield* Left).lemma)
})

test("loads a shared library once for fibers side by side", function* () {
  const { runs, Left, Right, Top } = diamond()
  yield* Effect.all([Left.load, Right.load, Top.load, Left.load], { concurrency: "unbounded" })
  expect([runs.toSorted(), (yield* visits).length]).toEqual([["Left", "Right", "Root", "Top"], 4])
})

it.effect("gives merged Layers one context, closed to extension", () =>
  Effect.gen(function* () {
    const { runs, Left, Right } = diamond()
    const program = Effect.all([Left, Right, Effect.flip(defineAs("c", truth))])
    const [left, right, error] = yield* Effect.provide(program, Layer.merge(Left.layer, Right.layer))
    expect([left.lemma.concl.name, right.lemma.concl.name, error._tag, runs.length]).toEqual([
      "left",
      "right",
      "NotInTheory",
      3,
    ])
    expect((yield* Effect.provide(defineAs("c", truth), Left.theoryLayer)).lhs.name).toBe("c")
  }),
)

test("leaves nothing behind when a load fails or is interrupted", function* () {
  const { Root } = diamond()
  const Broken = defineLibrary("Broken", [Root], function* () {
    return K.TRANS(yield* defineAs("c", truth), K.ASSUME(p))
  })
  expect((yield* Effect.flip(Broken.load))._tag).toBe("RuleError")
  const started = yield* Deferred.make()
  const Stuck = defineLibrary("Stuck", [Root], function* () {
    yield* Effect.zipRight(Deferred.succeed(started, undefined), Effect.never)
  })
  const fiber = yield* Effect.fork(Stuck.load)
  yield* Effect.zipRight(Deferred.await(started), Fiber.interrupt(fiber))
  expect([yield* loaded, (yield* constants).length, (yield* get).termCounter, K.isRecording()]).toEqual([
    [],
    1,
    0,
    false,
  ])
  yield* Root.load
  expect(yield* loaded).toEqual(["Root"])
})

test("tells apart two libraries of one name", function* () {
  yield* diamond().Root.load
  const { Root } = diamond()
  expect([(yield* Effect.flip(Root.load))._tag, (yield* Effect.flip(Root))._tag]).toEqual([
    "NameClash",
    "LibraryNotLoaded",
  ])
})

test("gives a restored context's exports without running the library", function* () {
  yield* diamond().Top.load
  yield* nameTheorem("CHEAT", K.assertAxiom(p))
  const restored = yield* restoreContext(yield* saveContext(yield* get), { extensions: [Visits] })
  const { runs, Root, Top } = diamond()
  const [{ BOTH }, { box }, asserted] = yield* evalHOLCtxt(Effect.all([Top.load, Root, axioms]), restored)
  expect([BOTH.lhs.name, BOTH.rhs.name, box.absRep.lhs.type.name, runs]).toEqual(["left", "right", "box", []])
  // The signature never knew of this axiom, but a stored proof asserts it.
  expect(asserted.map(({ concl }) => concl.name)).toEqual(["p"])
})

it.effect("opens a theory saved in version 1", () =>
  Effect.gen(function* () {
    const restored = yield* restoreContext(readFileSync(new URL("fixtures/version-1.ehol", import.meta.url)))
    const [{ lemma }, named, all] = yield* evalHOLCtxt(
      Effect.all([diamond().Left, getTheorem("lemma"), constants]),
      restored,
    )
    expect([lemma.concl.name, named === lemma, all.map(({ name }) => name)]).toEqual([
      "left",
      true,
      ["=", "T", "box", "left", "unbox"],
    ])
  }),
)

it("states its constraints in types", () => {
  const tsc = join(dirname(createRequire(import.meta.url).resolve("typescript/package.json")), "bin/tsc")
  const project = fileURLToPath(new URL("types", import.meta.url))
  const { status, stdout } = spawnSync(process.execPath, [tsc, "-p", project], { encoding: "utf8" })
  expect({ status, stdout }).toEqual({ status: 0, stdout: "" })
})
