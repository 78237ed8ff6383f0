// Trusted. Every term is well typed. Variables and constants are interned, so `===` compares them.
import { reject } from "./errors.js"
import { demandName, demandSecret, nextSerial, sealClasses } from "./sealing.js"
import { Shown } from "./show.js"
import { typeMatch } from "./type-operations.js"
import { boolType, demandType, isFunType, mkFunType, mkVarType, type Type, type TypeOperator } from "./types.js"
import { WeakTable, WeakTables } from "./weak-table.js"

const secret = Symbol()

/** What a defined constant stands for: a closed term, or one half of a defined type's bijection. */
export type ConstantDefinition =
  { readonly kind: "term"; readonly body: Term } | { readonly kind: "abs" | "rep"; readonly operator: TypeOperator }

/** A constant is its name together with its definition. One with no definition is uninterpreted. */
export class Constant {
  readonly #genuine = true
  readonly serial = nextSerial()

  constructor(
    key: symbol,
    readonly name: string,
    /** The constant may be used at the instances of this type. */
    readonly genericType: Type,
    readonly definition: ConstantDefinition | undefined,
  ) {
    demandSecret(key, secret)
    Object.freeze(this)
  }

  static is(value: unknown): value is Constant {
    return typeof value === "object" && value !== null && #genuine in value
  }
}

/** The bit of `mask` that is set when a type variable occurs anywhere in the term. */
export const POLYMORPHIC = 1 << 29
/** The bits of `mask` that stand for variables. */
export const VARIABLES = POLYMORPHIC - 1
const LARGEST_SIZE = 1 << 29

abstract class TermNode extends Shown {
  readonly #genuine = true

  constructor(
    key: symbol,
    readonly type: Type,
    /** A summary for skipping subterms: if a variable's bit is clear, it occurs neither free nor bound. */
    readonly mask: number,
    /** The number of nodes, counting a shared subterm each time it occurs, up to 2^29. */
    readonly size: number,
  ) {
    super()
    demandSecret(key, secret)
  }

  static is(value: unknown): value is Term {
    return typeof value === "object" && value !== null && #genuine in value
  }
}

let variablesMade = 0

export class Var extends TermNode {
  readonly kind = "var"

  constructor(
    key: symbol,
    readonly name: string,
    type: Type,
  ) {
    super(key, type, (1 << (variablesMade++ % 29)) | (type.polymorphic ? POLYMORPHIC : 0), 1)
    Object.freeze(this)
  }
}

export class Const extends TermNode {
  readonly kind = "const"
  readonly name: string

  constructor(
    key: symbol,
    readonly constant: Constant,
    type: Type,
  ) {
    super(key, type, type.polymorphic ? POLYMORPHIC : 0, 1)
    this.name = constant.name
    Object.freeze(this)
  }
}

export class Comb extends TermNode {
  readonly kind = "comb"

  constructor(
    key: symbol,
    readonly rator: Term,
    readonly rand: Term,
    type: Type,
  ) {
    super(key, type, rator.mask | rand.mask, Math.min(rator.size + rand.size + 1, LARGEST_SIZE))
    Object.freeze(this)
  }
}

export class Abs extends TermNode {
  readonly kind = "abs"

  constructor(
    key: symbol,
    readonly bvar: Var,
    readonly body: Term,
    type: Type,
  ) {
    super(key, type, bvar.mask | body.mask, Math.min(body.size + 2, LARGEST_SIZE))
    Object.freeze(this)
  }
}

export type Term = Var | Const | Comb | Abs

sealClasses(Constant, TermNode, Var, Const, Comb, Abs)

export const isTerm: (value: unknown) => value is Term = TermNode.is
export const isConstant: (value: unknown) => value is Constant = Constant.is

export function demandTerm(rule: string, term: Term): void {
  if (!isTerm(term)) reject(rule, "an argument is not a term made by the kernel")
}

export function demandVar(rule: string, term: Var): void {
  demandTerm(rule, term)
  if (term.kind !== "var") reject(rule, "the term is not a variable", term)
}

const variables = new WeakTables<Type, string, Var>()
const instances = new WeakTables<Constant, number, Const>()
const externalConstants = new WeakTable<string, Constant>()
const anyType = mkVarType("A")

/** For `definitions.ts`. A new constant is safe by itself: no theorem says anything of it yet. */
export function newDefinedConstant(name: string, genericType: Type, definition: ConstantDefinition): Constant {
  return new Constant(secret, name, genericType, Object.freeze(definition))
}

export const equalityConstant: Constant = externalConstants.add(
  "=",
  new Constant(secret, "=", mkFunType(anyType, mkFunType(anyType, boolType)), undefined),
)

/** The constant of this name that has no definition. It may be used at any type, except that `=` is equality. */
export function externalConstant(name: string): Constant {
  demandName("externalConstant", name)
  return externalConstants.get(name) ?? externalConstants.add(name, new Constant(secret, name, anyType, undefined))
}

export function mkVar(name: string, type: Type): Var {
  demandName("mkVar", name)
  demandType("mkVar", type)
  const table = variables.of(type)
  return table.get(name) ?? table.add(name, new Var(secret, name, type))
}

/** Fails unless `type` is an instance of the constant's generic type. */
export function mkConst(constant: Constant, type: Type): Const {
  if (!isConstant(constant)) reject("mkConst", "the constant is not one made by the kernel")
  demandType("mkConst", type)
  const table = instances.of(constant)
  const known = table.get(type.serial)
  if (known !== undefined) return known
  if (typeMatch(constant.genericType, type) === undefined) {
    reject("mkConst", "the type is not an instance of the constant's type", constant.name, constant.genericType, type)
  }
  return table.add(type.serial, new Const(secret, constant, type))
}

/** Fails unless `rator` is a function whose domain is the type of `rand`. */
export function mkComb(rator: Term, rand: Term): Comb {
  demandTerm("mkComb", rator)
  demandTerm("mkComb", rand)
  const type = rator.type
  if (!isFunType(type)) reject("mkComb", "the term applied is not a function", rator, type)
  if (type.args[0] !== rand.type) {
    reject("mkComb", "the function's domain is not the argument's type", rator, type, rand, rand.type)
  }
  return new Comb(secret, rator, rand, type.args[1])
}

export function mkAbs(bvar: Var, body: Term): Abs {
  demandVar("mkAbs", bvar)
  demandTerm("mkAbs", body)
  return new Abs(secret, bvar, body, mkFunType(bvar.type, body.type))
}

/** `lhs = rhs` is `rator.rand = rand`. */
export type Equation = Comb & { readonly rator: Comb }

const equalityAt = new WeakMap<Type, Const>()

/** Fails unless both sides have one type. */
export function mkEq(lhs: Term, rhs: Term): Equation {
  demandTerm("mkEq", lhs)
  let equals = equalityAt.get(lhs.type)
  if (equals === undefined) {
    equals = mkConst(equalityConstant, mkFunType(lhs.type, mkFunType(lhs.type, boolType)))
    equalityAt.set(lhs.type, equals)
  }
  return mkComb(mkComb(equals, lhs), rhs) as Equation
}

export function isEq(term: Term): term is Equation {
  if (term.kind !== "comb" || term.rator.kind !== "comb") return false
  const head = term.rator.rator
  return head.kind === "const" && head.constant === equalityConstant
}
