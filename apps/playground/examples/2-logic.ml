(* Logic by hand, and by machine. *)

(* /\ is "and", \/ is "or", ~ is "not", and ==> is "implies". *)
g `!p q r. p /\ (q \/ r) ==> p /\ q \/ p /\ r`;;
e (REPEAT GEN_TAC);;
e (STRIP_TAC);;
e (DISJ1_TAC THEN ASM_REWRITE_TAC[]);;
e (DISJ2_TAC THEN ASM_REWRITE_TAC[]);;
let DISTRIBUTE = top_thm();;

(* Rules work forwards, from theorems to theorems. *)
let both = ASSUME `p /\ q`;;
let swapped = CONJ (CONJUNCT2 both) (CONJUNCT1 both);;
let SWAP = DISCH_ALL swapped;;

(* TAUT decides any formula without quantifiers. *)
let PEIRCE = TAUT `((p ==> q) ==> p) ==> p`;;

(* In any pub there is someone such that, if they drink, all do. *)
g `!drinks. ?x:A. drinks x ==> !y. drinks y`;;
e (GEN_TAC THEN ASM_CASES_TAC `!y:A. drinks y`);;
e (ASM_REWRITE_TAC[]);;
e (FIRST_X_ASSUM (MP_TAC o REWRITE_RULE[NOT_FORALL_THM]));;
e (MESON_TAC[]);;
let DRINKER = top_thm();;
