// How the cost of rewriting grows with the term.
import { attempt, evalHOLCtxt } from "@effect-hol/core"
import { aconv, boolType, mkComb, mkFunType, mkVar, type Term, type Var } from "@effect-hol/kernel"
import { Classical, listMkConj, listMkForall, mkConj, mkImp, mkNeg, REWRITE_CONV, SIMP_CONV } from "@effect-hol/logic"
import * as Effect from "effect/Effect"
import type { Setup } from "../benchmark.js"
import { timeJobs } from "../measure.js"
import { ratio } from "../report.js"

const SMALL = 2000

/** Builds a term over the variables, with `pad` around each of them or at each level. */
type Shape = (variables: readonly Var[], pad: (term: Term) => Term) => Term

const balanced: Shape = (variables, pad) => {
  const half = variables.length >> 1
  if (half === 0) return pad(variables[0]!)
  return mkConj(balanced(variables.slice(0, half), pad), balanced(variables.slice(half), pad))
}

const f = mkVar("f", mkFunType(boolType, boolType))

const SHAPES: Readonly<Record<string, Shape>> = {
  "a chain of conjuncts": (variables, pad) => listMkConj(variables.map(pad)),
  "a balanced tree": balanced,
  "nested applications": (variables, pad) => variables.reduce<Term>((inner) => mkComb(f, pad(inner)), variables[0]!),
  "a chain of implications": (variables, pad) => variables.map(pad).reduceRight((rest, first) => mkImp(first, rest)),
  "a run of quantifiers": (variables, pad) => listMkForall(variables, listMkConj(variables.map(pad))),
}

export async function run(setup: Setup): Promise<void> {
  const context = await Effect.runPromise(Classical.context)
  for (const [family, convWith] of Object.entries({ REWRITE: REWRITE_CONV, SIMP: SIMP_CONV })) {
    for (const [name, shape] of Object.entries(SHAPES)) {
      const job = (size: number): (() => Promise<void>) => {
        const variables = Array.from({ length: size }, (_, index) => mkVar(`p${index}`, boolType))
        const [given, wanted] = [shape(variables, (term) => mkNeg(mkNeg(term))), shape(variables, (term) => term)]
        const rewriting = evalHOLCtxt(
          attempt(() => convWith([])(given)),
          context,
        )
        return async () => {
          if (!aconv((await Effect.runPromise(rewriting)).rhs!, wanted))
            throw new Error(`${family} is wrong on ${name}`)
        }
      }
      // Ten small runs, so that both sides pay alike for collecting garbage.
      const smallJobs = Array.from({ length: 10 }, () => job(SMALL))
      const { small, large } = await timeJobs(setup, {
        small: () => Promise.all(smallJobs.map((each) => each())),
        large: job(10 * SMALL),
      })
      ratio(`${family}, ten times ${name}`, large / (small / 10), { atMost: 12 })
    }
  }
}
