import { describe, expect, it } from "@effect/vitest"
import { attempt, withBudget } from "@effect-hol/core"
import { aconv } from "@effect-hol/kernel"
import { hol, prove, REWRITE_CONV, REWRITE_TAC, THENC, TRUTH } from "@effect-hol/logic"
import * as Numbers from "@effect-hol/math"
import { destNumeral, termNow } from "@effect-hol/syntax"
import { theoremNow } from "@effect-hol/theory"
import * as Effect from "effect/Effect"
import { failureOf, now, run, seeded } from "./arithmetic-support.js"

const { NUM_REDUCE_CONV, NUM_NORMALIZE_CONV, NUM_RING } = Numbers
const byName = new Map(Object.entries(Numbers))

/** Checks that the conversion proves just `⊢ text = expected`. */
const converts = (conv, text, expected) =>
  now(() => {
    const term = termNow(text)
    const { hyps, lhs, rhs } = conv(term)
    expect([hyps, aconv(lhs, term)]).toEqual([[], true])
    expect(String(rhs)).toBe(String(termNow(`(${text}) = (${expected})`).rand))
  })

const truth = (value) => (value ? "T" : "F")
const OPERATORS = {
  "+": (m, n) => m + n,
  "-": (m, n) => (m > n ? m - n : 0n),
  "*": (m, n) => m * n,
  DIV: (m, n) => (n === 0n ? 0n : m / n),
  MOD: (m, n) => (n === 0n ? m : m % n),
  "=": (m, n) => truth(m === n),
  "<": (m, n) => truth(m < n),
  "<=": (m, n) => truth(m <= n),
  ">": (m, n) => truth(m > n),
  ">=": (m, n) => truth(m >= n),
}

