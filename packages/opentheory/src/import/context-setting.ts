import type { HOLContext } from "@effect-hol/core"
import { aconv, EQ_MP, mkComb, mkConst, mkEq, REFL, typeMatch } from "@effect-hol/kernel"
import { findConstant, findType } from "@effect-hol/theory"
import { type Setting, STANDALONE } from "../article/setting.js"
import { swapConstantName, swapTypeName } from "../names.js"
import type { KnownTheorems } from "./known-theorems.js"

/** Names mean what they do in the context, and a definition that the context has already gives the context's symbol. */
export function contextSetting(context: HOLContext, known: KnownTheorems): Setting {
  return {
    operator: (name) => findType(context, swapTypeName(name))?.operator ?? STANDALONE.operator(name),
    constant: (name) => findConstant(context, swapConstantName(name))?.constant ?? STANDALONE.constant(name),
    axiom: (concl, hyps) => known.find({ hyps, concl }) ?? STANDALONE.axiom(concl, hyps),
    defineConstant(name, body) {
      const fresh = STANDALONE.defineConstant(name, body)
      const existing = findConstant(context, name)
      if (existing === undefined || typeMatch(existing.type, body.type) === undefined) return fresh
      const theorem = known.find({ hyps: [], concl: mkEq(mkConst(existing.constant, body.type), body) })
      return theorem === undefined ? fresh : { constant: existing.constant, theorem }
    },
    defineType(names, premise) {
      const predicate = findType(context, names.name)?.operator.definition?.predicate
      const { concl } = premise
      const isRepeat = predicate !== undefined && concl.kind === "comb" && aconv(predicate, concl.rator)
      return STANDALONE.defineType(names, isRepeat ? EQ_MP(REFL(mkComb(predicate, concl.rand)), premise) : premise)
    },
  }
}
