import { failRule, lhand } from "@effect-hol/basics"
import {
  aconv,
  frees,
  INST,
  mkAbs,
  mkComb,
  mkVar,
  sameTerm,
  type Term,
  type Theorem,
  vfreeIn,
} from "@effect-hol/kernel"
import { CONV_RULE, SYM_CONV } from "../conversions/conversionals.js"
import { ONCE_DEPTH_CONV } from "../conversions/depth.js"
import { destImp, isImp, stripForall } from "../formulas.js"
import { restate } from "../rules/equality.js"
import { proFormaFor } from "../rules/pro-forma.js"
import { discharge, MP, UNDISCH } from "../rules/propositional.js"
import { generalizeAll, openQuantifiers, SPEC_ALL } from "../rules/quantifiers.js"
import { hypothesisFrees, namesOf, primedAwayFrom } from "../subterms.js"
import { reducedInstance, withNamesOf } from "./instantiate.js"
import { match } from "./match.js"

/** `whole` with `part`, the very object, exchanged for an alpha-equivalent term. */
function exchange(whole: Term, part: Term, replacement: Term): Term {
  if (whole === part) return replacement
  if (whole.size <= part.size) return whole
  if (whole.kind === "abs") return mkAbs(whole.bvar, exchange(whole.body, part, replacement))
  if (whole.kind !== "comb") return whole
  return mkComb(exchange(whole.rator, part, replacement), exchange(whole.rand, part, replacement))
}

/** `PART_MATCH` for a theorem whose quantifiers are off already. Undefined where it does not match. */
export function matchPart(select: (concl: Term) => Term, theorem: Theorem, term: Term): Theorem | undefined {
  const pattern = select(theorem.concl)
  const found = match(hypothesisFrees(theorem), pattern, term)
  const instance = found && reducedInstance(found, found.subtle ? withNamesOf(term, pattern, theorem) : theorem)
  if (instance === undefined) return undefined
  const part = select(instance.concl)
  if (sameTerm(part, term)) return instance
  return aconv(part, term) ? restate(exchange(instance.concl, part, term), instance) : undefined
}

/**
 * Takes off the theorem's outer quantifiers, and instantiates it so that the part of its conclusion that `select`
 * picks becomes `term`. Variables free in a hypothesis stay as they are.
 */
export function PART_MATCH(select: (concl: Term) => Term, theorem: Theorem, term: Term): Theorem {
  const specialized = SPEC_ALL(theorem)
  return (
    matchPart(select, specialized, term) ??
    failRule("PART_MATCH", "the theorem's part does not match the term", select(specialized.concl), term)
  )
}

/** `⊢ p ⇒ ∀ys. q` from `⊢ ∀xs. p ⇒ q`, where the ys are those xs that matching `p` will not settle. */
const forForwardUse = proFormaFor((theorem: Theorem): Theorem => {
  if (!isImp(stripForall(theorem.concl).body)) failRule("MATCH_MP", "the first theorem is not an implication", theorem)
  const { variables, opened } = openQuantifiers(theorem)
  const [antecedent] = destImp(opened.concl)
  const unsettled = variables.filter((variable) => !vfreeIn(variable, antecedent))
  return unsettled.length === 0 ? opened : discharge(antecedent, generalizeAll(unsettled, UNDISCH(opened)))
})

export function tryMatchMp(conditional: Theorem, theorem: Theorem): Theorem | undefined {
  const instance = matchPart(lhand, forForwardUse(conditional), theorem.concl)
  return instance && MP(instance, theorem)
}

/**
 *     A ⊢ ∀xs. p ⇒ q    B ⊢ p'
 *     ────────────────────────   p' is an instance of p
 *         A ∪ B ⊢ ∀ys. q'
 */
export function MATCH_MP(conditional: Theorem, theorem: Theorem): Theorem {
  return (
    tryMatchMp(conditional, theorem) ??
    failRule("MATCH_MP", "the antecedent does not match the second theorem", conditional, theorem)
  )
}

/** Turns round the outermost equations of the conclusion. */
export const GSYM: (theorem: Theorem) => Theorem = proFormaFor((theorem: Theorem) =>
  CONV_RULE(ONCE_DEPTH_CONV(SYM_CONV), theorem),
)

/** `PART_MATCH`, priming the variables that the match leaves open where the term uses their names. */
export function GEN_PART_MATCH(select: (concl: Term) => Term, theorem: Theorem, term: Term): Theorem {
  const specialized = SPEC_ALL(theorem)
  const settled = new Set([...frees(select(specialized.concl)), ...hypothesisFrees(specialized)])
  const open = frees(specialized.concl).filter((variable) => !settled.has(variable))
  // No name that can be typed in has a space, so these stand clear of the match.
  const hidden = open.map((variable) => [variable, mkVar(` ${variable.name}`, variable.type)] as const)
  const instance = PART_MATCH(select, INST(hidden, specialized), term)
  const variables = frees(instance.concl)
  const taken = namesOf([...variables, ...hypothesisFrees(instance)])
  const restored = variables
    .filter(({ name }) => hidden.some(([, standIn]) => standIn.name === name))
    .map((standIn) => {
      const variable = primedAwayFrom(taken, mkVar(standIn.name.slice(1), standIn.type))
      taken.add(variable.name)
      return [standIn, variable] as const
    })
  return INST(restored, instance)
}
