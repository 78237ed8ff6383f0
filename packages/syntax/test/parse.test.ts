import { describe, expect, it } from "@effect/vitest"
import { attempt, ctxtBase, LimitExceeded } from "@effect-hol/core"
import { withFlag } from "@effect-hol/flags"
import { aconv, boolType, frees, mkVar, mkVarType, typeVarsInTerm } from "@effect-hol/kernel"
import * as Syntax from "@effect-hol/syntax"
import { DEPTH_LIMIT, ParseError, parseTerm, parseTermIn, parseTypeIn, TypeClash, term, type } from "@effect-hol/syntax"
import * as Effect from "effect/Effect"
import * as Logger from "effect/Logger"
import { context, parse, print, run, thrownBy } from "./fixture.js"

const r = String.raw
const typeOf = (text) => parseTypeIn(context, text)

describe("notation", () => {
  it.each([
    [r`p /\ q \/ r ==> s <=> t`, r`(=) ((==>) ((\/) ((/\) p q) r) s) t`],
    ["a - b - c + d * e", "(+) ((-) ((-) a b) c) ((*) d e)"],
    ["a DELETE b INSERT c", "(INSERT) ((DELETE) a b) c"],
    ["~x = y", "(=) ((~) x) y"],
    ["--f x", "real_neg (f x)"],
    [r`p /\ !x y. q x /\ y`, r`(/\) p ((!) (\x. (!) (\y. (/\) (q x) y)))`],
    [r`∀x. ∃!y. ¬x ∧ y ∨ x ⇒ (λz. z) x ⇔ y`, r`!x. ?!y. ~x /\ y \/ x ==> (\z. z) x <=> y`],
    ["6 + 0x1 + 0b0", "NUMERAL (BIT0 (BIT1 (BIT1 _0))) + NUMERAL (BIT1 _0) + NUMERAL _0"],
    ["#1.50", "DECIMAL 150 100"],
    ["1 + if a then b else c + 2", "1 + COND a b (c + 2)"],
    ["[a,b; c]", "CONS (a,b) (CONS c NIL)"],
    ["{a, b}", "a INSERT b INSERT EMPTY"],
    ["(:num)", "UNIV:num->bool"],
    [r`"a\n"`, "[ASCII F T T F F F F T; ASCII F F F F T F T F]"],
    ['"é"', r`"\195\169"`],
    [r`\(x,y,x). y`, r`GABS (\f. !y x. GEQ (f (x,y,x)) y)`],
    [r`\_. x`, r`\y. x`],
    ["let x = 1 and y = x in x + y", r`LET (\x y. LET_END (x + y)) 1 x`],
    [r`let a,b = p in a /\ b`, r`LET (\(a,b). LET_END (a /\ b)) p`],
    ["{x + y | x < z}", r`GSPEC (\v. ?x. SETSPEC v (x < z) (x + y))`],
    ["{x + y | T}", r`GSPEC (\v. ?x y. SETSPEC v T (x + y))`],
    ["{x | p}", r`GSPEC (\v. ?x. SETSPEC v p x)`],
    ["{x + y | y | x < y}", r`GSPEC (\v. ?y. SETSPEC v (x < y) (x + y))`],
    [
      "match l with [] -> 0 | CONS h t when p -> h",
      r`_MATCH l (_SEQPATTERN (\i r. _UNGUARDED_PATTERN (GEQ [] i) (GEQ 0 r))
         (\i r. ?h t. _GUARDED_PATTERN (GEQ (CONS h t) i) p (GEQ h r)))`,
    ],
    ["function n -> SUC n", r`_FUNCTION (\i r. ?n. _UNGUARDED_PATTERN (GEQ n i) (GEQ (SUC n) r))`],
    ["\ufeffa // note\r\n + b", "a + b"],
    ["a <=_c b", "(<=_c) a b"],
  ])("reads %s", (text, meaning) => {
    expect(aconv(parse(text), parse(meaning))).toBe(true)
  })

  it.each([
    ["num#num->bool+A list^N", "((num,num)prod,(bool,((A)list,N)cart)sum)fun"],
    ["A^M^N", "((A,M)cart,N)cart"],
    [":string", "char list"],
    ["6", "1 tybit1 tybit0"],
    ["?1->?2", '($"?1",$"?2")fun'],
  ])("reads the type %s", (text, meaning) => {
    expect(typeOf(text)).toBe(typeOf(meaning))
  })
})

