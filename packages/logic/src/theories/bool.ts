import { term } from "@effect-hol/syntax"
import { defineAs, defineLibrary } from "@effect-hol/theory"
import { And, type Connective, Exists, ExistsUnique, Falsity, Forall, Implies, Not, Or, Truth } from "../connectives.js"
import { falseTerm } from "../formulas.js"
import { restate } from "../rules/equality.js"
import { TRUTH } from "../rules/propositional.js"

/** The connectives and their definitions. It asserts no axiom. */
export const Bool = defineLibrary("Bool", [], function* () {
  const define = ({ constant, body }: Connective) => defineAs(constant.name, body)
  const T_DEF = yield* define(Truth)
  const AND_DEF = yield* define(And)
  const IMP_DEF = yield* define(Implies)
  const forall = yield* define(Forall)
  const exists = yield* define(Exists)
  const OR_DEF = yield* define(Or)
  const F_DEF = yield* define(Falsity)
  const NOT_DEF = yield* define(Not)
  const unique = yield* define(ExistsUnique)

  // HOL Light names the predicate P, and OpenTheory p.
  const FORALL_DEF = restate(yield* term`(!) = \P:A->bool. P = \x. T`, forall)
  const EXISTS_DEF = restate(yield* term`(?) = \P:A->bool. !q. (!x. P x ==> q) ==> q`, exists)
  const EXISTS_UNIQUE_DEF = restate(yield* term`(?!) = \P:A->bool. (?) P /\ (!x y. P x /\ P y ==> x = y)`, unique)
  const _FALSITY_ = yield* defineAs("_FALSITY_", falseTerm)

  return {
    T_DEF,
    TRUTH,
    AND_DEF,
    IMP_DEF,
    FORALL_DEF,
    EXISTS_DEF,
    OR_DEF,
    F_DEF,
    NOT_DEF,
    EXISTS_UNIQUE_DEF,
    _FALSITY_,
  }
})
