import { describe, expect, it } from "@effect/vitest"
import { standardAxiomName } from "@effect-hol/basics"
import { evalHOLCtxt } from "@effect-hol/core"
import {
  COND_CASES_TAC,
  GEN_TAC,
  hol,
  MATCH_MP_TAC,
  prove,
  REPEAT,
  REWRITE_TAC,
  STRIP_TAC,
  TRY,
} from "@effect-hol/logic"
import { ASM_ARITH_TAC, define, define_type, Nums } from "@effect-hol/math"
import { termNow } from "@effect-hol/syntax"
import { theoremNow } from "@effect-hol/theory"
import * as Effect from "effect/Effect"
import { defining, expectRefusal, expectTerm, expectTheorem } from "./support/defining.js"

function* expectDefinition(clauses, options = {}) {
  const theorem = yield* define(clauses, options)
  expectTheorem(theorem, clauses)
  expect(theorem.axioms.map(standardAxiomName)).not.toContain(undefined)
}

describe("define", () => {
  it.effect.each([
    "answer = 42",
    "add (a,b) c = a + b + c",
    hol`(!n. down (SUC n) m = down n m) /\ down 0 m = m + 1`,
    hol`fib 0 = 1 /\ fib 1 = 1 /\ fib (n + 2) = fib n + fib (n + 1)`,
    hol`bits 0 = 0 /\ bits (2 * n + 1) = 1 + bits n /\ bits (2 * n + 2) = bits (n + 1)`,
    hol`ack 0 n = n + 1 /\ ack (SUC m) 0 = ack m 1 /\ ack (SUC m) (SUC n) = ack m (ack (SUC m) n)`,
    hol`(!n. binom (n,0) = 1) /\ (!k. binom (0,SUC k) = 0) /\ (!n k. binom (SUC n,SUC k) = binom (n,SUC k) + binom (n,k))`,
    hol`both 0 n = n /\ both m 0 = m /\ both (SUC m) (SUC n) = both n m + 1`,
    "euclid a b = if b = 0 then a else 1 + euclid b (a MOD b)",
    "digits b n = if b < 2 \\/ n = 0 then 0 else 1 + digits b (n DIV b)",
    "multi m n = if m = 0 then 1 else if n <= m then n else n * multi m (n - m)",
    "range i n = if i <= n then CONS i (range (i + 1) n) else []",
    "!n. collatz n = if n <= 1 then n else if EVEN n then collatz (n DIV 2) else collatz (3 * n + 1)",
    hol`merge [] l = l /\ merge l [] = l /\
        merge (CONS a s) (CONS b t) = if a <= b then CONS a (merge s (CONS b t)) else CONS b (merge (CONS a s) t)`,
    hol`sorted [] = T /\ sorted [x] = T /\ sorted (CONS x (CONS y t)) = (x <= y /\ sorted (CONS y t))`,
    hol`ev 0 = T /\ ev (SUC n) = od n /\ od 0 = F /\ od (SUC n) = ev n`,
    hol`ping n = pong n [T] + 1 /\ pong n l = (if n = 0 then LENGTH l else ping (n - 1)) /\ start = ping 3`,
    "count (l:A list) = match l with [] -> 0 | CONS h t -> 1 + count t",
    "half n = if n < 2 then 0 else let m,k = n - 2,1 in let j = m in k + half j",
    "len = function [] -> 0 | CONS (h:A) t -> 1 + len t",
    hol`fact = \n. if n = 0 then 1 else n * fact (PRE n)`,
    "len (l:A list) = if NULL l then 0 else 1 + len (TL l)",
    hol`flat [] = [] /\ flat (CONS [] r) = flat r /\ flat (CONS (CONS (h:A) t) r) = CONS h (flat (CONS t r))`,
    hol`val NONE = 1 /\ val (SOME x) = val NONE + x`,
    hol`val T = 1 /\ val F = val T + 1`,
    "good n <=> (!m. m < n ==> ~good m)",
    hol`deep 0 = (\x. x) /\ deep (n + 1) = (\x. deep n (x + 1))`,
  ])("accepts %s, and again", (clauses) =>
    defining(function* () {
      yield* expectDefinition(clauses)
      yield* expectDefinition(clauses)
    })(),
  )

  it.effect(
    "follows datatypes, through lists too",
    defining(function* () {
      yield* define_type("tree = Leaf A | Node (tree list)")
      yield* expectDefinition(hol`mirror (Leaf (a:A)) = Leaf a /\ mirror (Node l) = Node (REVERSE (MAP mirror l))`)
      yield* expectDefinition(hol`flat (Leaf (a:A)) = T /\ flat (Node l) = ALL (\t. ~flat t) l`)
      yield* expectDefinition(hol`size (Leaf (a:A)) = 1 /\ size (Node l) = sizes l /\ sizes [] = 0 /\ sizes [t] = size t /\
        sizes (CONS s (CONS t l)) = size s + sizes (CONS t l)`)
    }),
  )

  it.effect(
    "is a template",
    defining(function* () {
      expectTheorem(yield* define`scale = \n. n * ${termNow("2")}`, hol`scale = \n. n * 2`)
    }),
  )

  it.effect(
    "takes a measure and a tactic",
    defining(function* () {
      const upTo = "upto n = if n = 10 \\/ n = 11 \\/ 3 * n > 40 then 0 else 1 + upto (n + 1)"
      const error = yield* expectRefusal(define(upTo, { measure: hol`\n. n` }), "TerminationUnproved", /n \+ 1 < n/)
      expectTerm(error.goal, hol`!n. ~(n = 10 \/ n = 11 \/ 3 * n > 40) ==> n + 1 < n`)
      yield* expectRefusal(define(upTo, { measure: hol`\n. T` }), "BadDefinition", /must take the arguments of upto/)
      yield* expectDefinition(upTo, { measure: hol`\n. 20 - n` })
      yield* expectDefinition("two a b = if a = 0 then 0 else if b = 0 then two (a - 1) 9 + 1 else two a (b - 1)", {
        measure: ["FST", hol`\a b. b`],
      })
      yield* expectDefinition(hol`one' n = (if n = 0 then 0 else 1 + other (n - 1) n) /\ other a (b:num) = one' a`, {
        measure: { "one'": hol`\n. n`, other: hol`\a b. a` },
      })

      const sort = hol`qsort [] = [] /\ qsort (CONS h t) =
        APPEND (qsort (FILTER (\x. x < h) t)) (CONS h (qsort (FILTER (\x. ~(x < h)) t)))`
      yield* expectRefusal(define(sort, { measure: "LENGTH" }), "TerminationUnproved", /LENGTH \(FILTER/)
      const shorter = yield* prove(
        "!P l:A list. LENGTH (FILTER P l) < SUC (LENGTH l)",
        GEN_TAC,
        MATCH_MP_TAC(theoremNow("list_INDUCT")),
        REWRITE_TAC([theoremNow("FILTER")]),
        REPEAT(STRIP_TAC),
        TRY(COND_CASES_TAC),
        REWRITE_TAC([theoremNow("LENGTH")]),
        ASM_ARITH_TAC,
      )
      yield* expectDefinition(sort, { measure: "LENGTH", tactic: REWRITE_TAC([theoremNow("LENGTH"), shorter]) })
    }),
  )

  it.effect.each([
    ["f n = f (n + 1) + 1", "TerminationUnproved", /\?measure\. !n\. measure \(n \+ 1\) < measure n/],
    ["liar (n:num) <=> ~liar n", "TerminationUnproved", /liar/],
    [hol`f (n:num) = g n + 1 /\ g n = f n`, "TerminationUnproved", /f, g/],
    ["f n = if n = 0 then 0 else SUC (HD (MAP f [n]))", "TerminationUnproved", /MEM/],
    [hol`f 0 = 1 /\ f n = 2`, "ClashingClauses", /may overlap/],
    ["f (m + n) = m", "ClashingClauses", /in two ways/],
    ["f n = n + k", "BadDefinition", /free variables: k/],
    [hol`f 0 = 1 /\ f 1 > 0`, "BadDefinition", /must be an equation/],
    ["f (f 0) = 1", "BadDefinition", /occurs in a pattern/],
    [hol`f 0 = SUC /\ f 1 n = n`, "BadDefinition", /same number of arguments/],
    [hol`FACT 0 = 2 /\ FACT (SUC n) = FACT n`, "NameClash", /FACT/],
  ])("refuses %s", ([text, tag, message]) => defining(() => expectRefusal(define(text), tag, message))())

  it.effect("needs its library only for recursion that is not primitive", () =>
    Effect.gen(function* () {
      const context = yield* Nums.context
      yield* evalHOLCtxt(
        Effect.gen(() => expectDefinition(hol`dbl 0 = 0 /\ dbl (SUC n) = SUC (SUC (dbl n))`)),
        context,
      )
      const error = yield* Effect.flip(evalHOLCtxt(define("f (SUC (SUC n)) = SUC (f n)"), context))
      expect(error.message).toMatch(/Recursion is not loaded/)
    }),
  )
})
