import { SYM } from "@effect-hol/basics"
import { BETA_CONV, CUT } from "@effect-hol/basics/internal"
import { getExt, mergeLists, modifyExt, newExtension, plainData } from "@effect-hol/ext"
import * as K from "@effect-hol/kernel"
import { defineAs, defineLibrary, freshVar, newTypeDefinition } from "@effect-hol/theory"
import * as Effect from "effect/Effect"

export const [p, q] = ["p", "q"].map((name) => K.mkVar(name, K.boolType))
export const identityAt = (name, type) => K.mkAbs(K.mkVar(name, type), K.mkVar(name, type))
export const truth = K.mkEq(identityAt("p", K.boolType), identityAt("p", K.boolType))

/** `⊢ (λx. x = x) x` */
export const inhabited = (x) => K.EQ_MP(SYM(BETA_CONV(K.mkComb(K.mkAbs(x, K.mkEq(x, x)), x))), K.REFL(x))

/** `EQ_MP`, by way of this many steps that all state something different, so that storing can leave none out. */
function slowly(equation, left, steps) {
  let flag = K.mkVar("0", K.boolType)
  let sofar = K.EQ_MP(equation, CUT(K.ASSUME(flag), left))
  for (let step = 1; step < steps; step++) {
    const next = K.mkVar(String(step), K.boolType)
    sofar = K.INST([[flag, next]], sofar)
    flag = next
  }
  return CUT(K.REFL(p), K.INST([[flag, K.mkEq(p, p)]], sofar))
}

export const Visits = newExtension("test/visits", [], { schema: plainData(Array.isArray), merge: mergeLists() })
export const visits = getExt(Visits)

/** `Top` needs `Left` and `Right`, which both need `Root`. `runs` lists the definitions that have run. */
export function diamond() {
  const runs = []
  const visit = function* (name) {
    runs.push(name)
    yield* Effect.yieldNow()
    yield* modifyExt(Visits, (list) => [...list, name])
  }
  const Root = defineLibrary("Root", [], function* () {
    yield* visit("Root")
    const T_DEF = yield* defineAs("T", truth)
    const TRUTH = slowly(SYM(T_DEF), K.REFL(truth.rand), 3000)
    const box = yield* newTypeDefinition({ name: "box", abs: "box", rep: "unbox" }, inhabited(p))
    return { T: T_DEF.lhs, TRUTH, box, fresh: yield* freshVar(K.boolType) }
  })
  const side = (name) =>
    defineLibrary(name, [Root], function* () {
      yield* visit(name)
      const { T, TRUTH } = yield* Root
      return { lemma: K.EQ_MP(SYM(yield* defineAs(name.toLowerCase(), T)), TRUTH) }
    })
  const [Left, Right] = [side("Left"), side("Right")]
  const Top = defineLibrary("Top", [Left, Right], function* () {
    yield* visit("Top")
    return { BOTH: K.DEDUCT_ANTISYM_RULE((yield* Left).lemma, (yield* Right).lemma) }
  })
  return { runs, Root, Left, Right, Top }
}
