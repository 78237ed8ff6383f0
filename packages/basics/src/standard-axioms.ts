// OpenTheory's three standard axioms. They mention no defined constant: each connective is written out as the
// abstraction that defines it, applied but not reduced.
import {
  aconv,
  boolType,
  type Constant,
  externalConstant,
  externalTypeOperator,
  mkAbs,
  mkComb,
  mkConst,
  mkEq,
  mkFunType,
  mkType,
  mkVar,
  mkVarType,
  type Term,
  type Type,
  type Var,
} from "@effect-hol/kernel"
import type { Sequent } from "./sequents.js"
import { listMkAbs, listMkFunType, mkBinop } from "./terms.js"

/** Hilbert's choice operator, `@`. OpenTheory calls it `select`. */
export const selectConstant: Constant = externalConstant("@")

/** The infinite type of individuals. */
export const indType: Type = mkType(externalTypeOperator("ind"))

export type StandardAxiomName = "extensionality" | "choice" | "infinity"

function buildStatements(): Record<StandardAxiomName, Term> {
  const [p, q] = [mkVar("p", boolType), mkVar("q", boolType)]
  const predicateOn = (type: Type): Var => mkVar("P", mkFunType(type, boolType))

  const truth = mkEq(mkAbs(p, p), mkAbs(p, p))
  const pick = mkVar("f", listMkFunType([boolType, boolType], boolType))
  const conjunction = listMkAbs(
    [p, q],
    mkEq(mkAbs(pick, mkBinop(pick, p, q)), mkAbs(pick, mkBinop(pick, truth, truth))),
  )
  const and = (left: Term, right: Term): Term => mkBinop(conjunction, left, right)
  const implication = listMkAbs([p, q], mkEq(and(p, q), p))
  const implies = (left: Term, right: Term): Term => mkBinop(implication, left, right)
  const forall = (x: Var, body: Term): Term => {
    const P = predicateOn(x.type)
    return mkComb(mkAbs(P, mkEq(P, mkAbs(mkVar("x", x.type), truth))), mkAbs(x, body))
  }
  const exists = (x: Var, body: Term): Term => {
    const [P, y] = [predicateOn(x.type), mkVar("x", x.type)]
    return mkComb(mkAbs(P, forall(q, implies(forall(y, implies(mkComb(P, y), q)), q))), mkAbs(x, body))
  }
  const not = (body: Term): Term => mkComb(mkAbs(p, implies(p, forall(p, p))), body)

  const A = mkVarType("A")
  const [t, x, P] = [mkVar("t", mkFunType(A, mkVarType("B"))), mkVar("x", A), predicateOn(A)]
  const chosen = mkComb(mkConst(selectConstant, mkFunType(P.type, A)), P)

  const [f, m, n] = [mkVar("f", mkFunType(indType, indType)), mkVar("m", indType), mkVar("n", indType)]
  const injective = forall(m, forall(n, implies(mkEq(mkComb(f, m), mkComb(f, n)), mkEq(m, n))))
  const surjective = forall(n, exists(m, mkEq(n, mkComb(f, m))))

  return {
    extensionality: forall(t, mkEq(mkAbs(x, mkComb(t, x)), t)),
    choice: forall(P, forall(x, implies(mkComb(P, x), mkComb(P, chosen)))),
    infinity: exists(f, and(injective, not(surjective))),
  }
}

let statements: Readonly<Record<StandardAxiomName, Term>> | undefined

export function standardAxiomStatements(): Readonly<Record<StandardAxiomName, Term>> {
  statements ??= Object.freeze(buildStatements())
  return statements
}

/** Which standard axiom this is, if any. */
export function standardAxiomName({ hyps, concl }: Sequent): StandardAxiomName | undefined {
  const known = Object.entries(standardAxiomStatements()) as [StandardAxiomName, Term][]
  return hyps.length > 0 ? undefined : known.find(([, statement]) => aconv(statement, concl))?.[0]
}
