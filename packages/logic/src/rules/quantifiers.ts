import { AP_TERM, AP_THM, destEq, destVar, failRule, SYM, variant } from "@effect-hol/basics"
import { BETA_CONV, CUT } from "@effect-hol/basics/internal"
import {
  ABS,
  type Abs,
  ASSUME,
  aconv,
  boolType,
  EQ_MP,
  INST,
  INST_TYPE,
  mkComb,
  mkConst,
  mkFunType,
  mkVar,
  REFL,
  type Term,
  type Theorem,
  TRANS,
  type Type,
  type TypeVar,
  typeMatch,
  type Var,
  vfreeIn,
} from "@effect-hol/kernel"
import { A, bind, type Connective, Exists, ExistsUnique, Forall, q } from "../connectives.js"
import { isExists, isForall, isUexists, listMkExists, mkExists, mkForall, mkImp, stripForall } from "../formulas.js"
import { freesByLastUse, hypothesisFrees, theoremFrees } from "../subterms.js"
import { RIGHT_BETAS } from "./equality.js"
import { instanceAt, proForma, proFormaFor } from "./pro-forma.js"
import { CONJUNCT1, discharge, EQT_ELIM, EQT_INTRO, MP, UNDISCH } from "./propositional.js"

const genericP = mkVar("P", mkFunType(A, boolType))
const genericX = mkVar("x", A)

/** A theorem about `P : A → bool` and `x : A`, as a function from what they stand for to that instance. */
export function aboutPredicates(
  derive: (P: Var, x: Var) => Theorem,
): (predicate: Term, value?: Term, other?: Term) => Theorem {
  const generic = proForma(() => derive(genericP, genericX))
  const atType = proFormaFor((type: Type) => ({
    theorem: INST_TYPE([[A, type]], generic()),
    P: mkVar("P", mkFunType(type, boolType)),
    x: mkVar("x", type),
  }))
  return (predicate, value, other) => {
    const { theorem, P, x } = atType((predicate.type as Type & { domain: Type }).domain)
    const pairs: [Var, Term][] = [[P, predicate]]
    if (value !== undefined) pairs.push([x, value])
    if (other !== undefined) pairs.push([q, other])
    return INST(pairs, theorem)
  }
}

/** `⊢ (P = λx. T) ⇔ ∀ P` */
const forallFolded = aboutPredicates((P) => SYM(RIGHT_BETAS([P], Forall.definition)))

/** `∀ P ⊢ P x` */
const forallInstance = aboutPredicates((P, x) => {
  const applied = AP_THM(EQ_MP(RIGHT_BETAS([P], Forall.definition), ASSUME(bind(Forall, P))), x)
  return EQT_ELIM(TRANS(applied, BETA_CONV(applied.rhs!)))
})

/** The abstraction under the conclusion's universal quantifier. */
export function quantifiedIn(rule: string, theorem: Theorem): Abs {
  const { concl } = theorem
  return isForall(concl) ? concl.rand : failRule(rule, "the theorem is not universally quantified", theorem)
}

export function specialize(value: Term, theorem: Theorem): Theorem {
  const predicate = quantifiedIn("SPEC", theorem)
  if (value.type !== predicate.bvar.type) {
    failRule("SPEC", "the term's type is not the quantified variable's", value, value.type, predicate.bvar.type)
  }
  const applied = CUT(theorem, forallInstance(predicate, value))
  return EQ_MP(BETA_CONV(applied.concl), applied)
}

export function specializeAll(values: readonly Term[], theorem: Theorem): Theorem {
  return values.reduce((result, value) => specialize(value, result), theorem)
}

/** `specializeAll`, first instantiating the theorem's types to fit. */
export function specializeAtTypes(values: readonly Term[], theorem: Theorem): Theorem {
  const { variables } = stripForall(theorem.concl)
  if (variables.length < values.length) failRule("ISPECL", "the theorem has too few quantifiers", theorem)
  const typeOfAll = (terms: readonly Term[]): Type =>
    terms.reduce<Type>((rest, { type }) => mkFunType(type, rest), boolType)
  const types: Map<TypeVar, Type> | undefined = typeMatch(
    typeOfAll(variables.slice(0, values.length)),
    typeOfAll(values),
  )
  if (types === undefined)
    failRule("ISPECL", "the terms' types are not instances of the variables' types", ...values, theorem)
  return specializeAll(values, instanceAt(types, theorem))
}

