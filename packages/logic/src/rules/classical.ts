// What rests on the axioms of extensionality and choice. Each theorem lists those that it used.
import { AP_TERM, failRule, type StandardAxiomName, SYM } from "@effect-hol/basics"
import { BETA_CONV, CUT, indType, standardAxiomStatements } from "@effect-hol/basics/internal"
import {
  ABS,
  ASSUME,
  aconv,
  assertAxiom,
  boolType,
  DEDUCT_ANTISYM_RULE,
  defineConstant,
  EQ_MP,
  INST,
  INST_TYPE,
  isFunType,
  MK_COMB,
  mkAbs,
  mkComb,
  mkEq,
  mkFunType,
  mkVar,
  mkVarType,
  REFL,
  type Term,
  type Theorem,
  TRANS,
  typeMatch,
  vfreeIn,
  vsubst,
} from "@effect-hol/kernel"
import { A, bind, Exists, p, selectOn } from "../connectives.js"
import {
  falseTerm,
  isExists,
  isSelect,
  mkConj,
  mkDisj,
  mkExists,
  mkForall,
  mkImp,
  mkNeg,
  trueTerm,
} from "../formulas.js"
import { subterms } from "../subterms.js"
import { DISJ_CASES, disjoinLeft, disjoinRight, explode, NOT_INTRO } from "./disjunction-negation.js"
import { restate } from "./equality.js"
import { instanceAt, proForma } from "./pro-forma.js"
import { atP, demandBoolean, discharge, EQT_ELIM, MP } from "./propositional.js"
import { aboutPredicates, existsUsed, generalize, specialize, specializeAll, witness } from "./quantifiers.js"

const B = mkVarType("B")

/** `⊢ term = term'`, where each defined constant has been written out. */
function writeOut(term: Term): Theorem {
  if (term.kind === "comb") return MK_COMB(writeOut(term.rator), writeOut(term.rand))
  if (term.kind === "abs") return ABS(term.bvar, writeOut(term.body))
  if (term.kind === "var" || term.constant.definition?.kind !== "term") return REFL(term)
  const { body } = term.constant.definition
  const definition = INST_TYPE(typeMatch(body.type, term.type)!, defineConstant(term.name, body).theorem)
  return TRANS(definition, writeOut(definition.rhs!))
}

function chosenBy(predicate: Term): Term {
  return isFunType(predicate.type) ? mkComb(selectOn(predicate.type, predicate.type.domain), predicate) : predicate
}

function readableStatement(name: StandardAxiomName): Term {
  const [t, P, x] = [mkVar("t", mkFunType(A, B)), mkVar("P", mkFunType(A, boolType)), mkVar("x", A)]
  if (name === "extensionality") return mkForall(t, mkEq(mkAbs(x, mkComb(t, x)), t))
  if (name === "choice") return mkForall(P, mkForall(x, mkImp(mkComb(P, x), mkComb(P, chosenBy(P)))))
  const f = mkVar("f", mkFunType(indType, indType))
  const [a, b] = [mkVar("x", indType), mkVar("y", indType)]
  const injective = mkForall(a, mkForall(b, mkImp(mkEq(mkComb(f, a), mkComb(f, b)), mkEq(a, b))))
  return mkExists(f, mkConj(injective, mkNeg(mkForall(b, mkExists(a, mkEq(b, mkComb(f, a)))))))
}

function withConnectives(name: StandardAxiomName): () => Theorem {
  return proForma(() => EQ_MP(SYM(writeOut(readableStatement(name))), assertAxiom(standardAxiomStatements()[name])))
}

/** The standard axioms, derived in terms of the connectives from OpenTheory's statements, which mention none. */
export const standardAxiom: Readonly<Record<StandardAxiomName, () => Theorem>> = {
  extensionality: withConnectives("extensionality"),
  choice: withConnectives("choice"),
  infinity: withConnectives("infinity"),
}

const eta = proForma(() => specialize(mkVar("t", mkFunType(A, B)), standardAxiom.extensionality()))

