import * as Schema from "@effect/schema/Schema"
import { checkpoint, ctxtBase, execHOLCtxt, tickTermCounter, tickTypeCounter } from "@effect-hol/core"
import { LazyTheorem, newExtension, plainData, putExt, restoreContext, saveContext } from "@effect-hol/ext"
import { LazyTheoremSchema, TermSchema, TheoremSchema, TypeSchema } from "@effect-hol/ext/schemas"
import { FlagDebug, newFlag, setBenignFlag, unsetBenignFlag } from "@effect-hol/flags"
import * as K from "@effect-hol/kernel"
import * as Effect from "effect/Effect"

export const [p, q] = ["p", "q"].map((name) => K.mkVar(name, K.boolType))

export const Anything = newExtension("test/anything", undefined, { schema: plainData(() => true) })
export const contextWith = (value, extension = Anything) => execHOLCtxt(putExt(extension, value), ctxtBase)
export const bytesOf = (value) => Effect.flatMap(contextWith(value), saveContext)
export const restoreAnything = (bytes) => restoreContext(bytes, { extensions: [Anything] })

/** Theorems that between them use every rule, both principles of definition, and an axiom. */
export const sampleTheorems = () =>
  K.recording(() => {
    const A = K.mkVarType("A")
    const x = K.mkVar("x", A)
    const identity = K.defineConstant("I", K.mkAbs(x, x)).theorem
    const applied = K.TRANS(K.MK_COMB(identity, K.REFL(x)), K.BETA(K.mkComb(identity.rhs, x)))
    const atBool = K.INST([[K.mkVar("x", K.boolType), p]], K.INST_TYPE([[A, K.boolType]], applied))
    const redex = K.mkComb(K.mkAbs(x, K.mkEq(x, x)), x)
    const symmetric = K.EQ_MP(
      K.MK_COMB(K.MK_COMB(K.REFL(K.equalityOn(K.boolType)), K.BETA(redex)), K.REFL(redex)),
      K.REFL(redex),
    )
    const { absRep, repAbs } = K.defineType({ name: "box", abs: "box", rep: "unbox" }, K.EQ_MP(symmetric, K.REFL(x)))
    const twoHyps = K.DEDUCT_ANTISYM_RULE(K.ASSUME(p), K.ASSUME(q))
    const assumed = K.EQ_MP(K.assertAxiom(K.mkEq(p, q)), K.ASSUME(p))
    return [K.ABS(x, applied), atBool, absRep, repAbs, twoHyps, assumed]
  })

export const Loud = newFlag("Loud", false)
export const Sample = newExtension("test/sample", undefined, {
  schema: Schema.Struct({
    when: Schema.Date,
    type: TypeSchema,
    term: TermSchema,
    theorem: TheoremSchema,
    theorems: Schema.Array(LazyTheoremSchema),
  }),
})

/** What fixtures/version-1.ehol holds. */
export const sampleContext = Effect.suspend(() => {
  const theorems = sampleTheorems()
  const term = theorems[2].lhs
  const value = {
    when: new Date(0),
    type: term.type,
    term,
    theorem: theorems[0],
    theorems: theorems.map(LazyTheorem.of),
  }
  const steps = [
    putExt(Sample, value),
    setBenignFlag(Loud),
    unsetBenignFlag(FlagDebug),
    checkpoint("One"),
    checkpoint("Two"),
  ]
  return execHOLCtxt(Effect.all([...steps, tickTermCounter, tickTermCounter, tickTypeCounter]), ctxtBase)
})
