import { expect, it } from "@effect/vitest"
import { ctxtBase, get, HOLLive, transaction } from "@effect-hol/core"
import {
  ExtState,
  extStates,
  getExt,
  getExtCtxt,
  getExtNow,
  initValue,
  modifyExt,
  newExtension,
  putExt,
} from "@effect-hol/ext"
import * as Effect from "effect/Effect"
import * as Layer from "effect/Layer"

const Count = newExtension<unknown>("Count", 1)
const test = (name, body) => it.effect(name, () => Effect.provide(Effect.gen(body), HOLLive))

test("an extension that was not written has its initial value", function* () {
  expect([initValue(Count), yield* getExt(Count), getExtCtxt(Count, ctxtBase), getExtNow(Count)]).toEqual([1, 1, 1, 1])
})

test("any value is read back, in each of the three ways", function* () {
  for (const value of [2, undefined, null, false, [[1], [2]]]) {
    yield* putExt(Count, value)
    for (const read of [yield* getExt(Count), getExtCtxt(Count, yield* get), getExtNow(Count)]) expect(read).toBe(value)
  }
})

test("modifyExt starts from the initial value, and changes nothing if the update throws", function* () {
  yield* modifyExt(Count, (count) => count + 1)
  const broken = modifyExt(Count, () => JSON.parse(""))
  for (const job of [broken, transaction(broken)]) expect((yield* Effect.flip(job))._tag).toBe("UnexpectedThrow")
  expect(yield* getExt(Count)).toBe(2)
})

test("two extensions of one name never see each other's values", function* () {
  const Namesake = newExtension("Count", "initial")
  yield* putExt(Count, 5)
  expect(yield* getExt(Namesake)).toBe("initial")
  yield* putExt(Namesake, "written")
  const states = [...extStates(yield* get), ExtState(Count, 6)]
  expect(states.map((state) => [state.name, state.cast(Count)?.value, state.cast(Namesake)?.value])).toEqual([
    ["Count", 5, undefined],
    ["Count", undefined, "written"],
    ["Count", 6, undefined],
  ])
})

test("ten thousand extensions keep their values, and an earlier context keeps its own", function* () {
  const extensions = Array.from({ length: 10_000 }, (_, index) => newExtension(`e${index}`, -1))
  const before = yield* get
  for (const [index, extension] of [...extensions.entries()].reverse()) yield* putExt(extension, index)
  const after = yield* get
  expect(extensions.every((each, index) => getExtCtxt(each, after) === index && getExtCtxt(each, before) === -1)).toBe(
    true,
  )
  expect(after.extensionNames).toEqual(extensions.map(({ name }) => name))
})

it.effect("an extension's Layer writes to the context under it", () =>
  Effect.gen(function* () {
    expect(yield* Effect.provide(getExt(Count), Layer.provideMerge(Count.layer(9), HOLLive))).toBe(9)
  }),
)
