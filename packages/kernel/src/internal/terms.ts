// Trusted. Every term is well typed. Variables and constants are interned, so `===` compares them.
import { reject } from "./errors.js"
import { demandName, demandSecret, nextSerial, sealClasses } from "./sealing.js"
import { makeShown, type Shown } from "./show.js"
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
  readonly serial: number
  readonly name: string
  /** The constant may be used at the instances of this type. */
  readonly genericType: Type
  readonly definition: ConstantDefinition | undefined

  constructor(key: symbol, name: string, genericType: Type, definition: ConstantDefinition | undefined) {
    demandSecret(key, secret)
    this.serial = nextSerial()
    this.name = name
    this.genericType = genericType
    this.definition = definition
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

interface TermFields extends Shown {
  readonly type: Type
  /** A summary for skipping subterms: if a variable's bit is clear, it occurs neither free nor bound. */
  readonly mask: number
  /** The number of nodes, counting a shared subterm each time it occurs, up to 2^29. */
  readonly size: number
}

export interface Var extends TermFields {
  readonly kind: "var"
  readonly name: string
}

export interface Const extends TermFields {
  readonly kind: "const"
  readonly name: string
  readonly constant: Constant
}

export interface Comb extends TermFields {
  readonly kind: "comb"
  readonly rator: Term
  readonly rand: Term
}

export interface Abs extends TermFields {
  readonly kind: "abs"
  readonly bvar: Var
  readonly body: Term
}

export type Term = Var | Const | Comb | Abs

/** One class for the four kinds: most of a proof's time goes into making terms, and subclasses make that slower. */
class TermNode {
  constructor(
    key: symbol,
    kind: Term["kind"],
    type: Type,
    mask: number,
    size: number,
    first: unknown,
    second: unknown,
  ) {
    demandSecret(key, secret)
    const fields = this as Record<string, unknown>
    fields.kind = kind
    fields.type = type
    fields.mask = mask
    fields.size = Math.min(size, LARGEST_SIZE)
    if (kind === "comb") {
      fields.rator = first
      fields.rand = second
    } else if (kind === "abs") {
      fields.bvar = first
      fields.body = second
    } else {
      fields.name = first
      fields.constant = second
    }
    Object.freeze(this)
  }

  #genuine(): void {}

  static is(value: unknown): value is Term {
    return typeof value === "object" && value !== null && #genuine in value
  }
}

sealClasses(Constant, makeShown(TermNode))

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

let variablesMade = 0

function newAtom(kind: "var" | "const", name: string, type: Type, bit: number, constant?: Constant): unknown {
  return new TermNode(secret, kind, type, bit | (type.polymorphic ? POLYMORPHIC : 0), 1, name, constant)
}

export function mkVar(name: string, type: Type): Var {
  demandName("mkVar", name)
  demandType("mkVar", type)
  const table = variables.of(type)
  return table.get(name) ?? table.add(name, newAtom("var", name, type, 1 << (variablesMade++ % 29)) as Var)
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
  return table.add(type.serial, newAtom("const", constant.name, type, 0, constant) as Const)
}

/** Fails unless `rator` is a function whose domain is the type of `rand`. */
export function mkComb(rator: Term, rand: Term): Comb {
  demandTerm("mkComb", rator)
  demandTerm("mkComb", rand)
  return combine(rator, rand)
}

/** `mkComb` for terms that are known to be the kernel's own. */
export function combine(rator: Term, rand: Term): Comb {
  const { type } = rator
  if (!isFunType(type)) reject("mkComb", "the term applied is not a function", rator, type)
  if (type.domain !== rand.type) {
    reject("mkComb", "the function's domain is not the argument's type", rator, type, rand, rand.type)
  }
  const size = rator.size + rand.size + 1
  return new TermNode(secret, "comb", type.range, rator.mask | rand.mask, size, rator, rand) as unknown as Comb
}

export function mkAbs(bvar: Var, body: Term): Abs {
  demandVar("mkAbs", bvar)
  demandTerm("mkAbs", body)
  return abstract(bvar, body, mkFunType(bvar.type, body.type))
}

/** `mkAbs`, which saves looking up the type if it is that of `like`. */
export function mkAbsLike(like: Abs, bvar: Var, body: Term): Abs {
  return bvar.type === like.bvar.type && body.type === like.body.type
    ? abstract(bvar, body, like.type)
    : mkAbs(bvar, body)
}

function abstract(bvar: Var, body: Term, type: Type): Abs {
  return new TermNode(secret, "abs", type, bvar.mask | body.mask, body.size + 2, bvar, body) as unknown as Abs
}

/** `lhs = rhs` is `rator.rand = rand`. */
export type Equation = Comb & { readonly rator: Comb }

const equalityAt = new WeakMap<Type, Const>()

/** Fails unless both sides have one type. */
export function mkEq(lhs: Term, rhs: Term): Equation {
  demandTerm("mkEq", lhs)
  demandTerm("mkEq", rhs)
  return equate(lhs, rhs)
}

/** `mkEq` for terms that are known to be the kernel's own. */
export function equate(lhs: Term, rhs: Term): Equation {
  return combine(combine(equalityOn(lhs.type), lhs), rhs) as Equation
}

/** The constant `=` between terms of this type. */
export function equalityOn(type: Type): Const {
  let equals = equalityAt.get(type)
  if (equals === undefined) {
    equals = mkConst(equalityConstant, mkFunType(type, mkFunType(type, boolType)))
    equalityAt.set(type, equals)
  }
  return equals
}

export function isEq(term: Term): term is Equation {
  if (term.kind !== "comb" || term.rator.kind !== "comb") return false
  const head = term.rator.rator
  return head.kind === "const" && head.constant === equalityConstant
}