describe("numerals", () => {
  const random = seeded(1)
  const ofLength = (bits) => BigInt(`0b0${Array.from({ length: bits }, () => random(2)).join("")}`)
  const samples = [0n, 1n, 2n, 7n, 64n, 2n ** 31n, 2n ** 70n - 1n, ofLength(29), ofLength(45), ofLength(130)]

  it.each(Object.keys(OPERATORS))("%s agrees with bigints", async (name) => {
    for (const m of samples) {
      for (const n of samples) await converts(NUM_REDUCE_CONV, `${m} ${name} ${n}`, OPERATORS[name](m, n))
    }
  })

  it("multiplies long numerals, of like and unlike lengths", async () => {
    for (const lengths of [
      [1100, 1000],
      [1500, 500],
      [900, 460],
    ]) {
      const [m, n] = lengths.map(ofLength)
      await converts(Numbers.NUM_MULT_CONV, `${m} * ${n}`, m * n)
    }
  })

  it.each([
    ["NUM_SUC_CONV", "SUC 255", "256"],
    ["NUM_PRE_CONV", "PRE 256", "255"],
    ["NUM_PRE_CONV", "PRE 0", "0"],
    ["NUM_EXP_CONV", "3 EXP 101", 3n ** 101n],
    ["NUM_EXP_CONV", "0 EXP 0", "1"],
    ["NUM_EXP_CONV", `1 EXP ${10n ** 40n}`, "1"],
    ["NUM_FACT_CONV", "FACT 20", "2432902008176640000"],
    ["NUM_EVEN_CONV", "EVEN 0", "T"],
    ["NUM_EVEN_CONV", "EVEN 7", "F"],
    ["NUM_ODD_CONV", "ODD 7", "T"],
    ["NUM_ODD_CONV", "ODD 10", "F"],
    ["NUM_MAX_CONV", "MAX 9 4", "9"],
    ["NUM_MIN_CONV", "MIN 9 4", "4"],
    ["NUM_REL_CONV", "NUMERAL (BIT1 (BIT0 _0)) = 1", "T"],
    ["NUM_REDUCE_CONV", "(if 1 < 2 then 3 else 4) + 1 + x", "3 + 1 + x"],
    ["num_CONV", "8", "SUC 7"],
    ["NUM_CANCEL_CONV", "(a + b + 2 * c) + d + a = d + e + b", "a + 2 * c + a = e"],
    ["NUM_CANCEL_CONV", "a + b = b", "a = 0"],
    ["EXPAND_CASES_CONV", "!n. n < 3 ==> P n", hol`P 0 /\ P 1 /\ P 2`],
    ["EXPAND_CASES_CONV", "!n. n < 0 ==> P n", "T"],
  ])("%s on %s", (name, text, expected) => converts(byName.get(name), text, expected))

  it("gives quotient and remainder together, and chains an inequality", () =>
    now(() => {
      expect(String(Numbers.NUM_DIVMOD_CONV(17n, 5n))).toBe(hol`|- 17 DIV 5 = 3 /\ 17 MOD 5 = 2`)
      expect(String(Numbers.LE_IMP(Numbers.ARITH_RULE("p <= p + 1")))).toBe("|- !p p'. p + 1 <= p' ==> p <= p'")
    }))

  it("computes by rewriting with ARITH", () =>
    converts((term) => REWRITE_CONV([theoremNow("ARITH")])(term), "2 EXP 5 * 3 - 7 > 88", "T"))

  it.each([
    ["NUM_ADD_CONV", "2 * 3"],
    ["NUM_ADD_CONV", "x + 1"],
    ["NUM_RED_CONV", "(1 + 1) + 1"],
    ["num_CONV", "0"],
    ["NUM_CANCEL_CONV", "p <=> q"],
    ["EXPAND_CASES_CONV", "!n. n < k ==> P n"],
  ])("%s refuses %s", async (name, text) => {
    expect((await failureOf(() => byName.get(name)(termNow(text)))).message).toContain(name)
  })

  it.each(["2 EXP 65536", `7 EXP ${10n ** 400n}`, "FACT 1000000000000", "2 EXP 40000 * 2 EXP 40000"])(
    "refuses a result past the limit (%#)",
    async (text) => {
      expect((await failureOf(() => NUM_REDUCE_CONV(termNow(text)))).message).toContain("65536 bits")
    },
  )

  it("closes a goal by calculation", async () => {
    expect(String(await run(prove("2 EXP 10 = 1000 + 24", Numbers.NUM_REDUCE_TAC)))).toBe("|- 2 EXP 10 = 1000 + 24")
  })

  it("reaches the limit", async () => {
    expect(await now(() => destNumeral(NUM_REDUCE_CONV(termNow("2 EXP 65535")).rhs))).toBe(2n ** 65535n)
  })

  it("spends from the budget", async () => {
    const job = attempt(() => NUM_REDUCE_CONV(termNow("3 EXP 40000")))
    expect((await failureOf(withBudget(job, { steps: 1000 }))).message).toContain("1000 steps")
  })
})

