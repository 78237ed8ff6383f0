import { expect, it } from "@effect/vitest"
import { aconv, mkVar } from "@effect-hol/kernel"
import { parseTypeIn, printType } from "@effect-hol/syntax"
import { context, parse, print, sameUpToTypeNames } from "./fixture.js"
import { generator } from "./generator.js"

const COUNT = Number(process.env.ROUND_TRIP_TERMS ?? 2000)

it(`parses ${COUNT} printed terms back`, { timeout: 60_000 + 10 * COUNT }, () => {
  const { term, below } = generator(1)
  const notations = ["let ", "match ", "function", "if ", " | ", "[", '"', "\\(", "(:", '$$"', "#1", " + "]
  const unseen = new Set(notations)
  for (let count = 0; count < COUNT; count++) {
    const original = term()
    const showTypes = below(4) === 0
    const text = print(original, { showTypes, unicode: below(4) === 0, width: [12, 80, 1e9][below(3)] })
    const same = showTypes ? aconv : sameUpToTypeNames
    let failure: unknown
    try {
      if (!same(parse(text), original)) failure = "it is another term"
    } catch (thrown) {
      failure = thrown
    }
    if (failure) expect.fail(`term ${count}: ${text}\n${failure}`)
    for (const notation of unseen) if (text.includes(notation)) unseen.delete(notation)
  }
  expect([...unseen]).toEqual([])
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
