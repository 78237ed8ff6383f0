import { inspect } from "node:util"
import { describe, expect, it } from "@effect/vitest"
import { ctxtBase, LimitExceeded } from "@effect-hol/core"
import { withFlag } from "@effect-hol/flags"
import {
  ASSUME,
  boolType,
  defineConstant,
  mkAbs,
  mkComb,
  mkEq,
  mkFunType,
  mkVar,
  mkVarType,
  REFL,
  TRANS,
} from "@effect-hol/kernel"
import * as Syntax from "@effect-hol/syntax"
import { parseSequentIn, parseTermIn, printTerm, printTheorem, show } from "@effect-hol/syntax"
import { adoptConstant } from "@effect-hol/theory/internal"
import { after, context, parse, print, run, sameUpToTypeNames, thrownBy } from "./fixture.js"

const r = String.raw
const A = mkVarType("A")
const [first, second] = ["T", "F"].map((body) => defineConstant("c", parse(body)).theorem)

describe("printing", () => {
  it.each([
    r`!m n. m < n \/ (?p. m = n + p) <=> ~(m = 0) /\ ~P m`,
    "(m + n) - p - q",
    "f (~x) y",
    "~ ~p",
    r`\x (y,z). b`,
    "(let x = 1 in x) + x",
    "let (a,b) = p and c = 2 in a + c",
    "-- &1 + --(x * &(n + 1))",
    "(x:real) + y",
    "!(x:bool) y. P x y",
    "((=):num->num->bool)",
    "NUMERAL (BIT1 (BIT0 _0))",
    "123456789012345678901234567890",
    "#0.05",
    r`"a\"\n\200"`,
    "([]:(char)list)",
    "{(1,2), (3,4)}",
    "{x,y | x < y}",
    "{x + y | x | x < y}",
    "(:A) = s",
    "CONS 1 t",
    "match l with [] -> (function 0 -> 1) | CONS h t when h < 2 -> SUC",
    "if p then 1 else if q then 2 else 3",
    "!(<<). x << y",
    r`$"T" /\ T /\ $"|-" /\ $"a b"`,
    '#"let" (x:2)',
    '($$"x":A),($$"x":B)',
    r`\_. x$1`,
  ])("leaves text %# as it is", (text) => {
    expect(print(parse(text))).toBe(text)
  })

  it("renames a binder that would capture a name", () => {
    const x = mkVar("x", A)
    expect(print(mkAbs(x, mkComb(mkVar("x", mkFunType(A, boolType)), x)))).toBe(r`\x'. (x:A->bool) x'`)
    expect(print(mkAbs(mkVar("T", A), parse("T")))).toBe(r`\T'. T`)
  })

  it("tells a stale or unknown constant from the current one", () => {
    const branch = after(adoptConstant(first.lhs))
    expect(printTerm(branch, first.lhs)).toBe("c")
    for (const text of [printTerm(branch, second.lhs), printTerm(context, second.lhs)]) {
      expect(text).toMatch(/^#"c( \(stale \d+\))?"$/)
    }
    expect(thrownBy(() => parseTermIn(branch, printTerm(branch, second.lhs)))._tag).toBe("ParseError")
  })

  it("follows the flags", () => {
    const term = parse(r`!x:A. ~p /\ x = y`)
    expect(run(withFlag(show(term), Syntax.FlagUnicode, true))).toBe("∀x. ¬p ∧ x = y")
    expect(run(withFlag(show(term), Syntax.FlagShowTypes, true))).toBe(r`!(x:A). ~(p:bool) /\ x = (y:A)`)
  })

  it("breaks lines to the width", () => {
    const term = parse(r`!first second. first < second /\ P first second ==> (?third. first + third = second)`)
    expect(print(term, { width: 30 }).split("\n")).toEqual([
      "!first second.",
      "  first < second /\\",
      "  P first second ==>",
      "  (?third.",
      "     first + third = second)",
    ])
  })

  it("prints sequents that parse back", () => {
    const text = "(a,b = c), (!x. x), p |- q"
    expect(printTheorem(context, parseSequentIn(context, text))).toBe(text)
  })

  const DEEP = 10_000
  it.each([
    ["a conjunction", Array.from({ length: DEEP }, (_, index) => `p${index}`).join(r` /\ `)],
    ["a list", `[${"x;".repeat(DEEP)}x]`],
    ["applications", `${"SUC (".repeat(DEEP)}x${")".repeat(DEEP)}`],
    ["binders", `${r`\x. `.repeat(DEEP)}x`],
    ["a type", `${"[".repeat(DEEP)}x${"]".repeat(DEEP)} = ([]:num${" list".repeat(DEEP)})`],
  ])("takes %s of size 10,000", (_, text) => {
    const term = parse(text)
    expect(sameUpToTypeNames(parse(print(term, { width: 80 })), term)).toBe(true)
  })

  it("breaks the lines of a long text as it does those of a short one", () => {
    const clause = "SUC (SUC m) < n + 1"
    const term = parse(Array(500).fill(clause).join(r` /\ `))
    expect(print(term, { width: 22 }).split("\n")).toEqual([...Array(499).fill(`${clause} /\\`), clause])
    expect(print(term, { width: 100_000 })).not.toContain("\n")
    expect(print(term, { width: Number.POSITIVE_INFINITY })).not.toContain("\n")
  })
})

describe("display", () => {
  it("uses the notation outside any context", () => {
    const theorem = ASSUME(parse(r`!n. 0 < n /\ [n] = l`))
    const text = r`(!n. 0 < n /\ [n] = l) |- !n. 0 < n /\ [n] = l`
    expect([`${theorem}`, inspect(theorem), Syntax.showNow(theorem)]).toEqual([text, text, text])
  })

  it("cuts exponential terms and types short", () => {
    let [term, type] = [parse("T"), boolType]
    for (let count = 0; count < 200; count++) [term, type] = [mkEq(term, term), mkFunType(type, type)]
    for (const value of [term, type, REFL(mkVar("x", type)), mkVar("x".repeat(1e6), A)]) {
      expect(String(value).length).toBeLessThan(20_000)
    }
    expect(`${term}`).toContain("...")
    expect(run(show(type))).toContain("...")
    expect(thrownBy(() => printTerm(ctxtBase, term))).toBeInstanceOf(LimitExceeded)
  })

  it("shows how the culprits of an error differ", () => {
    expect(
      thrownBy(() => TRANS(REFL(first.lhs), REFL(second.lhs)))
        .message.split("\n  ")
        .slice(1),
    ).toEqual(["c", '#"c (2)"', "where c is defined as T", 'where #"c (2)" is defined as F'])
    const [x, other] = [mkVar("x", A), mkVar("x", mkVarType("B"))]
    expect(thrownBy(() => TRANS(REFL(x), REFL(other))).message).toContain("(x:A)\n  (x:B)")
  })
})
