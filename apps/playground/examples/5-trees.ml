(* Trees: a datatype of your own. *)

let tree_INDUCT, tree_RECURSION =
  define_type "tree = Leaf | Node tree A tree";;

let mirror = define
 `mirror (Leaf:A tree) = Leaf /\
  mirror (Node l x r) = Node (mirror r) (x:A) (mirror l)`;;

let items = define
 `items (Leaf:A tree) = [] /\
  items (Node l x r) = APPEND (items l) (CONS (x:A) (items r))`;;

let MIRROR_TWICE = prove
 (`!t:A tree. mirror (mirror t) = t`,
  MATCH_MP_TAC tree_INDUCT THEN
  REPEAT STRIP_TAC THEN
  ASM_REWRITE_TAC[mirror]);;

let ITEMS_MIRROR = prove
 (`!t:A tree. items (mirror t) = REVERSE (items t)`,
  MATCH_MP_TAC tree_INDUCT THEN
  REPEAT STRIP_TAC THEN
  ASM_REWRITE_TAC[mirror; items; REVERSE; REVERSE_APPEND] THEN
  REWRITE_TAC[GSYM APPEND_ASSOC; APPEND]);;
