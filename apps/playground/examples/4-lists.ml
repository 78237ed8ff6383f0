(* Lists: a fast reverse is correct. *)

(* It moves the elements one by one onto an accumulator. *)
let onto = define
 `onto [] acc = (acc:A list) /\
  onto (CONS h t) acc = onto t (CONS h acc)`;;

(* The induction works only if it is about every accumulator. *)
g `!l acc:A list. onto l acc = APPEND (REVERSE l) acc`;;
e (LIST_INDUCT_TAC);;
e (REWRITE_TAC[onto; REVERSE; APPEND]);;
e (ASM_REWRITE_TAC[onto; REVERSE]);;
e (REWRITE_TAC[GSYM APPEND_ASSOC; APPEND]);;
let ONTO_APPEND = top_thm();;

let ONTO_REVERSE = prove
 (`!l:A list. onto l [] = REVERSE l`,
  REWRITE_TAC[ONTO_APPEND; APPEND_NIL]);;
