import { SYM } from "@effect-hol/basics"
import { BETA_CONV } from "@effect-hol/basics/internal"
import { getExt, mergeLists, modifyExt, newExtension, plainData } from "@effect-hol/ext"
import * as K from "@effect-hol/kernel"
import { defineAs, defineLibrary, freshVar, newTypeDefinition } from "@effect-hol/theory"
import * as Effect from "effect/Effect"

export const [p, q] = ["p", "q"].map((name) => K.mkVar(name, K.boolType))
export const identityAt = (name, type) => K.mkAbs(K.mkVar(name, type), K.mkVar(name, type))
export const truth = K.mkEq(identityAt("p", K.boolType), identityAt("p", K.boolType))

/** `⊢ (λx. x = x) x` */
export const inhabited = (x) => K.EQ_MP(SYM(BETA_CONV(K.mkComb(K.mkAbs(x, K.mkEq(x, x)), x))), K.REFL(x))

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
    const long = Array.from({ length: 3000 }).reduce((theorem) => K.TRANS(theorem, K.REFL(truth)), T_DEF)
    const box = yield* newTypeDefinition({ name: "box", abs: "box", rep: "unbox" }, inhabited(p))
    return { T: T_DEF.lhs, TRUTH: K.EQ_MP(SYM(long), K.REFL(truth.rand)), box, fresh: yield* freshVar(K.boolType) }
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
