// Defines insertion sort, proves that it gives a sorted permutation of its input, and runs it inside the logic.
import { attempt, type HOLError, putStrLnHOL } from "@effect-hol/core"
import {
  ASM_REWRITE_TAC,
  ASM_SIMP_TAC,
  COND_CASES_TAC,
  GSYM,
  hol,
  prove,
  REWRITE_CONV,
  REWRITE_TAC,
} from "@effect-hol/logic"
import { ARITH_TAC, LIST_INDUCT_TAC, Mathematics, new_definition, new_recursive_definition } from "@effect-hol/math"
import { ASM_MESON_TAC, TAUT_TAC } from "@effect-hol/provers"
import { parseTerm } from "@effect-hol/syntax"
import { defineLibrary } from "@effect-hol/theory"
import * as Effect from "effect/Effect"

const Sorting = defineLibrary("Sorting", [Mathematics], function* () {
  const { list_RECURSION, ALL, ALL_MEM, PAIRWISE, LE_CASES, LE_TRANS } = yield* Mathematics
  const onLists = (clauses: string) => new_recursive_definition(list_RECURSION, clauses)

  const insert = yield* onLists(hol`
    insert (x:num) [] = [x] /\
    insert x (CONS h t) = if x <= h then CONS x (CONS h t) else CONS h (insert x t)`)
  const sort = yield* onLists(hol`sort [] = [] /\ sort (CONS h t) = insert h (sort t)`)

  // The specification does not mention the algorithm. A permutation has each value equally often.
  const sorted = yield* new_definition("sorted (l:num list) <=> PAIRWISE (<=) l")
  const count = yield* onLists(hol`count (x:A) [] = 0 /\ count x (CONS h t) = (if x = h then 1 else 0) + count x t`)
  const permutation = yield* new_definition("permutation l m <=> !x:A. count x l = count x m")

  const INSERT_ALL = yield* prove(
    hol`!l. ALL P (insert x l) <=> P x /\ ALL P l`,
    LIST_INDUCT_TAC,
    REWRITE_TAC([insert, ALL]),
    COND_CASES_TAC,
    ASM_REWRITE_TAC([ALL]),
    TAUT_TAC,
  )
  const INSERT_SORTED = yield* prove(
    "!l. PAIRWISE (<=) l ==> PAIRWISE (<=) (insert x l)",
    LIST_INDUCT_TAC,
    REWRITE_TAC([insert, PAIRWISE, ALL]),
    COND_CASES_TAC,
    REWRITE_TAC([PAIRWISE, ALL, INSERT_ALL]),
    REWRITE_TAC([GSYM(ALL_MEM)]),
    ASM_MESON_TAC([LE_CASES, LE_TRANS]),
  )
  const INSERT_COUNT = yield* prove(
    "!l. count y (insert x l) = count y (CONS x l)",
    LIST_INDUCT_TAC,
    REWRITE_TAC([insert]),
    COND_CASES_TAC,
    ASM_REWRITE_TAC([count]),
    ARITH_TAC,
  )
  const SORT_CORRECT = yield* prove(
    hol`!l. sorted (sort l) /\ permutation (sort l) l`,
    REWRITE_TAC([sorted, permutation]),
    LIST_INDUCT_TAC,
    ASM_SIMP_TAC([sort, PAIRWISE, INSERT_SORTED, INSERT_COUNT, count]),
  )
  return { insert, sort, SORT_CORRECT }
})

export const insertionSort: Effect.Effect<void, HOLError> = Effect.gen(function* () {
  const { insert, sort, SORT_CORRECT } = yield* Sorting
  const { ARITH } = yield* Mathematics
  yield* putStrLnHOL(`${SORT_CORRECT}`)
  const example = yield* parseTerm("sort [3; 1; 4; 1; 5; 9; 2; 6]")
  yield* putStrLnHOL(`${yield* attempt(() => REWRITE_CONV([sort, insert, ARITH])(example))}`)
}).pipe(Effect.provide(Sorting.layer))
