import { describe, expect, it } from "@effect/vitest"
import { attempt, withBudget } from "@effect-hol/core"
import { aconv, boolType } from "@effect-hol/kernel"
import {
  DISCH_TAC,
  FIRST_X_ASSUM,
  GEN_TAC,
  hol,
  MP_TAC,
  prove,
  REWRITE_TAC,
  SPEC,
  STRIP_TAC,
  showGoal,
} from "@effect-hol/logic"
import {
  ARITH_RULE,
  ARITH_TAC,
  ASM_ARITH_TAC,
  decideArith,
  Nums,
  new_definition,
  WF_INDUCT_TAC,
} from "@effect-hol/math"
import { ASM_MESON_TAC } from "@effect-hol/provers"
import { destNumeral, overloadInterface, termNow } from "@effect-hol/syntax"
import * as Effect from "effect/Effect"
import { failureOf, now, run, seeded } from "./arithmetic-support.js"

const chain = (length) => Array.from({ length }, (_, at) => `x${at} < x${at + 1}`).join(" /\\ ")
const unrelated = Array.from({ length: 30 }, (_, at) => `~(a${at} = b${at} - c${at})`).join(" /\\ ")

describe("ARITH_RULE", () => {
  it.each([
    "!m n. ~(2 * m + 1 = 2 * n)",
    "3 * x + 1 <= 3 * y ==> ~(3 * y <= 3 * x + 2)",
    // This has rational solutions, and needs the dark shadow.
    hol`~(27 <= 11 * x + 13 * y /\ 11 * x + 13 * y <= 45 /\ 9 * y <= 7 * x + 10 /\ 7 * x <= 9 * y + 4)`,
    "~(31 * x + 37 * y = 1079)",
    "~(1000003 * x + 1000033 * y = 1000003 * 1000033 - 1000003 - 1000033)",
    "x <= 127 ==> (86 * x) DIV 256 = x DIV 3",
    "n DIV 1000000 DIV 1000 = n DIV 1000000000",
    "2 * a * b EXP 2 <= b * a * b ==> SUC c - SUC (a * b * b) <= c",
    "~(n = 0) ==> m MOD n < n",
    "x DIV (5 - 3) <= x EXP (0 + 1)",
    "MAX a b + MIN a b = a + b",
    "a <= b ==> MAX a b * c = b * c",
    "(if p then 1 else 2) * x <= 2 * x",
    "EVEN (m + n) <=> (ODD m <=> ODD n)",
    "f (SUC x) + g (1 + 1) = g 2 + f (1 + x)",
    "2 EXP (n + 1) > 2 EXP n",
    hol`(\x. x + 1) 2 = 3`,
    "(?k. n = 2 * k) ==> !j. ~(n = 2 * j + 1)",
    "~(?x. ?y. x + y < x)",
    hol`p \/ ~p \/ x < 1`,
    "(x:A) = x",
    `${chain(100)} ==> x0 + 100 <= x100`,
    `${unrelated} ==> m - n + n >= m`,
  ])("proves case %#", (text) =>
    now(() => {
      const formula = termNow(text, { type: boolType })
      const { hyps, concl } = ARITH_RULE(formula)
      expect([hyps, aconv(concl, formula)]).toEqual([[], true])
    }),
  )

  it.each([
    ["!m n. m - n + n = m", "the formula is false when m = 0, n = 1"],
    ["p ==> 0 < n", "the formula is false when p = T, n = 0"],
    ["1 = 2", "the formula is false"],
    ["~(31 * x + 37 * y = 1080)", "false when x = 5, y = 25"],
    ["x <= x * x", "does not prove"],
    ["f 0 = 0", "does not prove"],
    ["?x. x = 1", "does not prove"],
  ])("says why it fails on %s", async (text, reason) => {
    expect((await failureOf(() => ARITH_RULE(text))).message).toContain(reason)
  })

  it("refuses a term that is no formula", async () => {
    expect((await failureOf(() => ARITH_RULE(termNow("1")))).message).toContain("not a formula")
  })

  it("names the library that it needs", async () => {
    const job = Effect.flip(attempt(() => ARITH_RULE("SUC n = SUC n")))
    expect((await Effect.runPromise(Effect.provide(job, Nums.layer))).message).toContain("Arith")
  })

  it("spends from the budget", async () => {
    const job = attempt(() => ARITH_RULE(`${chain(100)} ==> x0 < x100`))
    expect((await failureOf(withBudget(job, { steps: 500 }))).message).toContain("500 steps")
  })
})

