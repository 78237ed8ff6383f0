// The kernel gives one definition one constant, so the connectives can be made once, outside any context, and the rules
// about them can be plain functions. Bound names are those of OpenTheory's `base`, which makes its connectives ours.
import { listMkAbs, mkBinop } from "@effect-hol/basics"
import { listMkFunType, selectConstant } from "@effect-hol/basics/internal"
import {
  boolType,
  type Comb,
  type Const,
  type Constant,
  defineConstant,
  mkAbs,
  mkComb,
  mkConst,
  mkEq,
  mkFunType,
  mkVar,
  mkVarType,
  type Term,
  type Theorem,
  type Type,
  type TypeVar,
  type Var,
} from "@effect-hol/kernel"

export interface Connective {
  readonly constant: Constant
  /** The constant at its most general type. */
  readonly term: Const
  readonly body: Term
  readonly definition: Theorem
}

function define(name: string, body: Term): Connective {
  const { constant, theorem } = defineConstant(name, body)
  return { constant, term: theorem.lhs as Const, body, definition: theorem }
}

/** Applies a binder such as `!` to an abstraction or any other predicate. */
export function bind({ constant }: Connective, predicate: Term): Comb {
  return mkComb(mkConst(constant, mkFunType(predicate.type, boolType)), predicate)
}

export function selectOn(predicateType: Type, type: Type): Const {
  return mkConst(selectConstant, mkFunType(predicateType, type))
}

export const A: TypeVar = mkVarType("A")
export const p: Var = mkVar("p", boolType)
export const q: Var = mkVar("q", boolType)
export const r: Var = mkVar("r", boolType)
const [x, y] = [mkVar("x", A), mkVar("y", A)]
const predicate = mkVar("p", mkFunType(A, boolType))
const pick = mkVar("f", listMkFunType([boolType, boolType], boolType))

export const Truth: Connective = define("T", mkEq(mkAbs(p, p), mkAbs(p, p)))
export const And: Connective = define(
  "/\\",
  listMkAbs([p, q], mkEq(mkAbs(pick, mkBinop(pick, p, q)), mkAbs(pick, mkBinop(pick, Truth.term, Truth.term)))),
)
const and = (left: Term, right: Term): Term => mkBinop(And.term, left, right)
export const Implies: Connective = define("==>", listMkAbs([p, q], mkEq(and(p, q), p)))
const implies = (left: Term, right: Term): Term => mkBinop(Implies.term, left, right)
export const Forall: Connective = define("!", mkAbs(predicate, mkEq(predicate, mkAbs(x, Truth.term))))
const forall = (variable: Var, body: Term): Term => bind(Forall, mkAbs(variable, body))
export const Exists: Connective = define(
  "?",
  mkAbs(predicate, forall(q, implies(forall(x, implies(mkComb(predicate, x), q)), q))),
)
export const Or: Connective = define(
  "\\/",
  listMkAbs([p, q], forall(r, implies(implies(p, r), implies(implies(q, r), r)))),
)
export const Falsity: Connective = define("F", forall(p, p))
export const Not: Connective = define("~", mkAbs(p, implies(p, Falsity.term)))

const atMostOne = forall(x, forall(y, implies(and(mkComb(predicate, x), mkComb(predicate, y)), mkEq(x, y))))
export const ExistsUnique: Connective = define("?!", mkAbs(predicate, and(bind(Exists, predicate), atMostOne)))

const [test, yes, no] = [mkVar("t", boolType), mkVar("t1", A), mkVar("t2", A)]
const branch = and(implies(mkEq(test, Truth.term), mkEq(x, yes)), implies(mkEq(test, Falsity.term), mkEq(x, no)))
export const Cond: Connective = define(
  "COND",
  listMkAbs([test, yes, no], mkComb(selectOn(predicate.type, A), mkAbs(x, branch))),
)
