import { expect, layer } from "@effect/vitest"
import { attempt } from "@effect-hol/core"
import { aconv } from "@effect-hol/kernel"
import { ASM, DISCH_TAC, hol, prove, REWRITE_TAC } from "@effect-hol/logic"
import { ASM_SET_TAC, SET_RULE, SET_TAC, Sets } from "@effect-hol/math"
import { parseTerm } from "@effect-hol/syntax"
import * as Effect from "effect/Effect"

const theorems = [
  "T",
  "{x | x IN s} SUBSET s",
  "s DIFF (t UNION u) = (s DIFF t) INTER (s DIFF u)",
  hol`DISJOINT s t /\ u SUBSET s ==> DISJOINT t u`,
  hol`{a,b} = {c,d} <=> a = c /\ b = d \/ a = d /\ b = c`,
  hol`{{a},{a,b}} = {{c},{c,d}} ==> a = c`,
  "SING (IMAGE f {a})",
  "s PSUBSET t ==> ~(t = {})",
  "REST s SUBSET s",
  "(s UNION t) x <=> x IN t UNION s",
  "(if p then s else t) SUBSET s UNION t",
  "x IN (if s = {} then {x} else x INSERT t)",
  hol`(\x. P x /\ Q x) = P INTER Q`,
  hol`IMAGE FST {x,y | x IN s /\ y IN t} SUBSET s`,
  hol`(!x. g (f x) = x) ==> IMAGE g (IMAGE f s) = s`,
  hol`(!x. x IN s ==> g (f x) = x) /\ (!y. y IN t ==> g y IN s /\ f (g y) = y) ==> t SUBSET IMAGE f s`,
  hol`UNIONS {s INTER t | s IN f /\ t IN g} = UNIONS f INTER UNIONS g`,
  hol`UNIONS {f x | x IN s UNION t} = UNIONS (IMAGE f s) UNION UNIONS (IMAGE f t)`,
  hol`{s | s SUBSET {}} = {{}}`,
  hol`!s. s IN {t, u} ==> s SUBSET t UNION u`,
  hol`s IN {t} /\ P s ==> P (t:A->bool)`,
  hol`(?!x. x IN s) <=> SING s`,
  hol`~(s = {}) ==> (@x. x IN s) IN s`,
  hol`IMAGE (\(x,y). f x y) {(a,b)} = {f a b}`,
  // These need extensionality, or the members of a set that is an argument.
  hol`s SUBSET t /\ t SUBSET s /\ P s ==> s = t /\ P t`,
  hol`(!s. P s ==> s SUBSET u) /\ P (a UNION b) ==> a SUBSET u`,
  hol`~({} IN f) /\ s IN f ==> ~(UNIONS f = {})`,
]

layer(Sets.layer)("SET_TAC", (it) => {
  it.effect.each(theorems)("proves %s, as a tactic and as a rule", (statement) =>
    Effect.gen(function* () {
      const formula = yield* parseTerm(statement)
      for (const { hyps, concl } of [yield* prove(formula, SET_TAC()), yield* attempt(() => SET_RULE(formula))]) {
        expect(hyps).toEqual([])
        expect(aconv(concl, formula)).toBe(true)
      }
    }),
  )

  it.effect.each(["s UNION t SUBSET s", "s DIFF t = t DIFF s", "{a,b} = {a}", "s PSUBSET s UNION t", "F"])(
    "fails on %s, and shows it as it was written",
    (statement) =>
      Effect.gen(function* () {
        const shown = String(yield* parseTerm(statement))
        const { message } = yield* Effect.flip(prove(statement, SET_TAC()))
        expect(message).toMatch(/^SET_TAC: no proof was found/)
        expect(message).toContain(shown)
        expect((yield* Effect.flip(attempt(() => SET_RULE(statement)))).message).toContain("SET_RULE: no proof")
      }),
  )

  it.effect("refuses a term that is no formula", () =>
    Effect.gen(function* () {
      const set = yield* parseTerm("s UNION t")
      expect((yield* Effect.flip(attempt(() => SET_RULE(set)))).message).toContain("not of type bool")
    }),
  )

  it.effect("uses the assumptions only when it is given them", () =>
    Effect.gen(function* () {
      const statement = "s SUBSET t ==> s INTER u SUBSET t"
      expect((yield* Effect.flip(prove(statement, DISCH_TAC, SET_TAC())))._tag).toBe("TacticFailure")
      for (const tactic of [ASM(SET_TAC)([]), ASM_SET_TAC()]) {
        expect(String(yield* prove(statement, DISCH_TAC, tactic))).toBe(`|- ${statement}`)
      }
    }),
  )

  it.effect("takes lemmas at the goal's types", () =>
    Effect.gen(function* () {
      const { pairwise } = yield* Sets
      const statement = "pairwise r (s:num->bool) ==> pairwise r (s DELETE 0)"
      expect((yield* prove(statement, SET_TAC([pairwise]))).hyps).toEqual([])
    }),
  )

  it.effect("leaves comprehensions open to rewriting with IN_ELIM_THM", () =>
    Effect.gen(function* () {
      const { IN_ELIM_THM } = yield* Sets
      const statement = hol`z IN {f x y | P x y} <=> (?x y. P x y /\ z = f x y)`
      expect(String(yield* prove(statement, REWRITE_TAC([IN_ELIM_THM])))).toBe(`|- ${statement}`)
    }),
  )
})
