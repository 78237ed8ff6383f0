import { describe, expect, it } from "@effect/vitest"
import { attempt, withBudget } from "@effect-hol/core"
import { ASSUME, aconv } from "@effect-hol/kernel"
import { hol, prove } from "@effect-hol/logic"
import {
  define_type,
  EVAL_CONV,
  EVAL_TAC,
  libraryMethods,
  new_recursive_definition,
  registerEquations,
} from "@effect-hol/math"
import { auto } from "@effect-hol/provers"
import { termNow } from "@effect-hol/syntax"
import * as Effect from "effect/Effect"
import { failureOf, now, run } from "./arithmetic-support.js"

/** Evaluates with an equation that is assumed of a variable `f`. */
const assuming = (equations, text) => attempt(() => String(EVAL_CONV([ASSUME(termNow(equations))])(termNow(text)).rhs))

describe("EVAL_CONV", () => {
  it.each([
    [hol`REVERSE (MAP (\x. x * x) [1; 2; 3])`, "[9; 4; 1]"],
    ["LENGTH (REPLICATE 3000 T)", "3000"],
    ["EL 2 [5; 6; 7]", "7"],
    ["[1; 2] = [1; 3]", "F"],
    ["SOME (1 + 1, T) = SOME (2, T)", "T"],
    ["let (a, b) = (2, 3) and c = 4 in a * b + c", "10"],
    ["match [1; 2] with [] -> 0 | CONS h t -> h + LENGTH t", "2"],
    ["(SUC o PRE) 5", "5"],
    ["2 IN {1, 2}", "T"],
    [hol`!n. n < 20 ==> n * n < 400`, "T"],
    ["if 1 < 2 then 3 else 2 EXP 1000000", "3"],
    [hol`1 > 2 /\ 2 EXP 1000000 = 0`, "F"],
    ["LENGTH (CONS 1 l) + 1000", "SUC (LENGTH l) + 1000"],
    ["if p then 1 + 1 else 0", "if p then 1 + 1 else 0"],
  ])("evaluates %s", (text, value) =>
    now(() => {
      const { rator, rand } = termNow(`(${text}) = (${value})`)
      const { lhs, rhs } = EVAL_CONV()(rator.rand)
      expect([aconv(lhs, rator.rand), String(rhs)]).toEqual([true, String(rand)])
    }),
  )

  it("matches numerals against successors and sums", async () => {
    expect(await run(assuming(hol`f 0 = 0 /\ f 1 = 1 /\ !n. f (n + 2) = f n + f (n + 1)`, "f 12 + 0"))).toBe("144")
    expect(await run(assuming(hol`f 1 = 0 /\ !n. f (SUC (SUC n)) = SUC (f n)`, "f 9 + 0"))).toBe("4")
  })

  it("stops a recursion that does not end", async () => {
    expect((await failureOf(assuming("!n:num. f n = SUC (f n)", "f 0 + 0"))).message).toContain(
      "100000 unfinished calls",
    )
    const looping = withBudget(assuming("!n. f n:num = f (n + 1)", "f 0 + 0"), { steps: 2000 })
    expect((await failureOf(looping)).message).toContain("2000 steps")
  })

  it("refuses to register what is not about a constant", async () => {
    const failure = await failureOf(
      Effect.flatMap(
        attempt(() => ASSUME(termNow("f 0 = 1"))),
        registerEquations,
      ),
    )
    expect(failure.message).toContain("does not begin with a constant")
  })
})

const settle = (text) => auto(text, { methods: libraryMethods })

describe("auto with the library", () => {
  it.each([
    "!l:A list. REVERSE (REVERSE l) = l",
    "LENGTH (APPEND a b) = LENGTH b + LENGTH (a:A list)",
    "!l:A list. LENGTH (REVERSE l) = LENGTH l",
    "!f:A->B. !l. MAP f (REVERSE l) = REVERSE (MAP f l)",
    "!P l:A list. LENGTH (FILTER P l) <= LENGTH l",
    "!P l:A list. FILTER P (FILTER P l) = FILTER P l",
    "!x l:A list. MEM x (REVERSE l) <=> MEM x l",
    "!m n x:A. APPEND (REPLICATE m x) (REPLICATE n x) = REPLICATE (m + n) x",
    "!n. EVEN (n * (n + 1))",
    "!n. (n EXP 3 + 2 * n) MOD 3 = 0",
    "!n. 2 * n + 1 <= 3 EXP n",
    "!a b. a * b = 0 ==> b * a * a = 0",
    "!n. n < 40 ==> n * n < 1600",
    "?n. n * n = 49",
    "!n. ODD n ==> ODD (n EXP 2 + 2)",
    "!a b. ~((a * a + b * b) MOD 4 = 3)",
    "!a b. a * a + b * b = 2 * a * b ==> a = b",
    "!f. (!n. f n < f (n + 1)) ==> !n. n <= f n",
    "FINITE s ==> FINITE (s INTER t DIFF u)",
    "CARD {1, 2, 1} = 2",
    "!s t u:A->bool. s DIFF (t INTER u) = (s DIFF u) UNION (s DIFF t)",
    "{x | x < 3} SUBSET {x | x < 5}",
  ])("proves %s", async (text) => {
    expect(await run(settle(text))).toMatchObject({ status: "proved", theorem: { hyps: [] } })
  })

  it.each([
    ["!n. n * n < 50", { n: "8" }],
    ["!a b. a * b <= a + b", { a: "2", b: "3" }],
    ["!m. m > 0 ==> !n. n < m", { m: "1", n: "1" }],
    ["!l:A list. REVERSE l = l", { l: "[0; 1]" }],
    ["!x:A option. x = NONE", { x: "SOME 0" }],
    ["LENGTH [1; 2] = 3", {}],
    ["?x. 2 * x = 7", {}],
  ])("refutes %s", async (text, counterexample) => {
    expect(await run(settle(text))).toEqual({ status: "refuted", counterexample })
  })

  it("refutes a statement about sets by its own variables", async () => {
    const { counterexample } = await run(settle("!s t:A->bool. s UNION t = s"))
    expect(Object.keys(counterexample).sort()).toEqual([":A", "s", "t"])
  })

  it("evaluates, and does induction on, what the context defines", () =>
    run(
      Effect.gen(function* () {
        const [, recursion] = yield* define_type("tree = Leaf | Node tree num tree")
        for (const clauses of [
          hol`size Leaf = 0 /\ size (Node l x r) = size l + 1 + size r`,
          hol`mirror Leaf = Leaf /\ mirror (Node l x r) = Node (mirror r) x (mirror l)`,
          hol`flat Leaf = [] /\ flat (Node l x r) = APPEND (flat l) (CONS x (flat r))`,
        ]) {
          yield* new_recursive_definition(recursion, clauses)
        }
        yield* prove("flat (mirror (Node (Node Leaf 1 Leaf) 2 Leaf)) = [2; 1]", EVAL_TAC())
        for (const text of [
          "!t. mirror (mirror t) = t",
          "LENGTH (flat t) = size (mirror t)",
          "flat (mirror t) = REVERSE (flat t)",
        ]) {
          expect((yield* settle(text)).status, text).toBe("proved")
        }
        expect((yield* settle("mirror t = t")).counterexample).toEqual({ t: "Node Leaf 0 (Node Leaf 0 Leaf)" })
      }),
    ))
})
