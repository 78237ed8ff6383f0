import { expect, it } from "@effect/vitest"
import * as Effect from "effect/Effect"
import { errorsOfClaim } from "./support/run.js"

const given = 'let f = (3 |-> "c") ((1 |-> "a") ((3 |-> "old") (2 |=> "a")));;'

it.effect.each([
  'graph f = [1,"a"; 2,"a"; 3,"c"]',
  '(dom f, ran f) = ([1; 2; 3], ["a"; "c"])',
  'apply f 3 = "c" && defined f 2 && not (defined f 4) && not (can (apply f) 4)',
  'tryapplyd f 4 "z" = "z" && applyd f string_of_int 4 = "4" && applyd f string_of_int 1 = "a"',
  'undefine 1 (undefine 2 (undefine 9 f)) = (3 |=> "c") && f <> undefined',
  "is_undefined (undefine 1 (1 |=> 2)) && not (is_undefined f) && not (can choose undefined)",
  'choose (7 |=> "x") = (7, "x") && graph (mapf (fun s -> s ^ s) (1 |=> "x")) = [1, "xx"]',
  "foldl (fun l k _ -> k :: l) [] f = [3; 2; 1] && foldr (fun k _ l -> k :: l) f [] = [1; 2; 3]",
  "graph (combine (+) (fun n -> n = 0) ((1 |-> 5) ((4 |-> 0) (2 |=> 1))) ((2 |-> -1) ((0 |-> 7) (1 |=> 1)))) = [0,7; 1,6; 4,0]",
  "apply (`\\x:A. x` |=> 1) `\\x:A. x` = 1",
])("%s", (claim) => Effect.map(errorsOfClaim(given, claim), (errors) => expect(errors).toEqual([])))

it.effect.each([
  ['apply f 1 = "b"', /untrue/],
  ["defined [1, 2] 1", /defined expects func/],
])("refuses %s", ([claim, reason]) =>
  Effect.map(errorsOfClaim(given, claim), (errors) => expect(errors).toEqual([expect.stringMatching(reason)])),
)
