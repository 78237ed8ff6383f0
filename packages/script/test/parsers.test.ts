import { expect, it } from "@effect/vitest"
import * as Effect from "effect/Effect"
import { errorsOfClaim } from "./support/run.js"

const given = "let small = some (fun n -> n < 5) and zero = some (fun n -> n = 0);;"

it.effect.each([
  "many small [1; 2; 7; 3] = ([1; 2], [7; 3]) && nothing [1] = ([], [1])",
  "(small ++ small ++ finished >> fun ((m, n), _) -> m + n) [1; 2] = (3, []) && not (can finished [1])",
  "(zero ||| small) [3] = (3, []) && possibly zero [3] = ([], [3]) && possibly zero [0; 0] = ([0], [0])",
  "try atleast 2 small [1; 9] = ([], []) with Noparse -> atleast 1 small [1; 9] = ([1], [9])",
  'listof small zero "number" [1; 0; 2; 3] = ([1; 2], [3])',
  'try listof small zero "number" [1; 0; 9] = ([], []) with Failure why -> why = "number expected"',
  'not (can ((fun _ -> failwith "stop") ||| small) [1])',
])("%s", (claim) => Effect.map(errorsOfClaim(given, claim), (errors) => expect(errors).toEqual([])))
