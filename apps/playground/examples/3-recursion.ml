(* Recursion and induction. *)

(* define proves that the function exists, so it adds no axiom. *)
let triangle = define
 `triangle 0 = 0 /\
  triangle (SUC n) = triangle n + SUC n`;;

let TRIANGLE = prove
 (`!n. 2 * triangle n = n * (n + 1)`,
  INDUCT_TAC THEN
  REWRITE_TAC[triangle] THEN
  ASM_ARITH_TAC);;

let cubes = define
 `cubes 0 = 0 /\
  cubes (SUC n) = cubes n + SUC n EXP 3`;;

(* THENL gives each goal a tactic of its own. *)
let NICOMACHUS = prove
 (`!n. cubes n = triangle n EXP 2`,
  INDUCT_TAC THEN ASM_REWRITE_TAC[cubes; triangle] THENL
   [ARITH_TAC;
    MP_TAC (SPEC `n:num` TRIANGLE) THEN CONV_TAC NUM_RING]);;

(* Computing is proving too. *)
let CUBES_10 = EVAL_CONV [] `cubes 10`;;
