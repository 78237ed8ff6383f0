(* A first proof: the sum of the first n odd numbers is a square. Run it with `ehol check examples/first-proof.ml`. *)

let odd_sum = new_recursive_definition num_RECURSION
 `odd_sum 0 = 0 /\
  (!n. odd_sum (SUC n) = odd_sum n + 2 * n + 1)`;;

let ODD_SUM = prove
 (`!n. odd_sum n = n * n`,
  INDUCT_TAC THEN ASM_REWRITE_TAC[odd_sum] THEN ARITH_TAC);;

(* The same, a step at a time, as one would in `ehol repl`. *)

g `!m n. m <= n ==> odd_sum m <= odd_sum n`;;
e (REPEAT STRIP_TAC);;
e (REWRITE_TAC[ODD_SUM]);;
e (ASM_SIMP_TAC[LE_MULT2]);;
let ODD_SUM_MONO = top_thm();;

(* Rules are functions, so a script can compute with them. *)

let odd_sum_of n =
  CONV_RULE (RAND_CONV NUM_REDUCE_CONV) (SPEC (mk_small_numeral n) ODD_SUM);;

let [ODD_SUM_10; ODD_SUM_100] = map odd_sum_of [10; 100];;