/** Takes off the outer universal quantifiers, priming a variable that is in use, and gives the variables too. */
export function openQuantifiers(theorem: Theorem): { readonly variables: Var[]; readonly opened: Theorem } {
  const variables: Var[] = []
  const perhapsTaken = theoremFrees(theorem)
  let opened = theorem
  for (let { concl } = opened; isForall(concl); concl = opened.concl) {
    const { bvar } = concl.rand
    const variable = perhapsTaken.has(bvar) ? variant([...theorem.hyps, concl], bvar) : bvar
    perhapsTaken.add(variable)
    variables.push(variable)
    opened = specialize(variable, opened)
  }
  return { variables, opened }
}

const openedForm = proFormaFor(openQuantifiers)

/** Takes off the outer universal quantifiers, priming a variable that is in use. */
export function SPEC_ALL(theorem: Theorem): Theorem {
  return isForall(theorem.concl) ? openedForm(theorem).opened : theorem
}

export function generalize(variable: Var, theorem: Theorem): Theorem {
  if (variable.kind !== "var") failRule("GEN", "the term is not a variable", variable)
  const culprit = theorem.hyps.find((hyp) => vfreeIn(variable, hyp))
  if (culprit !== undefined) failRule("GEN", "the variable is free in a hypothesis", variable, culprit)
  const abstracted = ABS(variable, EQT_INTRO(theorem))
  return EQ_MP(forallFolded(abstracted.lhs!), abstracted)
}

export function generalizeAll(variables: readonly Var[], theorem: Theorem): Theorem {
  return variables.reduceRight((result, variable) => generalize(variable, result), theorem)
}

/** Quantifies every variable that is free in the conclusion and in no hypothesis, in HOL Light's order. */
export function GEN_ALL(theorem: Theorem): Theorem {
  const fixed = hypothesisFrees(theorem)
  return generalizeAll(
    freesByLastUse(theorem.concl).filter((variable) => !fixed.has(variable)),
    theorem,
  )
}

const existsUnfolded = proForma(() => RIGHT_BETAS([genericP], Exists.definition))

/** `P x ⊢ ∃ P` */
const existsIntroduced = aboutPredicates((P, x) => {
  const bound = mkForall(x, mkImp(mkComb(P, x), q))
  return EQ_MP(SYM(existsUnfolded()), generalize(q, discharge(bound, UNDISCH(specialize(x, ASSUME(bound))))))
})

/** `∃ P ⊢ (∀x. P x ⇒ q) ⇒ q` */
export const existsUsed = aboutPredicates((P) => specialize(q, EQ_MP(existsUnfolded(), ASSUME(bind(Exists, P)))))

export function witness(existential: Term, value: Term, theorem: Theorem): Theorem {
  if (!isExists(existential)) failRule("EXISTS", "the term is not existentially quantified", existential)
  const predicate = existential.rand
  if (value.type !== predicate.bvar.type) {
    failRule("EXISTS", "the witness's type is not the variable's", value, value.type, predicate.bvar.type)
  }
  const reduced = BETA_CONV(mkComb(predicate, value))
  if (!aconv(reduced.rhs!, theorem.concl))
    failRule("EXISTS", "the theorem does not prove the instance", reduced.rhs, theorem)
  return CUT(EQ_MP(SYM(reduced), theorem), existsIntroduced(predicate, value))
}

export function choose(variable: Var, existence: Theorem, theorem: Theorem): Theorem {
  const { concl } = existence
  if (!isExists(concl)) failRule("CHOOSE", "the first theorem is not existentially quantified", existence)
  const applied = mkComb(concl.rand, variable)
  const reduced = BETA_CONV(applied)
  const others = theorem.hyps.filter((hyp) => !aconv(hyp, reduced.rhs!))
  const culprit = [concl, theorem.concl, ...others].find((term) => vfreeIn(variable, term))
  if (culprit !== undefined) failRule("CHOOSE", "the chosen variable is not new", variable, culprit)
  const general = generalize(variable, discharge(applied, CUT(EQ_MP(reduced, ASSUME(applied)), theorem)))
  return MP(CUT(existence, existsUsed(concl.rand, undefined, theorem.concl)), general)
}

