import { expect, it } from "vitest"
import { tokensOf } from "../dist/model/tokens.js"

const ofKind = (text, wanted) => tokensOf(text).flatMap(({ kind, text }) => (kind === wanted ? [text] : []))

it("tells code, terms, strings and nested comments apart", () => {
  const text = 'let x = (* a (* ` *) "*)" *) f "\\"`" \'"\' `!n. (*) THEN` THEN ARITH_TAC'
  expect(ofKind(text, "comment").join("")).toBe('(* a (* ` *) "*)" *)')
  expect(ofKind(text, "string").join("")).toBe('"\\"`"\'"\'')
  expect(ofKind(text, "term").join("")).toBe("n. (*) THEN")
  expect(["keyword", "logic", "tactical", "tactic"].map((kind) => ofKind(text, kind))).toEqual([
    ["let"],
    ["!"],
    ["THEN"],
    ["ARITH_TAC"],
  ])
})
