// A server runs script after script from one state, so nothing that a script makes may outlive its result.
import { setImmediate } from "node:timers/promises"
import { expect, it } from "@effect/vitest"
import { boolType, frees, mkFunType, mkVarType } from "@effect-hol/kernel"
import { run } from "./support/run.js"

const OWN = `new_type ("own", 0);; let v = REFL \`v:own\`;; new_constant ("c", \`:own\`);;`

let scripts = 0

/** Each script has a type to itself, which whatever it leaves in a cache would mention. */
async function typeUsedIn(text) {
  const { state, errors } = await run(`${OWN} ${text}`.replaceAll("own", `own${scripts++}`))
  expect(errors).toEqual([])
  return new WeakRef(frees(state.theorems.get("v").concl)[0].type.operator)
}

it.each([
  "prove(`!l:own list. APPEND l [] = l`, LIST_INDUCT_TAC THEN ASM_REWRITE_TAC[APPEND])",
  "MESON [EQ_SYM] `c = x ==> x = c`;; METIS [] `(!x:own. R x x) ==> ?y. R y y`;; ITAUT `P c ==> ~ ~P c`",
  "GEN_BETA_CONV `(\\(x, y). x) (c, 1)`;; GEN_BETA_CONV `(\\(CONS h t). h) [c]`;; let_CONV `let x = c in x`",
  "REWRITE_CONV [] `match SOME c with NONE -> c | SOME x -> x`;; SET_RULE `c IN {c}`",
  "ARITH_RULE `f c < f c + 1`;; NUM_RING `f c * 2 = f c + f c`",
  "define `f 0 = c /\\ f 1 = c /\\ f (n + 2) = f n`;; EVAL_CONV [] `LENGTH (REVERSE [f 4])`",
  'define_type "tree = Leaf own | Node (tree list)"',
  "new_inductive_definition `good c /\\ (!x. good x ==> good (I x))`",
  "extend_basic_rewrites [new_axiom `c = d`];; search [`c = x`];; g `c = c`;; e (SIMP_TAC [])",
])("keeps nothing of %s", async (text) => {
  const operator = await typeUsedIn(text)
  for (let round = 0; round < 5 && operator.deref() !== undefined; round++) {
    // The kernel holds on to its latest function types.
    for (let count = 0; count < 3000; count++) mkFunType(mkVarType(`Filler${round}_${count}`), boolType)
    await setImmediate()
    gc()
  }
  expect(operator.deref()).toBeUndefined()
})
