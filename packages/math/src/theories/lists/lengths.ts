import { GSYM, hol, prove, REWRITE_TAC } from "@effect-hol/logic"
import { MESON_TAC } from "@effect-hol/provers"
import { defineLibrary } from "@effect-hol/theory"
import { Arith } from "../arith.js"
import { Nums } from "../nums.js"
import { ListOperations } from "./operations.js"
import { inductOn } from "./steps.js"

/** The length of a list. */
export const ListLengths = defineLibrary("ListLengths", [ListOperations, Arith], function* () {
  const { APPEND, LENGTH, MAP, REVERSE, REPLICATE, NOT_CONS_NIL, CONS_11, TL, MAP2, ZIP, list_of_seq } =
    yield* ListOperations
  const { ADD_CLAUSES, SUC_SUB1 } = yield* Arith
  const { NOT_SUC, SUC_INJ } = yield* Nums

  const LENGTH_APPEND = yield* prove(
    "!(l:A list) m. LENGTH (APPEND l m) = LENGTH l + LENGTH m",
    inductOn(["l"], [APPEND, LENGTH, ADD_CLAUSES]),
  )
  const LENGTH_MAP = yield* prove("!l (f:A->B). LENGTH (MAP f l) = LENGTH l", inductOn(["l"], [MAP, LENGTH]))
  const LENGTH_REVERSE = yield* prove(
    "!l:A list. LENGTH (REVERSE l) = LENGTH l",
    inductOn(["l"], [REVERSE, LENGTH, LENGTH_APPEND, ADD_CLAUSES]),
  )
  const LENGTH_REPLICATE = yield* prove("!n (x:A). LENGTH (REPLICATE n x) = n", inductOn(["n"], [REPLICATE, LENGTH]))
  const LENGTH_EQ_NIL = yield* prove(
    "!l:A list. LENGTH l = 0 <=> l = []",
    inductOn(["l"], [LENGTH, NOT_SUC, NOT_CONS_NIL]),
  )
  const LENGTH_EQ_CONS = yield* prove(
    hol`!(l:A list) n. LENGTH l = SUC n <=> (?h t. l = CONS h t /\ LENGTH t = n)`,
    inductOn(["l"], [LENGTH, NOT_SUC, SUC_INJ, NOT_CONS_NIL, CONS_11]),
    MESON_TAC(),
  )
  const LENGTH_TL = yield* prove(
    "!l:A list. ~(l = []) ==> LENGTH (TL l) = LENGTH l - 1",
    inductOn(["l"], [LENGTH, TL, SUC_SUB1]),
  )

  const LENGTH_MAP2 = yield* prove(
    "!(f:A->B->C) l m. LENGTH l = LENGTH m ==> LENGTH (MAP2 f l m) = LENGTH m",
    inductOn(["l", "m"], [LENGTH, MAP2, NOT_SUC, SUC_INJ]),
  )
  const LENGTH_ZIP = yield* prove(
    "!(l1:A list) (l2:B list). LENGTH l1 = LENGTH l2 ==> LENGTH (ZIP l1 l2) = LENGTH l2",
    inductOn(["l1", "l2"], [LENGTH, ZIP, NOT_SUC, SUC_INJ]),
  )
  const MAP_FST_ZIP = yield* prove(
    "!(l1:A list) (l2:B list). LENGTH l1 = LENGTH l2 ==> MAP FST (ZIP l1 l2) = l1",
    inductOn(["l1", "l2"], [LENGTH, ZIP, MAP, NOT_SUC, SUC_INJ, CONS_11]),
  )
  const MAP_SND_ZIP = yield* prove(
    "!(l1:A list) (l2:B list). LENGTH l1 = LENGTH l2 ==> MAP SND (ZIP l1 l2) = l2",
    inductOn(["l1", "l2"], [LENGTH, ZIP, MAP, NOT_SUC, SUC_INJ, CONS_11]),
  )

  const LENGTH_LIST_OF_SEQ = yield* prove(
    "!(s:num->A) n. LENGTH (list_of_seq s n) = n",
    inductOn(["n"], [list_of_seq, LENGTH_APPEND, LENGTH, ADD_CLAUSES]),
  )
  const LIST_OF_SEQ_EQ_NIL = yield* prove(
    "!(s:num->A) n. list_of_seq s n = [] <=> n = 0",
    REWRITE_TAC([GSYM(LENGTH_EQ_NIL), LENGTH_LIST_OF_SEQ]),
  )

  return {
    LENGTH_APPEND,
    LENGTH_MAP,
    LENGTH_REVERSE,
    LENGTH_REPLICATE,
    LENGTH_EQ_NIL,
    LENGTH_EQ_CONS,
    LENGTH_TL,
    LENGTH_MAP2,
    LENGTH_ZIP,
    MAP_FST_ZIP,
    MAP_SND_ZIP,
    LENGTH_LIST_OF_SEQ,
    LIST_OF_SEQ_EQ_NIL,
  }
})
