// An abstraction in an atom becomes a closed combinator applied to the parts that do not mention its bound variables.
// Abstractions of one shape then share a function symbol, and unify when those parts do.
import { AP_TERM, destComb, destFunType, headOf, listMkAbs, listMkComb, rand, SYM, stripAbs } from "@effect-hol/basics"
import {
  ABS,
  type Abs,
  ASSUME,
  boolType,
  EQ_MP,
  mkAbs,
  mkComb,
  mkEq,
  mkVar,
  REFL,
  type Term,
  type Theorem,
  TRANS,
  type Type,
  type Var,
  vfreeIn,
} from "@effect-hol/kernel"
import {
  DISCH,
  ETA_CONV,
  EXISTS,
  falseTerm,
  GENL,
  listMkForall,
  mkExists,
  RIGHT_BETAS,
  SELECT_RULE,
  SPECL,
  trueTerm,
} from "@effect-hol/logic"
import { chain, combinators, combineChanges, convertedBy } from "./atoms.js"
import type { Analysis } from "./consequence.js"

function liftAbstraction(abstraction: Abs): Theorem | undefined {
  const parameters: Var[] = []
  const values: Term[] = []
  const generalize = (term: Term, bound: readonly Var[], applied: boolean): Term => {
    const fixed = term === trueTerm || term === falseTerm || (applied && headOf(term).kind === "const")
    // A quantifier keeps its abstraction even when that is vacuous.
    const movable = !fixed && term.kind !== "abs" && !bound.some((variable) => vfreeIn(variable, term))
    if (movable) {
      parameters.push(mkVar(`%p${values.push(term)}`, term.type))
      return parameters.at(-1)!
    }
    if (term.kind === "comb") return mkComb(generalize(term.rator, bound, true), generalize(term.rand, bound, false))
    if (term.kind !== "abs") return term
    return mkAbs(term.bvar, generalize(term.body, [...bound, term.bvar], false))
  }
  const shape = generalize(abstraction, [], false)
  if (values.length === 0) return undefined
  const combinator = listMkAbs(parameters, shape)
  combinators.add(combinator)
  const lifted = SYM(RIGHT_BETAS(values, REFL(combinator)))
  return chain(lifted, lift(lifted.rhs!))
}

/** Boolean arguments are left alone: they become formulas in their own right. */
function lift(term: Term): Theorem | undefined {
  if (term.kind === "abs") return combinators.has(term) ? undefined : liftAbstraction(term)
  if (term.kind !== "comb") return undefined
  return combineChanges(term, lift(term.rator), term.rand.type === boolType ? undefined : lift(term.rand))
}

export const liftAbstractions: Analysis = convertedBy(lift)

interface Opened {
  readonly variables: Var[]
  /** `⊢ combinator x₁ … xₙ = body` */
  readonly reduced: Theorem
}

/** Applies the combinator to new variables, one for each of its first `count` binders. */
function open(closed: Abs, count: number): Opened {
  const combinator = mkAbs(closed.bvar, closed.body)
  combinators.add(combinator)
  const variables = stripAbs(closed)
    .variables.slice(0, count)
    .map(({ type }, index) => mkVar(`%a${index}`, type))
  return { variables, reduced: RIGHT_BETAS(variables, REFL(combinator)) }
}

/** `⊢ ∀x₁ … xₙ. combinator x₁ … xₙ = body` */
export function applicationAxiom(combinator: Abs): Theorem {
  const { variables, reduced } = open(combinator, Number.POSITIVE_INFINITY)
  return GENL(variables, reduced)
}

/** `⊢ ∀ps f. (∀xs. f xs = body) ⇒ f = combinator ps`, for the first `count` binders `ps`. */
export function extensionalityAxiom(combinator: Abs, count: number): Theorem {
  const { variables, reduced } = open(combinator, Number.POSITIVE_INFINITY)
  const [parameters, rest] = [variables.slice(0, count), variables.slice(count)]
  const f = mkVar("%f", listMkComb(combinator, parameters).type)
  const pointwise = listMkForall(rest, mkEq(listMkComb(f, rest), reduced.rhs!))
  const equal = rest.reduceRight(
    (theorem, variable) => {
      const abstracted = ABS(variable, theorem)
      return TRANS(TRANS(SYM(ETA_CONV(abstracted.lhs!)), abstracted), ETA_CONV(abstracted.rhs!))
    },
    TRANS(SPECL(rest, ASSUME(pointwise)), SYM(reduced)),
  )
  return GENL([...parameters, f], DISCH(pointwise, equal))
}

/** `⊢ ∀ps x. body ⇒ body[(@x. body)/x]`, for the predicate `combinator ps`. */
export function choiceAxiom(combinator: Abs, count: number): Theorem {
  const { variables, reduced } = open(combinator, count + 1)
  const [x, body] = [variables.at(-1)!, reduced.rhs!]
  return GENL(variables, DISCH(body, SELECT_RULE(EXISTS(mkExists(x, body), x, ASSUME(body)))))
}

/** `⊢ ∀P x. P x ⇒ P ((@) P)`, for predicates of this type. */
export function choiceAt(type: Type): Theorem {
  const [P, x] = [mkVar("P", type), mkVar("x", destFunType(type).domain)]
  const holds = mkComb(P, x)
  const chosen = SELECT_RULE(EXISTS(mkExists(x, holds), x, ASSUME(holds)))
  const { rator: select, rand: predicate } = destComb(rand(chosen.concl))
  return GENL([P, x], DISCH(holds, EQ_MP(AP_TERM(P, AP_TERM(select, ETA_CONV(predicate))), chosen)))
}
