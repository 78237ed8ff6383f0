import {
  ALL_TAC,
  ASM_CASES_TAC,
  ASM_REWRITE_TAC,
  ASM_SIMP_TAC,
  ASSUME_TAC,
  Classical,
  CONJ_TAC,
  CONJUNCT1,
  EXISTS_TAC,
  FIRST_X_ASSUM,
  GEN_REWRITE_TAC,
  GEN_TAC,
  hol,
  LAND_CONV,
  MATCH_MP_TAC,
  ONCE_REWRITE_TAC,
  POP_ASSUM,
  prove,
  REFUTE_THEN,
  REPEAT,
  REWRITE_TAC,
  SIMP_TAC,
  STRIP_TAC,
  SUBST1_TAC,
  SYM,
  THEN,
  TRANS_TAC,
} from "@effect-hol/logic"
import { ASM_MESON_TAC, MESON_TAC } from "@effect-hol/provers"
import { defineLibrary } from "@effect-hol/theory"
import { ASM_ARITH_TAC } from "../../arithmetic/linear/arith.js"
import { SET_TAC } from "../../sets/set-tac.js"
import { Addition } from "../arith/addition.js"
import { NumInduction } from "../arith/induction.js"
import { Inequalities } from "../arith/inequalities.js"
import { Ordering } from "../arith/ordering.js"
import { Parity } from "../arith/parity.js"
import { Products } from "../arith/products.js"
import { Subtraction } from "../arith/subtraction.js"
import { SetAlgebra } from "./algebra.js"
import { CardSubsets } from "./card-subsets.js"
import { Cardinality } from "./cardinality.js"
import { SetFamilies } from "./families.js"
import { FiniteSets } from "./finite.js"
import { FiniteChains } from "./finite-chains.js"
import { by, derive, have, sizeInduction } from "./finite-steps.js"
import { SetImages } from "./images.js"
import { SetInclusion } from "./inclusion.js"
import { SetIndexedFamilies } from "./indexed-families.js"
import { SetInsertion } from "./insertion.js"
import { SetMembership } from "./membership.js"

