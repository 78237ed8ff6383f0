import { describe, expect, it } from "@effect/vitest"
import { hol } from "@effect-hol/logic"
import { define_quotient_type, new_inductive_set, prove_general_recursive_function_exists } from "@effect-hol/math"
import { defining, expectRefusal, expectTerm, expectTheorem } from "./support/defining.js"

describe("prove_general_recursive_function_exists", () => {
  it.effect.each([
    hol`?f. f 0 = k /\ f 1 = 1 /\ (!n. f (n + 2) = f n + f (n + 1))`,
    hol`?g f. (!n. f n = (if n = 0 then 0 else 1 + g (n - 1))) /\ (!n. g n = 2 * f (n DIV 2))`,
    hol`?f. !n:num. f n:A = f (n + 1)`,
  ])("assumes nothing for %s", (claim) =>
    defining(function* () {
      expectTheorem(yield* prove_general_recursive_function_exists(claim), claim)
    })(),
  )

  it.effect.each([
    [hol`?f. !n. f n = 1 + f (h n:num)`, hol`?(<<). WF (<<) /\ (!n. h n << n)`],
    [
      hol`?f. !m n. f m n = (if p m then f (h m) n else if n = 0 then 0 else 1 + f m (n - 1))`,
      hol`?(<<). WF (<<) /\ (!m n. ~p m /\ ~(n = 0) ==> (m,n - 1) << (m,n)) /\
        (!m n. p m ==> (!y. y << (h m,n) ==> y << (m,n)))`,
    ],
    [
      hol`?f. f 0 = 1 + f (h 0) /\ (!n. f (SUC n) = f (f n))`,
      hol`?(<<). WF (<<) /\ h 0 << 0 /\ (!n. n << SUC n) /\ (!f n. !y. y << f n ==> y << SUC n)`,
    ],
  ])("assumes an order for %s", ([claim, order]) =>
    defining(function* () {
      const theorem = yield* prove_general_recursive_function_exists(claim)
      expectTerm(theorem.concl, claim)
      expect(theorem.hyps).toHaveLength(1)
      expectTerm(theorem.hyps[0], order)
    })(),
  )

  it.effect.each([
    ["!n. f n = n + 1", "BadDefinition", /f exists/],
    [hol`?f. f 0 = 1 /\ (!n. f n = 2)`, "ClashingClauses", /overlap/],
  ])("refuses %s", ([claim, tag, message]) =>
    defining(() => expectRefusal(prove_general_recursive_function_exists(claim), tag, message))(),
  )
})

describe("new_inductive_set", () => {
  it.effect(
    "states the rules and cases by membership",
    defining(function* () {
      const given = hol`(!x:num. x IN s ==> x IN doubled s) /\ (!x. x IN doubled s ==> 2 * x IN doubled s)`
      const [rules, induction, cases] = yield* new_inductive_set(given)
      expectTheorem(rules, `!s. ${given}`)
      expectTheorem(
        induction,
        hol`!s doubled'. (!x. x IN s ==> doubled' x) /\ (!x. doubled' x ==> doubled' (2 * x)) ==>
          (!a. a IN doubled s ==> doubled' a)`,
      )
      expectTheorem(cases, hol`!s a. a IN doubled s <=> a IN s \/ (?x. a = 2 * x /\ x IN doubled s)`)
    }),
  )

  it.effect(
    "refuses a rule about a relation",
    defining(() => expectRefusal(new_inductive_set("small 0"), "BadDefinition", /t IN s/)),
  )
})

describe("define_quotient_type", () => {
  it.effect(
    "gives the two laws",
    defining(function* () {
      const relation = hol`\m n. EVEN (m + n)`
      const [absRep, repAbs] = yield* define_quotient_type("parity", ["parity", "members"], relation)
      expectTheorem(absRep, "parity (members a) = a")
      expectTheorem(repAbs, `(?x. r = (${relation}) x) <=> members (parity r) = r`)
    }),
  )

  it.effect.each([
    ["SUC", /a relation on one type/],
    ["R:num->num->bool", /free variables: R/],
  ])("refuses %s", ([relation, message]) =>
    defining(() => expectRefusal(define_quotient_type("q", ["up", "down"], relation), "BadDefinition", message))(),
  )
})