describe("inference", () => {
  it("resolves overloading by preference, and goes back when it must", () => {
    expect(parse("x + y").type).toBe(typeOf("num"))
    expect(parse("x + &1").type).toBe(typeOf("real"))
    expect(parse("x + [T]").type).toBe(typeOf("bool list"))
  })

  it("does not search unrelated overloads together", () => {
    const others = Array.from({ length: 60 }, (_, index) => `a${index} + b${index} = c${index}`)
    expect(frees(parse([`x + x = y`, ...others, "y = &1"].join(r` /\ `)))[0].type).toBe(typeOf("real"))
  })

  it("lets a binder hide a constant or another variable", () => {
    expect(parse(r`\T. T + 1`).type).toBe(typeOf("num->num"))
    expect(frees(parse(r`(!x. x) /\ x = 1`))).toEqual([mkVar("x", typeOf("num"))])
  })

  it("takes the types of given variables, unless the text differs", () => {
    const variables = [mkVar("x", typeOf("real"))]
    const warnings = []
    expect(parse("x + y", { variables }).type).toBe(typeOf("real"))
    expect(parse("x:bool", { variables, onWarning: (it) => warnings.push(it.reason) }).type).toBe(boolType)
    expect(warnings).toEqual(["the name x is used at two types: real and bool"])
    expect(parse("x", { type: boolType }).type).toBe(boolType)
  })

  it("never invents a type variable twice, or one that is written", () => {
    const terms = run(Effect.all([parseTerm("x", { onWarning() {} }), attempt(() => Syntax.termNow("x"))]))
    expect(terms.map((each) => each.type.name)).toEqual(["?1", "?2"])
    expect(typeVarsInTerm(parse("(x:?1), y")).map(({ name }) => name)).toEqual(["?1", "?2"])
  })

  it("logs invented types while the flag is on", () => {
    const logged = []
    const logger = Logger.replace(
      Logger.defaultLogger,
      Logger.make(({ message }) => logged.push(String(message))),
    )
    const quiet = withFlag(parseTerm("y"), Syntax.FlagWarnInventedTypes, false)
    run(Effect.provide(Effect.all([parseTerm("x"), quiet]), logger))
    expect(logged).toEqual(["line 1, column 1: inventing type variables: ?1\n  x\n  ^"])
  })
})

describe("templates", () => {
  it("splices terms, types and numbers", () => {
    const [n, body] = [parse("n:num"), parse("x < 2")]
    expect(print(run(term`\ ${n}. !x. ${body} /\ (y:${n.type}) = ${n} + ${7n}`))).toBe(r`\n. !x. x < 2 /\ y = n + 7`)
    expect(frees(run(term`!x. ${body}`))).toEqual([])
    expect(run(type`${n.type}->${"num"}`).range).toBe(mkVarType("num"))
  })

  it("takes a string as a name", () => {
    for (const name of ["T", r`p) \/ (T`, '"', "// x"]) expect(run(term`~${name}`).rand).toBe(mkVar(name, boolType))
  })

  it("refuses other splices", () => {
    for (const job of [term`${-1}`, term`${boolType}`, term`"${"a"}"`, term`${undefined}`, type`${parse("T")}`]) {
      expect(run(Effect.flip(job))).toBeInstanceOf(ParseError)
    }
  })
})

describe("errors", () => {
  it("shows the subterm and both types of a clash", () => {
    const error = thrownBy(() => parse("p /\\\r\n  SUC (1 < 2) = n", { start: { line: 10, column: 5 } }))
    expect(error).toBeInstanceOf(TypeClash)
    expect([error.actual, error.expected]).toEqual([boolType, typeOf("num")])
    expect(error.message).toBe(
      "line 11, column 7: `(1 < 2)` has the type bool, but num is needed here\n    SUC (1 < 2) = n\n        ^^^^^^^",
    )
  })

  it.each([
    ["", "column 1: expected a term, but the text ends"],
    ["f (a, b", "column 8: expected `)` for the `(` at line 1, column 3"],
    ["if a then b", "expected `else` for the `if`"],
    ["f ~x", "column 3: an argument that starts with the prefix `~` needs brackets"],
    ["!x y", "expected `.` after the bound variables"],
    ["a ) b", "expected the end of the term, but found `)`"],
    ['"abc', "never closed"],
    [r`"\q"`, "no such escape"],
    ["a § b", "U+00A7"],
    ["x:list", "the type list has arity 1, not 0"],
    ['#"nope"', "the constant nope"],
    ["x x", "`x` has the type ?1->?2, but ?1 is needed here"],
    ["x = [x]", "`[x]` has the type (?1)list, but ?1 is needed here"],
    [r`x = 1 /\ x`, "`x` has the type num, but bool is needed here"],
    ["T + F", "no meaning of `+` fits here, at the type bool->bool->bool"],
  ])("explains %s", (text, message) => {
    expect(run(Effect.flip(parseTerm(text))).message).toContain(message)
  })

  it("names the constant that notation lacks", () => {
    expect(thrownBy(() => parseTermIn(ctxtBase, "x = 1")).reason).toContain("the constant NUMERAL")
  })

  it("refuses nesting past the limit", () => {
    expect(parse(`${"(".repeat(DEPTH_LIMIT)}T${")".repeat(DEPTH_LIMIT)}`).name).toBe("T")
    expect(thrownBy(() => parse("(".repeat(DEPTH_LIMIT + 1)))).toBeInstanceOf(LimitExceeded)
    expect(thrownBy(() => typeOf("(".repeat(DEPTH_LIMIT + 1)))).toBeInstanceOf(LimitExceeded)
  })
})
