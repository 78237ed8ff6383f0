import { destComb, destVar, lhs } from "@effect-hol/basics"
import { mkAbs, REFL, type Term, type Theorem, TRANS, typeMatch } from "@effect-hol/kernel"
import { type Conv, convOf } from "../conversions/conv.js"
import { findMatch, INSTANTIATE } from "../matching/instantiate.js"
import { SPEC_ALL } from "../rules/quantifiers.js"
import { abstractOver, freeIn, hypothesisFrees, subterms } from "../subterms.js"

/** The instance of `⊢ P pattern = …` whose left side is `term`, with `part` for the pattern. */
export function rewriteAround(equation: Theorem, part: Term, term: Term): Theorem | undefined {
  const { rator, rand: pattern } = destComb(lhs(equation.concl))
  const found = findMatch(hypothesisFrees(equation), pattern, part)
  if (found === undefined || !freeIn(part, term)) return undefined
  const predicate = destVar(rator)
  const { holes, template } = abstractOver([part], term)
  const context = mkAbs(holes[0]!, template)
  const types = typeMatch(predicate.type, context.type)
  if (types === undefined) return undefined
  const whole = {
    types: new Map([...found.types, ...types]),
    terms: new Map(found.terms).set(predicate, context),
    betas: new Map(found.betas).set(predicate, 1),
    subtle: true,
  }
  return TRANS(REFL(term), INSTANTIATE(whole, equation))
}

/**
 * Rewrites the whole term once with a theorem `⊢ P pattern = …`, where `P` stands for what surrounds a free subterm
 * that matches the pattern: the leftmost of the outermost ones, or else of the innermost. Fails if there is none.
 */
export function HIGHER_REWRITE_CONV(theorems: readonly Theorem[], outermost: boolean): Conv {
  const equations = theorems.map(SPEC_ALL)
  return convOf("HIGHER_REWRITE_CONV", "no free subterm matches", (term) => {
    let result: Theorem | undefined
    for (let within: Term | undefined = term; within !== undefined; ) {
      const scope: Term = within
      within = undefined
      for (const part of subterms(scope)) {
        const found = result !== undefined && part === scope ? undefined : aroundAny(equations, part, term)
        if (found === undefined) continue
        result = found
        within = outermost ? undefined : part
        break
      }
    }
    return result
  })
}

function aroundAny(equations: readonly Theorem[], part: Term, term: Term): Theorem | undefined {
  for (const equation of equations) {
    const result = rewriteAround(equation, part, term)
    if (result !== undefined) return result
  }
  return undefined
}