export function etaStep(term: Term): Theorem | undefined {
  if (term.kind !== "abs" || term.body.kind !== "comb") return undefined
  const { bvar, body } = term
  if (body.rand !== bvar || vfreeIn(bvar, body.rator)) return undefined
  const typed = instanceAt(
    new Map([
      [A, bvar.type],
      [B, body.type],
    ]),
    eta(),
  )
  return TRANS(REFL(term), INST([[mkVar("t", term.type), body.rator]], typed))
}

/** `∃ P ⊢ P (@ P)` */
const choice = aboutPredicates((P, x) =>
  MP(existsUsed(P, undefined, mkComb(P, chosenBy(P))), generalize(x, specializeAll([P, x], standardAxiom.choice()))),
)

/** From `A ⊢ ∃x. p`, gives `A ⊢ p[(@x. p)/x]`. */
export function SELECT_RULE(theorem: Theorem): Theorem {
  const { concl } = theorem
  if (!isExists(concl)) failRule("SELECT_RULE", "the theorem is not existentially quantified", theorem)
  const applied = CUT(theorem, choice(concl.rand))
  return EQ_MP(BETA_CONV(applied.concl), applied)
}

/** `⊢ p[(@x. p)/x] ⇔ ∃x. p`, for a term of the form on the left. */
export function SELECT_CONV(term: Term): Theorem {
  for (const part of subterms(term)) {
    if (!isSelect(part) || !aconv(vsubst([[part.rand.bvar, part]], part.rand.body), term)) continue
    const existential = bind(Exists, part.rand)
    const chosen = restate(term, SELECT_RULE(ASSUME(existential)))
    return DEDUCT_ANTISYM_RULE(chosen, witness(existential, part, ASSUME(term)))
  }
  return failRule("SELECT_CONV", "the term does not say of a choice that it has its defining property", term)
}

/**
 * `⊢ p ∨ ¬p`, by Diaconescu's argument. Choose from "is T, or p" and from "is F, or p". Unless p holds, the choices
 * are T and F; but if p holds the two predicates are equal, and so are the choices.
 */
const excludedMiddle = proForma(() => {
  const x = mkVar("x", boolType)
  const unlessP = (value: Term): Theorem =>
    SELECT_RULE(witness(mkExists(x, mkDisj(mkEq(x, value), p)), value, disjoinRight(REFL(value), p)))
  const [high, low] = [unlessP(trueTerm), unlessP(falseTerm)]
  const holds = (value: Term): Theorem => disjoinLeft(mkEq(x, value), ASSUME(p))
  const samePredicate = ABS(x, DEDUCT_ANTISYM_RULE(holds(trueTerm), holds(falseTerm)))
  const sameChoice = AP_TERM(selectOn(samePredicate.lhs!.type, boolType), samePredicate)
  const [isTrue, isFalse] = [ASSUME(mkEq(sameChoice.lhs!, trueTerm)), ASSUME(mkEq(sameChoice.rhs!, falseTerm))]
  const refuted = NOT_INTRO(discharge(p, EQ_MP(TRANS(sameChoice, isFalse), EQT_ELIM(isTrue))))
  const ifP = disjoinRight(ASSUME(p), mkNeg(p))
  return DISJ_CASES(high, DISJ_CASES(low, disjoinLeft(p, refuted), ifP), ifP)
})

/** `⊢ p ∨ ¬p` for the given `p`. */
export function casesOn(formula: Term): Theorem {
  demandBoolean("EXCLUDED_MIDDLE", formula)
  return atP(excludedMiddle(), formula)
}

/** `¬p ⇒ F ⊢ p` */
const byContradiction = proForma(() =>
  DISJ_CASES(excludedMiddle(), ASSUME(p), explode(p, MP(ASSUME(mkImp(mkNeg(p), falseTerm)), ASSUME(mkNeg(p))))),
)

export function refute(formula: Term, contradiction: Theorem): Theorem {
  demandBoolean("CCONTR", formula)
  if (contradiction.concl !== falseTerm) failRule("CCONTR", "the theorem's conclusion is not F", contradiction)
  return CUT(discharge(mkNeg(formula), contradiction), atP(byContradiction(), formula))
}