describe("the tactics", () => {
  it("use the assumptions only as ASM_ARITH_TAC", async () => {
    const goal = hol`1 <= 6 * x /\ (!y. P y) /\ 2 * x <= 3 ==> !y. x + y = y + 1`
    expect((await run(prove(goal, STRIP_TAC, ASM_ARITH_TAC))).hyps).toEqual([])
    expect((await failureOf(prove(goal, STRIP_TAC, ARITH_TAC))).message).toContain(
      "ARITH_TAC: the formula is false when",
    )
  })

  it("do induction on a measure", async () => {
    let seen = ""
    const look = (goal) => {
      seen = showGoal(goal)
      return ARITH_TAC(goal)
    }
    await run(prove("!m n. m <= m + n + c", GEN_TAC, GEN_TAC, WF_INDUCT_TAC("n + m"), look))
    expect(seen).toContain("[!n' m'. n' + m' < n + m ==> m' <= m' + n' + c]")
    const step = FIRST_X_ASSUM((smaller) => MP_TAC(SPEC("n - 2", smaller)))
    await run(
      prove(
        hol`P 0 /\ (!n. P (n - 2) ==> P n) ==> !n. P n`,
        STRIP_TAC,
        GEN_TAC,
        WF_INDUCT_TAC("n"),
        step,
        ASM_MESON_TAC([await now(() => ARITH_RULE(hol`n = 0 \/ n - 2 < n`))]),
      ),
    )
    const failure = await failureOf(prove("n < 1 ==> n = 0", DISCH_TAC, WF_INDUCT_TAC("n")))
    expect(failure.message).toContain("free in an assumption")
  })

  it("still work once + has a second meaning", () =>
    run(
      Effect.gen(function* () {
        const either = yield* new_definition(hol`either p q <=> p \/ q`)
        yield* overloadInterface("+", "either")
        yield* prove("T + (n + 1 = 1 + n)", REWRITE_TAC([either]))
        yield* prove("(n + 1 = 1 + n) + F", REWRITE_TAC([either]), ARITH_TAC)
      }),
    ))
})

