(* A first proof. Press Step, and watch the goals. *)

(* g sets a goal. !n reads "for all n", and ?k "there is a k". *)
g `!n. ?k. n * (n + 1) = 2 * k`;;

(* e applies a tactic to the first goal. Induction makes two. *)
e (INDUCT_TAC);;

(* For 0, take k = 0. *)
e (EXISTS_TAC `0` THEN ARITH_TAC);;

(* For SUC n, the assumption gives a k, and we build on it. *)
e (FIRST_X_ASSUM (X_CHOOSE_TAC `k:num`));;
e (EXISTS_TAC `k + n + 1`);;
e (ASM_ARITH_TAC);;

let PRODUCT_DOUBLE = top_thm();;

(* prove does all that in one phrase. Once it has run, put the
   cursor after any tactic to see the goals there. *)
let PRODUCT_EVEN = prove
 (`!n. EVEN (n * (n + 1))`,
  GEN_TAC THEN
  REWRITE_TAC[EVEN_EXISTS] THEN
  MATCH_ACCEPT_TAC PRODUCT_DOUBLE);;

(* Your turn. Search knows a theorem about ODD (SUC n):
   g `!n. ODD (SUC (n * (n + 1)))`;; *)