/** The sizes of unions. */
export const CardUnions = defineLibrary(
  "CardUnions",
  [SetImages, SetIndexedFamilies, CardSubsets, FiniteChains],
  function* () {
    const {
      CARD_UNION_EQ,
      CARD_EQ_0,
      CARD_UNION,
      HAS_SIZE_0,
      CARD_CLAUSES,
      HAS_SIZE_UNION,
      HAS_SIZE,
      HAS_SIZE_CARD,
      HAS_SIZE_DIFF,
    } = yield* Cardinality
    const { FINITE_UNION, FINITE_INTER, FINITE_EMPTY, FINITE_INSERT, FINITE_RESTRICT } = yield* FiniteSets
    const { ADD_SUB } = yield* Subtraction
    const { LE_ADD, LE_ADD2, LE_TRANS, LE_REFL, LE_0, LE_SUC_LT, NOT_LE } = yield* Ordering
    const { EQ_SYM_EQ, RIGHT_IMP_FORALL_THM, IMP_IMP } = yield* Classical
    const { EQ_ADD_LCANCEL_0, LT_REFL } = yield* Inequalities
    const { SIMPLE_IMAGE, IMAGE_CLAUSES } = yield* SetImages
    const { UNIONS_0, UNIONS_INSERT } = yield* SetFamilies
    const { MULT_CLAUSES, ADD_SYM, ONE, TWO } = yield* Addition
    const { IN_INSERT, IN_ELIM_THM, IN_SING, NOT_IN_EMPTY, IN_DIFF } = yield* SetMembership
    const { IN_DISJOINT } = yield* SetAlgebra
    const { UNIONS_IMAGE } = yield* SetIndexedFamilies
    const { FORALL_IN_INSERT, MEMBER_NOT_EMPTY, EMPTY_SUBSET } = yield* SetInclusion
    const { LE_MULT_RCANCEL } = yield* Products
    const { CHOOSE_SUBSET_STRONG, FINITE_CARD_LE_SUBSET, CARD_SUBSET } = yield* CardSubsets
    const { FINITE_SUBSET_UNIONS_CHAIN } = yield* FiniteChains
    const { num_WF } = yield* NumInduction
    const { EVEN, EVEN_ADD } = yield* Parity
    const { INSERT_SUBSET } = yield* SetInsertion

    const inclusionExclusion = yield* prove(
      hol`!s t:A->bool. FINITE s /\ FINITE t ==> CARD s + CARD t = CARD (s UNION t) + CARD (s INTER t)`,
      REPEAT(STRIP_TAC),
      derive(CARD_UNION_EQ, ["s", "t DIFF s", "s UNION t"], ASM_REWRITE_TAC([FINITE_UNION]), SET_TAC()),
      derive(CARD_UNION_EQ, ["s INTER t", "t DIFF s", "t"], SET_TAC()),
      ASM_ARITH_TAC,
    )
    const CARD_UNION_GEN = yield* prove(
      hol`!(s:A->bool) t. FINITE s /\ FINITE t ==> CARD (s UNION t) = (CARD s + CARD t) - CARD (s INTER t)`,
      SIMP_TAC([inclusionExclusion, ADD_SUB]),
    )
    const CARD_UNION_LE = yield* prove(
      hol`!(s:A->bool) t. FINITE s /\ FINITE t ==> CARD (s UNION t) <= CARD s + CARD t`,
      SIMP_TAC([inclusionExclusion, LE_ADD]),
    )
    const CARD_UNION_OVERLAP_EQ = yield* prove(
      hol`!(s:A->bool) t. FINITE s /\ FINITE t ==> (CARD (s UNION t) = CARD s + CARD t <=> s INTER t = {})`,
      REPEAT(STRIP_TAC),
      GEN_REWRITE_TAC(LAND_CONV, [EQ_SYM_EQ]),
      ASM_SIMP_TAC([inclusionExclusion, EQ_ADD_LCANCEL_0, CARD_EQ_0, FINITE_INTER]),
    )
    const CARD_UNION_OVERLAP = yield* prove(
      hol`!(s:A->bool) t. FINITE s /\ FINITE t /\ CARD (s UNION t) < CARD s + CARD t ==> ~(s INTER t = {})`,
      MESON_TAC([CARD_UNION, LT_REFL]),
    )
    const FINITE_CARD_LE_UNION = yield* prove(
      hol`!(s:A->bool) t m n. (FINITE s /\ CARD s <= m) /\ FINITE t /\ CARD t <= n ==>
        FINITE (s UNION t) /\ CARD (s UNION t) <= m + n`,
      REPEAT(GEN_TAC),
      STRIP_TAC,
      ASM_REWRITE_TAC([FINITE_UNION]),
      derive(CARD_UNION_LE, ["s", "t"]),
      ASM_MESON_TAC([LE_ADD2, LE_TRANS]),
    )

    const oneByOne = THEN(
      REWRITE_TAC([SIMPLE_IMAGE]),
      REPEAT(GEN_TAC),
      STRIP_TAC,
      sizeInduction("s", "m", "a"),
      REWRITE_TAC([
        IMAGE_CLAUSES,
        UNIONS_0,
        UNIONS_INSERT,
        MULT_CLAUSES,
        HAS_SIZE_0,
        FINITE_EMPTY,
        CARD_CLAUSES,
        LE_REFL,
      ]),
      ONCE_REWRITE_TAC([ADD_SYM]),
    )
    const HAS_SIZE_UNIONS = yield* prove(
      hol`!s (t:A->B->bool) m n. s HAS_SIZE m /\ (!x. x IN s ==> t x HAS_SIZE n) /\
        (!x y. x IN s /\ y IN s /\ ~(x = y) ==> DISJOINT (t x) (t y)) ==> UNIONS {t x | x IN s} HAS_SIZE m * n`,
      oneByOne,
      REWRITE_TAC([IN_INSERT]),
      REPEAT(STRIP_TAC),
      MATCH_MP_TAC(HAS_SIZE_UNION),
      ASM_SIMP_TAC(),
      REWRITE_TAC([IN_DISJOINT, UNIONS_IMAGE, IN_ELIM_THM]),
      ASM_MESON_TAC([IN_DISJOINT]),
    )
    const boundedUnion = yield* prove(
      hol`!s (t:A->B->bool) m n. s HAS_SIZE m /\ (!x. x IN s ==> FINITE (t x) /\ CARD (t x) <= n) ==>
        FINITE (UNIONS {t x | x IN s}) /\ CARD (UNIONS {t x | x IN s}) <= m * n`,
      oneByOne,
      REWRITE_TAC([FORALL_IN_INSERT]),
      STRIP_TAC,
      by(FINITE_CARD_LE_UNION),
      FIRST_X_ASSUM(by),
    )
    const CARD_UNIONS_LE = yield* prove(
      hol`!s (t:A->B->bool) m n. s HAS_SIZE m /\ (!x. x IN s ==> FINITE (t x) /\ CARD (t x) <= n) ==>
        CARD (UNIONS {t x | x IN s}) <= m * n`,
      REPEAT(STRIP_TAC),
      derive(boundedUnion, ["s", "t", "m", "n"]),
    )
    const FINITE_CARD_LE_UNIONS = yield* prove(
      hol`!s (t:A->B->bool) m n. (!x. x IN s ==> FINITE (t x) /\ CARD (t x) <= n) /\ FINITE s /\ CARD s <= m ==>
        FINITE (UNIONS {t x | x IN s}) /\ CARD (UNIONS {t x | x IN s}) <= m * n`,
      REPEAT(GEN_TAC),
      STRIP_TAC,
      derive(boundedUnion, ["s", "t", "CARD s", "n"], ASM_REWRITE_TAC([HAS_SIZE])),
      ASM_REWRITE_TAC(),
      TRANS_TAC(LE_TRANS, "CARD s * n"),
      ASM_REWRITE_TAC([LE_MULT_RCANCEL]),
    )
    // Otherwise `n + 1` of the elements would lie in one member of the chain.
    const CARD_LE_UNIONS_CHAIN = yield* prove(
      hol`!(f:(A->bool)->bool) n. (!t u. t IN f /\ u IN f ==> t SUBSET u \/ u SUBSET t) /\
        (!t. t IN f ==> FINITE t /\ CARD t <= n) ==> FINITE (UNIONS f) /\ CARD (UNIONS f) <= n`,
      REPEAT(GEN_TAC),
      STRIP_TAC,
      ASM_CASES_TAC("f = {}"),
      ASM_REWRITE_TAC([UNIONS_0, FINITE_EMPTY, CARD_CLAUSES, LE_0]),
      REFUTE_THEN(ASSUME_TAC),
      derive(CHOOSE_SUBSET_STRONG, ["SUC n", "UNIONS f"], ASM_MESON_TAC([LE_SUC_LT, NOT_LE])),
      derive(FINITE_SUBSET_UNIONS_CHAIN, ["f", "t"], ASM_MESON_TAC([HAS_SIZE])),
      derive(FINITE_CARD_LE_SUBSET, ["t", "t'", "n"], ASM_SIMP_TAC()),
      ASM_MESON_TAC([HAS_SIZE_CARD, LE_SUC_LT, LT_REFL]),
    )

    // Take out one element and its partner.
    const pairedOff = yield* prove(
      hol`!(f:A->A) n s. s HAS_SIZE n /\ (!x. x IN s ==> f x IN s /\ ~(f x = x) /\ f (f x) = x) ==> EVEN n`,
      GEN_TAC,
      MATCH_MP_TAC(num_WF),
      REWRITE_TAC([RIGHT_IMP_FORALL_THM, IMP_IMP]),
      REPEAT(STRIP_TAC),
      ASM_CASES_TAC("s = {}"),
      [ASM_MESON_TAC([HAS_SIZE_CARD, CONJUNCT1(CARD_CLAUSES), CONJUNCT1(EVEN)]), ALL_TAC],
      have("?a. a IN s", ASM_REWRITE_TAC([MEMBER_NOT_EMPTY])),
      have(
        hol`{f a, a} SUBSET s /\ {f a, a} HAS_SIZE 2`,
        ASM_SIMP_TAC([
          INSERT_SUBSET,
          EMPTY_SUBSET,
          HAS_SIZE,
          FINITE_INSERT,
          FINITE_EMPTY,
          CARD_CLAUSES,
          IN_SING,
          NOT_IN_EMPTY,
          ONE,
          TWO,
        ]),
      ),
      have("2 <= n", ASM_MESON_TAC([CARD_SUBSET, HAS_SIZE])),
      have(
        "EVEN (n - 2)",
        FIRST_X_ASSUM(MATCH_MP_TAC),
        EXISTS_TAC("s DIFF {f a, a}"),
        ASM_SIMP_TAC([HAS_SIZE_DIFF, IN_DIFF, IN_INSERT, NOT_IN_EMPTY]),
        CONJ_TAC,
        [ASM_ARITH_TAC, ASM_MESON_TAC()],
      ),
      ASM_ARITH_TAC,
    )
    const INVOLUTION_EVEN_NOFIXPOINTS = yield* prove(
      hol`!(f:A->A) s. FINITE s /\ (!x. x IN s ==> f x IN s /\ ~(f x = x) /\ f (f x) = x) ==> EVEN (CARD s)`,
      REPEAT(STRIP_TAC),
      derive(pairedOff, ["f", "CARD s", "s"], ASM_REWRITE_TAC([HAS_SIZE])),
    )
    const INVOLUTION_EVEN_FIXPOINTS = yield* prove(
      hol`!(f:A->A) s. FINITE s /\ (!x. x IN s ==> f x IN s /\ f (f x) = x) ==>
        (EVEN (CARD {x | x IN s /\ f x = x}) <=> EVEN (CARD s))`,
      REPEAT(STRIP_TAC),
      derive(
        INVOLUTION_EVEN_NOFIXPOINTS,
        ["f", hol`{x | x IN s /\ ~(f x = x)}`],
        ASM_SIMP_TAC([FINITE_RESTRICT, IN_ELIM_THM]),
        ASM_MESON_TAC(),
      ),
      derive(CARD_UNION_EQ, [hol`{x | x IN s /\ f x = x}`, hol`{x | x IN s /\ ~(f x = x)}`, "s"], SET_TAC()),
      POP_ASSUM((sum) => SUBST1_TAC(SYM(sum))),
      ASM_REWRITE_TAC([EVEN_ADD]),
    )

    return {
      CARD_UNION_GEN,
      CARD_UNION_LE,
      CARD_UNION_OVERLAP_EQ,
      CARD_UNION_OVERLAP,
      FINITE_CARD_LE_UNION,
      HAS_SIZE_UNIONS,
      CARD_UNIONS_LE,
      FINITE_CARD_LE_UNIONS,
      CARD_LE_UNIONS_CHAIN,
      INVOLUTION_EVEN_NOFIXPOINTS,
      INVOLUTION_EVEN_FIXPOINTS,
    }
  },
)