describe("polynomials", () => {
  it.each([
    ["1 + (1 + x + x EXP 2) * (x + (x * x) EXP 2)", "x EXP 6 + x EXP 5 + x EXP 4 + x EXP 3 + x EXP 2 + x + 1"],
    ["(y + x) EXP 3", "x EXP 3 + 3 * x EXP 2 * y + 3 * x * y EXP 2 + y EXP 3"],
    ["(3 - 1) + SUC y + z * 2 + f (x + 0)", "2 * z + f (x + 0) + SUC y + 3 - 1"],
    ["0 * x + (2 * x) EXP 0 + (1 + 1) EXP 3", "9"],
    ["(x * y) EXP 1000001", "x EXP 1000001 * y EXP 1000001"],
    ["x * 0", "0"],
  ])("normalises %s", (text, expected) => converts(NUM_NORMALIZE_CONV, text, expected))

  it("refuses to multiply out past the limit", async () => {
    const sum = (name) => Array.from({ length: 150 }, (_, at) => `${name}${at}`).join(" + ")
    expect((await failureOf(() => NUM_NORMALIZE_CONV(termNow(`(${sum("x")}) * (${sum("y")})`)))).message).toContain(
      "products",
    )
  })

  it("refuses a high power of a sum at once", async () => {
    const job = attempt(() => NUM_NORMALIZE_CONV(termNow("(x + 1) EXP 1000000")))
    expect((await failureOf(withBudget(job, { steps: 100_000 }))).message).toContain("20000 products")
  })

  it("works in a ring with negation: the truth values, under exclusive or", async () => {
    const job = Effect.gen(function* () {
      const definitions = [
        yield* Numbers.new_definition("xor p q <=> ~(p <=> q)"),
        yield* Numbers.new_definition("minus (p:bool) = p"),
        yield* Numbers.new_definition("without p q = xor p q"),
        yield* Numbers.new_definition(hol`raise p n <=> n = 0 \/ p`),
      ]
      const byDefinition = (text) => prove(text, REWRITE_TAC(definitions), Numbers.ARITH_TAC)
      const laws = yield* byDefinition(hol`(!x y z. xor x (xor y z) = xor (xor x y) z) /\ (!x y. xor x y = xor y x) /\
        (!x. xor F x = x) /\ (!x y z. x /\ y /\ z <=> (x /\ y) /\ z) /\ (!x y. x /\ y <=> y /\ x) /\ (!x. T /\ x <=> x) /\
        (!x. F /\ x <=> F) /\ (!x y z. x /\ xor y z <=> xor (x /\ y) (x /\ z)) /\ (!x. raise x 0 <=> T) /\
        (!x n. raise x (SUC n) <=> x /\ raise x n)`)
      const negation = yield* byDefinition(hol`(!x. minus x <=> T /\ x) /\ (!x y. without x y = xor x (T /\ y))`)
      const compute = THENC(REWRITE_CONV(definitions), NUM_REDUCE_CONV)
      const constants = { isConstant: (term) => term.kind === "const", add: compute, multiply: compute, power: compute }
      const normalize = Numbers.SEMIRING_NORMALIZERS_CONV(laws, negation, constants, (a, b) => a.name < b.name)[5]
      return String(normalize(termNow("without (raise (xor q p) 2) (minus (raise q 2))")).rhs)
    })
    expect(await run(job)).toBe("raise p 2")
  })

  it("refuses laws of another form", async () => {
    const failure = await failureOf(() =>
      Numbers.SEMIRING_NORMALIZERS_CONV(theoremNow("ADD_CLAUSES"), TRUTH, {}, () => true),
    )
    expect(failure.message).toContain("ten laws")
  })

  it.each([
    hol`(x + y) EXP 2 = x EXP 2 ==> y = 0 \/ y + 2 * x = 0`,
    "!a b. a * a + b * b = 2 * a * b ==> a = b",
    hol`a = b + 1 /\ c = a * a ==> c = b EXP 2 + 2 * b + 1`,
    hol`~(p = 0) /\ p * m = p * n /\ m < k ==> SUC m = n + 1`,
    hol`x EXP 3 = 0 <=> x = 0`,
    hol`x * y = 1 /\ x * z = 0 ==> !w. z * w = 0`,
    "~(x + 1 = x)",
    "(x + 3) * y = y * x + 3 * y",
    hol`a = b ==> x * y = y * x \/ c = d + 1`,
  ])("NUM_RING proves %s", (text) =>
    now(() => {
      const formula = termNow(text)
      expect(aconv(NUM_RING(formula).concl, formula)).toBe(true)
    }),
  )

  it.each([hol`(x + y) EXP 2 = x EXP 2 ==> y = 0 \/ x = 0`, "x * x = x"])("NUM_RING fails on %s", async (text) => {
    expect((await failureOf(() => NUM_RING(text))).message).toContain("integral domain")
  })
})