describe("against brute force", () => {
  const random = seeded(7)
  const pick = (options) => options[random(options.length)]()
  const NAMES = ["x", "y", "z"]
  const join = (parts, text, value) => ({
    text: `(${text(...parts.map((part) => part.text))})`,
    at: (point) => value(...parts.map((part) => part.at(point))),
  })
  const infix = (parts, name, value) => join(parts, (a, b) => `${a} ${name} ${b}`, value)
  const constant = (value) => ({ text: String(value), at: () => value })
  const variable = (index) => ({ text: `(${NAMES[index]}:num)`, at: (point) => point[index] })
  const scaled = (index, most) => infix([constant(random(most)), variable(index)], "*", (a, b) => a * b)
  const sum = (a, b) => infix([a, b], "+", (m, n) => m + n)

  function term(depth) {
    if (depth === 0) return pick([() => variable(random(3)), () => scaled(random(3), 8), () => constant(random(12))])
    const two = () => [term(depth - 1), term(random(depth))]
    return pick([
      () => sum(...two()),
      () => infix(two(), "-", (a, b) => Math.max(0, a - b)),
      () => infix([term(depth - 1), constant(random(6))], "DIV", (a, b) => (b === 0 ? 0 : Math.floor(a / b))),
      () => infix([term(depth - 1), constant(random(6))], "MOD", (a, b) => (b === 0 ? a : a % b)),
      () => join(two(), (a, b) => `MAX ${a} ${b}`, Math.max),
      () => join(two(), (a, b) => `MIN ${a} ${b}`, Math.min),
      () =>
        join(
          [term(depth - 1)],
          (a) => `PRE ${a} + SUC ${a}`,
          (a) => Math.max(0, a - 1) + a + 1,
        ),
      () =>
        join(
          [formula(0, 0), ...two()],
          (p, a, b) => `if ${p} then ${a} else ${b}`,
          (p, a, b) => (p ? a : b),
        ),
    ])
  }

  function formula(depth, termDepth) {
    const terms = () => [term(termDepth), term(random(termDepth + 1))]
    const two = () => [formula(depth - 1, termDepth), formula(random(depth), termDepth)]
    return pick(
      depth === 0
        ? [
            () => infix(terms(), "=", (a, b) => a === b),
            () => infix(terms(), "<", (a, b) => a < b),
            () => infix(terms(), ">=", (a, b) => a >= b),
            () =>
              join(
                [term(termDepth)],
                (a) => `ODD ${a}`,
                (a) => a % 2 === 1,
              ),
          ]
        : [
            () => infix(two(), "/\\", (p, q) => p && q),
            () => infix(two(), "\\/", (p, q) => p || q),
            () => infix(two(), "==>", (p, q) => !p || q),
            () => infix(two(), "<=>", (p, q) => p === q),
            () =>
              join(
                [formula(depth - 1, termDepth)],
                (p) => `~${p}`,
                (p) => !p,
              ),
          ],
    )
  }

  /** Says that three dense forms are not all within narrow bands, which is where whole numbers matter most. */
  function bands() {
    const form = () => [0, 1, 2].map((index) => scaled(index, 14)).reduce(sum, constant(random(20)))
    const band = () =>
      join(
        [form(), form()],
        (a, b) => `${a} <= ${b} /\\ ${b} <= ${a} + 6`,
        (a, b) => a <= b && b <= a + 6,
      )
    return join(
      [band(), band(), band()],
      (...all) => `~(${all.join(" /\\ ")})`,
      (...all) => all.includes(false),
    )
  }

  /** So many constraints that eliminating a variable is too dear. */
  function dense() {
    const form = () => [0, 1, 2].map((index) => scaled(index, 20)).reduce(sum, constant(0))
    const centre = NAMES.map(() => 2 + random(5))
    const limit = () => {
      const [left, right] = [form(), form()]
      const gap = left.at(centre) - right.at(centre) + random(20) - 1
      return infix(
        [sum(left, constant(Math.max(0, -gap))), sum(right, constant(Math.max(0, gap)))],
        "<=",
        (a, b) => a <= b,
      )
    }
    return join(
      Array.from({ length: 24 }, limit),
      (...all) => `~(${all.join(" /\\ ")})`,
      (...all) => all.includes(false),
    )
  }

  const points = Array.from({ length: 9 ** 3 }, (_, at) => [at % 9, Math.floor(at / 9) % 9, Math.floor(at / 81)])

  it.each([
    ["dense systems", 20, dense],
    ["mixed formulas", 200, () => formula(2, 2)],
    ["narrow bands", 100, bands],
  ])("decides %s", (_, count, make) =>
    now(() => {
      const tally = { proved: 0, refuted: 0 }
      for (let round = 0; round < count; round++) {
        const { text, at } = make()
        const verdict = decideArith(text)
        expect(verdict.status, text).not.toBe("unknown")
        tally[verdict.status]++
        if (verdict.status === "proved") expect([verdict.theorem.hyps, points.every(at)], text).toEqual([[], true])
        else {
          const values = new Map(Array.from(verdict.counterexample, ([{ name }, value]) => [name, destNumeral(value)]))
          expect(at(NAMES.map((name) => Number(values.get(name) ?? 0))), text).toBe(false)
        }
      }
      expect(Math.min(tally.proved, tally.refuted)).toBeGreaterThan(count / 20)
    }),
  )
})
