import { expect, it } from "@effect/vitest"
import { phraseSpans } from "@effect-hol/script"

const phrases = (text, start) => [...phraseSpans(text, start)].map(({ from, to }) => text.slice(from, to))

it("finds phrases, and no end of one in a comment, string or quotation", () => {
  const text = '(* ;; *) a ";;";; ;; b `x ;; y`;;\nc (* last *)'
  expect(phrases(text)).toEqual(['a ";;";;', "b `x ;; y`;;", "c (* last *)"])
  expect([...phraseSpans(text)].map(({ isClosed }) => isClosed)).toEqual([true, true, false])
  expect(phrases(text, text.indexOf("\n"))).toEqual(["c (* last *)"])
  expect(phrases("a;; (* only a comment *)", 3)).toEqual([])
})
