import { expect, it } from "@effect/vitest"
import { aconv, mkVar } from "@effect-hol/kernel"
import * as S from "@effect-hol/syntax"
import { parseTypeIn, printType } from "@effect-hol/syntax"
import * as Effect from "effect/Effect"
import { after, context, parse, sameUpToTypeNames } from "./fixture.js"
import { generator } from "./generator.js"

const COUNT = Number(process.env.ROUND_TRIP_TERMS ?? 2000)

/** Gives the notations that never came up. */
async function roundTrip(within, seed, count) {
  const { term, below } = generator(seed)
  const unseen = new Set(["let ", "match ", "function", "if ", " | ", "[", '"', "\\(", "(:", '$$"', "#1", " + "])
  for (let index = 0; index < count; index++) {
    // The test runner must be answered now and then.
    if (index % 1000 === 0) await new Promise(setImmediate)
    const original = term()
    const showTypes = below(4) === 0
    const text = S.printTerm(within, original, { showTypes, unicode: below(4) === 0, width: [12, 80, 1e9][below(3)] })
    let failure: unknown
    try {
      if (!(showTypes ? aconv : sameUpToTypeNames)(S.parseTermIn(within, text), original))
        failure = "it is another term"
    } catch (thrown) {
      failure = thrown
    }
    if (failure) expect.fail(`term ${index}: ${text}\n${failure}`)
    for (const notation of unseen) if (text.includes(notation)) unseen.delete(notation)
  }
  return [...unseen]
}

it(`parses ${COUNT} printed terms back`, { timeout: 60_000 + 10 * COUNT }, async () => {
  expect(await roundTrip(context, 1, COUNT)).toEqual([])
})

it("parses printed terms back under unusual notation", { timeout: 60_000 + 10 * COUNT }, async () => {
  const changes = [
    S.prioritizeOverload("real"),
    S.overloadInterface("+", '#"*"'),
    S.overrideInterface("z", "CONS:num->num list->num list"),
    S.parseAsInfix("x", 14, "left"),
    S.parseAsInfix(",", 3, "left"),
    S.parseAsInfix("=", 30, "left"),
    S.parseAsInfix("COND", 0, "right"),
    S.parseAsPrefix("f"),
    S.parseAsPrefix("?"),
    S.parseAsBinder("y"),
    S.hideConstant("T"),
    S.hideConstant("!"),
    S.newTypeAbbrev("real", "num"),
  ]
  await roundTrip(after(Effect.all(changes)), 3, COUNT / 4)
})

it("parses printed types back", () => {
  const { type } = generator(2)
  for (let count = 0; count < 2000; count++) {
    const original = type(4)
    expect(parseTypeIn(context, printType(context, original, { width: 20, unicode: count % 2 === 0 }))).toBe(original)
  }
})

it("compares strictly enough to notice a lost type", () => {
  expect(sameUpToTypeNames(parse("(x:A), (y:B)"), parse("(x:C), (y:A)"))).toBe(true)
  expect(sameUpToTypeNames(parse("(x:A), (y:B)"), parse("(x:A), (y:A)"))).toBe(false)
  expect(sameUpToTypeNames(parse("x"), mkVar("x", parseTypeIn(context, "num")))).toBe(false)
})
