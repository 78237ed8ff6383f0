// Theorems that put an exporter to the test.

import { AP_TERM, SYM } from "@effect-hol/basics"
import { BETA_CONV, CUT } from "@effect-hol/basics/internal"
import { withRecording } from "@effect-hol/core"
import * as K from "@effect-hol/kernel"
import { checkArticle, exportArticle } from "@effect-hol/opentheory"
import * as Stream from "effect/Stream"
import { run } from "./articles"

export const recorded = async (text) => (await run(withRecording(checkArticle(text)))).theorems

export const exported = async (theorems, options) =>
  Buffer.concat([...(await run(Stream.runCollect(exportArticle(theorems, options))))]).toString()

/** They assume nothing. */
export function awkwardTheorems() {
  return K.recording(() => {
    const [A, B] = [K.mkVarType("A"), K.mkVarType("?1.0")]
    const [p, dotted] = [K.mkVar("p", K.boolType), K.mkVar('a.b"\\é', K.boolType)]
    const x = K.mkVar("x", K.mkFunType(A, B))
    const applied = BETA_CONV(K.mkComb(K.mkAbs(x, K.mkEq(x, x)), x))
    const witness = K.EQ_MP(SYM(applied), K.REFL(x))
    const define = (name, abs, rep) => K.defineType({ name, abs, rep, parameters: [A, B] }, witness)
    const [type, again, mentioned] = [define("t", "in", "out"), define("t", "in2", "out"), define("u", "inU", "outU")]
    const [first, second] = [K.mkAbs(p, p), K.mkAbs(dotted, dotted)].map((body) => K.defineConstant("..", body).theorem)
    const y = K.mkVar("y", A)
    const capturing = K.REFL(K.mkAbs(y, K.mkVar("y", K.boolType)))
    return [
      type.absRep,
      type.repAbs,
      again.absRep,
      K.REFL(K.mkVar("z", K.mkType(mentioned.operator, [K.boolType, A]))),
      K.TRANS(K.TRANS(SYM(second), second), K.TRANS(SYM(first), first)),
      first,
      CUT(K.ASSUME(p), AP_TERM(first.lhs, K.ASSUME(K.mkEq(dotted, p)))),
      K.INST([[K.mkVar("y", K.boolType), dotted]], K.INST_TYPE([[A, K.boolType]], capturing)),
      BETA_CONV(K.mkComb(K.mkAbs(p, K.mkAbs(dotted, p)), dotted)),
    ]
  })
}
