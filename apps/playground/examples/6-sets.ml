(* Sets, and Cantor's theorem. *)

(* SET_RULE knows the algebra of sets. *)
let DE_MORGAN = SET_RULE
 `!s t u:A->bool. s DIFF (t UNION u) = (s DIFF t) INTER (s DIFF u)`;;

(* No function takes the elements of a type onto all its sets. *)
g `!f:A->A->bool. ~(!s. ?x. f x = s)`;;
e (REPEAT STRIP_TAC);;

(* Which x would give the set of all that are not in their own? *)
e (FIRST_X_ASSUM (MP_TAC o SPEC `{x:A | ~(x IN f x)}`));;
e (REWRITE_TAC[EXTENSION; IN_ELIM_THM]);;
e (MESON_TAC[]);;
let CANTOR = top_thm();;