/** From `A ⊢ p`, gives `A ⊢ ∃x. p`. */
export function SIMPLE_EXISTS(variable: Var, theorem: Theorem): Theorem {
  return witness(mkExists(variable, theorem.concl), variable, theorem)
}

/** From `p ⊢ q`, gives `∃x. p ⊢ q`. It takes the first hypothesis. */
export function SIMPLE_CHOOSE(variable: Var, theorem: Theorem): Theorem {
  const hyp = theorem.hyps[0] ?? failRule("SIMPLE_CHOOSE", "the theorem has no hypothesis", theorem)
  return choose(variable, ASSUME(mkExists(variable, hyp)), theorem)
}

/** `∃! P ⊢ ∃ P` */
const uniqueExists = aboutPredicates((P) =>
  CONJUNCT1(EQ_MP(RIGHT_BETAS([P], ExistsUnique.definition), ASSUME(bind(ExistsUnique, P)))),
)

/** From `A ⊢ ∃!x. p`, gives `A ⊢ ∃x. p`. */
export function EXISTENCE(theorem: Theorem): Theorem {
  const { concl } = theorem
  if (!isUexists(concl)) failRule("EXISTENCE", "the theorem is not a unique existence", theorem)
  return CUT(theorem, uniqueExists(concl.rand))
}

function underBinder({ constant }: Connective, variable: Var, theorem: Theorem): Theorem {
  const abstracted = ABS(variable, theorem)
  return AP_TERM(mkConst(constant, mkFunType(abstracted.lhs!.type, boolType)), abstracted)
}

/** From `A ⊢ p ⇔ q`, gives `A ⊢ (∀x. p) ⇔ (∀x. q)`. */
export function MK_FORALL(variable: Var, theorem: Theorem): Theorem {
  return underBinder(Forall, variable, theorem)
}

/** From `A ⊢ p ⇔ q`, gives `A ⊢ (∃x. p) ⇔ (∃x. q)`. */
export function MK_EXISTS(variable: Var, theorem: Theorem): Theorem {
  return underBinder(Exists, variable, theorem)
}

/** Takes off one universal quantifier, and gives the variable that it chose. */
export function SPEC_VAR(theorem: Theorem): [Var, Theorem] {
  const variable = variant([...theorem.hyps, theorem.concl], quantifiedIn("SPEC_VAR", theorem).bvar)
  return [variable, specialize(variable, theorem)]
}

/** From `x = t` and `A ⊢ p`, gives `A − {x = t} ⊢ ∃x. p`. Fails if `x` is free in `t` or in the rest of `A`. */
export function EXISTS_EQUATION(equation: Term, theorem: Theorem): Theorem {
  const { rator, rand: value } = destEq(equation)
  const variable = destVar(rator.rand)
  if (vfreeIn(variable, value)) failRule("EXISTS_EQUATION", "the variable is free in its value", equation)
  const solvable = witness(mkExists(variable, equation), value, REFL(value))
  return choose(variable, solvable, SIMPLE_EXISTS(variable, theorem))
}

/** From `body ⊢ q`, gives `∃variables. body ⊢ q`. */
export function chooseAll(variables: readonly Var[], body: Term, theorem: Theorem): Theorem {
  let [assumed, result] = [body, theorem]
  for (const variable of variables.toReversed()) {
    assumed = mkExists(variable, assumed)
    result = choose(variable, ASSUME(assumed), result)
  }
  return result
}

/** From `body ⊢ q`, gives `⊢ (∃variables. body) ⇒ q`. */
export function dischargeExistentially(variables: readonly Var[], body: Term, theorem: Theorem): Theorem {
  return discharge(listMkExists(variables, body), chooseAll(variables, body, theorem))
}

export function existsAll(variables: readonly Var[], theorem: Theorem): Theorem {
  return variables.reduceRight((result, variable) => SIMPLE_EXISTS(variable, result), theorem)
}
