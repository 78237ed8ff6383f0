import { SYM } from "@effect-hol/basics"
import { defineLibrary } from "@effect-hol/theory"
import { hol } from "../hol-text.js"
import { extendBasicCongs, extendBasicRewrites } from "../rewriting/basic-rewrites.js"
import { EQT_INTRO } from "../rules/propositional.js"
import { SPEC_ALL } from "../rules/quantifiers.js"
import { ACCEPT_TAC, EQ_TAC, GEN_TAC } from "../tactics/connectives.js"
import { BETA_TAC, REFL_TAC, SUBST1_TAC } from "../tactics/equality.js"
import { MATCH_ACCEPT_TAC } from "../tactics/matching.js"
import { prove } from "../tactics/prove.js"
import { PURE_REWRITE_TAC } from "../tactics/rewriting.js"
import { REPEAT } from "../tactics/tacticals.js"
import { CONJUNCTS_THEN2, DISCH_THEN } from "../tactics/theorem-tacticals.js"
import { Bool } from "./bool.js"
import { bySearch } from "./by-search.js"

/** Laws of equality and the connectives, and the first basic rewrites. It asserts no axiom. */
export const Propositions = defineLibrary("Propositions", [Bool], function* () {
  const EQ_REFL = yield* prove(hol`!x:A. x = x`, GEN_TAC, REFL_TAC)
  const REFL_CLAUSE = yield* prove(hol`!x:A. x = x <=> T`, GEN_TAC, MATCH_ACCEPT_TAC(EQT_INTRO(SPEC_ALL(EQ_REFL))))
  const EQ_SYM = yield* prove(hol`!x y:A. x = y ==> y = x`, REPEAT(GEN_TAC), DISCH_THEN(SUBST1_TAC), REFL_TAC)
  const EQ_SYM_EQ = yield* prove(hol`!x y:A. x = y <=> y = x`, REPEAT(GEN_TAC), EQ_TAC, MATCH_ACCEPT_TAC(EQ_SYM))
  const EQ_TRANS = yield* prove(
    hol`!x y z:A. x = y /\ y = z ==> x = z`,
    REPEAT(GEN_TAC),
    DISCH_THEN(CONJUNCTS_THEN2(SUBST1_TAC, ACCEPT_TAC)),
  )
  const BETA_THM = yield* prove(hol`!(f:A->B) y. (\x. f x) y = f y`, REPEAT(GEN_TAC), BETA_TAC, REFL_TAC)
  const ABS_SIMP = yield* prove(hol`!(t1:A) (t2:B). (\x. t1) t2 = t1`, REPEAT(GEN_TAC), BETA_TAC, REFL_TAC)

  const CONJ_ASSOC = yield* prove(hol`!t1 t2 t3. t1 /\ t2 /\ t3 <=> (t1 /\ t2) /\ t3`, bySearch)
  const CONJ_SYM = yield* prove(hol`!t1 t2. t1 /\ t2 <=> t2 /\ t1`, bySearch)
  const CONJ_ACI = yield* prove(
    hol`(p /\ q <=> q /\ p) /\ ((p /\ q) /\ r <=> p /\ q /\ r) /\ (p /\ q /\ r <=> q /\ p /\ r) /\ (p /\ p <=> p) /\ (p /\ p /\ q <=> p /\ q)`,
    bySearch,
  )
  const DISJ_ASSOC = yield* prove(hol`!t1 t2 t3. t1 \/ t2 \/ t3 <=> (t1 \/ t2) \/ t3`, bySearch)
  const DISJ_SYM = yield* prove(hol`!t1 t2. t1 \/ t2 <=> t2 \/ t1`, bySearch)
  const DISJ_ACI = yield* prove(
    hol`(p \/ q <=> q \/ p) /\ ((p \/ q) \/ r <=> p \/ q \/ r) /\ (p \/ q \/ r <=> q \/ p \/ r) /\ (p \/ p <=> p) /\ (p \/ p \/ q <=> p \/ q)`,
    bySearch,
  )
  const IMP_CONJ = yield* prove(hol`p /\ q ==> r <=> p ==> q ==> r`, bySearch)
  const IMP_IMP = yield* prove(hol`p ==> q ==> r <=> p /\ q ==> r`, ACCEPT_TAC(SYM(IMP_CONJ)))
  const IMP_CONJ_ALT = yield* prove(hol`p /\ q ==> r <=> q ==> p ==> r`, bySearch)
  const LEFT_OR_DISTRIB = yield* prove(hol`!p q r. p /\ (q \/ r) <=> p /\ q \/ p /\ r`, bySearch)
  const RIGHT_OR_DISTRIB = yield* prove(hol`!p q r. (p \/ q) /\ r <=> p /\ r \/ q /\ r`, bySearch)
  const EQ_IMP = yield* prove(hol`(a <=> b) ==> a ==> b`, bySearch)
  const MONO_AND = yield* prove(hol`(A ==> B) /\ (C ==> D) ==> A /\ C ==> B /\ D`, bySearch)
  const MONO_OR = yield* prove(hol`(A ==> B) /\ (C ==> D) ==> A \/ C ==> B \/ D`, bySearch)
  const MONO_IMP = yield* prove(hol`(B ==> A) /\ (C ==> D) ==> (A ==> C) ==> B ==> D`, bySearch)
  const MONO_NOT = yield* prove(hol`(B ==> A) ==> ~A ==> ~B`, bySearch)

  const FORALL_SIMP = yield* prove(hol`!t. (!x:A. t) <=> t`, bySearch)
  const EXISTS_SIMP = yield* prove(hol`!t. (?x:A. t) <=> t`, bySearch)
  const EQ_CLAUSES = yield* prove(
    hol`!t. ((T <=> t) <=> t) /\ ((t <=> T) <=> t) /\ ((F <=> t) <=> ~t) /\ ((t <=> F) <=> ~t)`,
    bySearch,
  )
  const NOT_CLAUSES_WEAK = yield* prove(hol`(~T <=> F) /\ (~F <=> T)`, bySearch)
  const AND_CLAUSES = yield* prove(
    hol`!t. (T /\ t <=> t) /\ (t /\ T <=> t) /\ (F /\ t <=> F) /\ (t /\ F <=> F) /\ (t /\ t <=> t)`,
    bySearch,
  )
  const OR_CLAUSES = yield* prove(
    hol`!t. (T \/ t <=> T) /\ (t \/ T <=> T) /\ (F \/ t <=> t) /\ (t \/ F <=> t) /\ (t \/ t <=> t)`,
    bySearch,
  )
  const IMP_CLAUSES = yield* prove(
    hol`!t. (T ==> t <=> t) /\ (t ==> T <=> T) /\ (F ==> t <=> T) /\ (t ==> t <=> T) /\ (t ==> F <=> ~t)`,
    bySearch,
  )

  const trivialPremise = yield* prove(hol`(x:A) = x ==> p <=> p`, PURE_REWRITE_TAC([REFL_CLAUSE, IMP_CLAUSES]))
  const clauses = [REFL_CLAUSE, EQ_CLAUSES, NOT_CLAUSES_WEAK, AND_CLAUSES, OR_CLAUSES, IMP_CLAUSES]
  yield* extendBasicRewrites([...clauses, FORALL_SIMP, EXISTS_SIMP, BETA_THM, trivialPremise])

  const impCongruence = yield* prove(
    hol`(p <=> p') ==> (p' ==> (q <=> q')) ==> (p ==> q <=> p' ==> q')`,
    DISCH_THEN(SUBST1_TAC),
    bySearch,
  )
  yield* extendBasicCongs([impCongruence])

  return {
    EQ_REFL,
    REFL_CLAUSE,
    EQ_SYM,
    EQ_SYM_EQ,
    EQ_TRANS,
    BETA_THM,
    ABS_SIMP,
    CONJ_ASSOC,
    CONJ_SYM,
    CONJ_ACI,
    DISJ_ASSOC,
    DISJ_SYM,
    DISJ_ACI,
    IMP_CONJ,
    IMP_IMP,
    IMP_CONJ_ALT,
    LEFT_OR_DISTRIB,
    RIGHT_OR_DISTRIB,
    EQ_IMP,
    MONO_AND,
    MONO_OR,
    MONO_IMP,
    MONO_NOT,
    FORALL_SIMP,
    EXISTS_SIMP,
    EQ_CLAUSES,
    NOT_CLAUSES_WEAK,
    AND_CLAUSES,
    OR_CLAUSES,
    IMP_CLAUSES,
  }
})
