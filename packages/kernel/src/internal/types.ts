// Trusted. Types are interned: two types are equal exactly when they are the same object.
import { reject } from "./errors.js"
import { demandName, demandSecret, nextSerial, sealClasses } from "./sealing.js"
import { makeShown } from "./show.js"
import type { Term } from "./terms.js"
import { WeakTable, WeakTables } from "./weak-table.js"

const secret = Symbol()

/** What a defined type operator stands for: the values that satisfy `predicate`. */
export interface TypeDefinition {
  readonly predicate: Term
  readonly parameters: readonly TypeVar[]
}

/** A type operator is its name together with its definition. One with no definition is uninterpreted. */
export class TypeOperator {
  readonly #genuine = true
  readonly serial: number
  readonly name: string
  /** Undefined for an uninterpreted operator, which gives an unrelated type at each arity. */
  readonly arity: number | undefined
  readonly definition: TypeDefinition | undefined

  constructor(key: symbol, name: string, arity: number | undefined, definition: TypeDefinition | undefined) {
    demandSecret(key, secret)
    this.serial = nextSerial()
    this.name = name
    this.arity = arity
    this.definition = definition
    Object.freeze(this)
  }

  static is(value: unknown): value is TypeOperator {
    return typeof value === "object" && value !== null && #genuine in value
  }
}

abstract class TypeNode {
  readonly #genuine = true
  readonly serial: number
  readonly name: string
  /** Whether a type variable occurs in this type. */
  readonly polymorphic: boolean

  constructor(key: symbol, name: string, polymorphic: boolean) {
    demandSecret(key, secret)
    this.serial = nextSerial()
    this.name = name
    this.polymorphic = polymorphic
  }

  static is(value: unknown): value is Type {
    return typeof value === "object" && value !== null && #genuine in value
  }
}

export class TypeVar extends TypeNode {
  readonly kind = "tyvar"

  constructor(key: symbol, name: string) {
    super(key, name, true)
    Object.freeze(this)
  }
}

export class TypeApp extends TypeNode {
  readonly kind = "tyapp"
  /** The two arguments of a function type, and otherwise undefined. V8 reads these faster than a frozen array. */
  readonly domain: Type | undefined
  readonly range: Type | undefined

  constructor(
    key: symbol,
    readonly operator: TypeOperator,
    readonly args: readonly Type[],
  ) {
    super(
      key,
      operator.name,
      args.some((arg) => arg.polymorphic),
    )
    this.domain = operator === funOperator ? args[0] : undefined
    this.range = operator === funOperator ? args[1] : undefined
    Object.freeze(args)
    Object.freeze(this)
  }
}

export type Type = TypeVar | TypeApp

sealClasses(TypeOperator, makeShown(TypeNode), TypeVar, TypeApp)

export const isType: (value: unknown) => value is Type = TypeNode.is
export const isTypeOperator: (value: unknown) => value is TypeOperator = TypeOperator.is

export function demandType(rule: string, type: Type): void {
  if (!isType(type)) reject(rule, "an argument is not a type made by the kernel")
}

const typeVars = new WeakTable<string, TypeVar>()
const typeApps = new WeakTables<TypeOperator, string, TypeApp>()
const funTypes = new WeakTables<Type, number, TypeApp>()
/** Every abstraction needs a function type, and following a weak reference is slow. */
const recentFunTypes = new Array<TypeApp | undefined>(1021).fill(undefined)
const externalOperators = new WeakTable<string, TypeOperator>()

export const boolOperator: TypeOperator = externalOperators.add("bool", new TypeOperator(secret, "bool", 0, undefined))
export const funOperator: TypeOperator = externalOperators.add("fun", new TypeOperator(secret, "fun", 2, undefined))

/** The operator of this name that has no definition. `bool` and `fun` are the primitive ones. */
export function externalTypeOperator(name: string): TypeOperator {
  demandName("externalTypeOperator", name)
  return (
    externalOperators.get(name) ?? externalOperators.add(name, new TypeOperator(secret, name, undefined, undefined))
  )
}

/** For `definitions.ts`. A new operator is safe by itself: no theorem says anything of it yet. */
export function newDefinedOperator(name: string, definition: TypeDefinition): TypeOperator {
  return new TypeOperator(secret, name, definition.parameters.length, Object.freeze(definition))
}

export function mkVarType(name: string): TypeVar {
  demandName("mkVarType", name)
  return typeVars.get(name) ?? typeVars.add(name, new TypeVar(secret, name))
}

export function mkFunType(domain: Type, range: Type): TypeApp {
  demandType("mkFunType", domain)
  demandType("mkFunType", range)
  const place = (domain.serial * 31 + range.serial) % recentFunTypes.length
  const recent = recentFunTypes[place]
  if (recent?.domain === domain && recent.range === range) return recent
  const table = funTypes.of(domain)
  const type = table.get(range.serial) ?? table.add(range.serial, new TypeApp(secret, funOperator, [domain, range]))
  recentFunTypes[place] = type
  return type
}

/** Fails if the operator has an arity and `args` has another length. */
export function mkType(operator: TypeOperator, args: Iterable<Type> = []): TypeApp {
  if (!isTypeOperator(operator)) reject("mkType", "the operator is not one made by the kernel")
  const own = [...args]
  for (const arg of own) demandType("mkType", arg)
  if (operator.arity !== undefined && operator.arity !== own.length) {
    reject("mkType", `the operator has arity ${operator.arity}, not ${own.length}`, operator.name)
  }
  if (operator === funOperator) return mkFunType(own[0]!, own[1]!)
  const table = typeApps.of(operator)
  const key = own.map((arg) => arg.serial).join()
  return table.get(key) ?? table.add(key, new TypeApp(secret, operator, own))
}

export const boolType: TypeApp = mkType(boolOperator)

export type FunType = TypeApp & { readonly domain: Type; readonly range: Type }

export function isFunType(type: Type): type is FunType {
  return type.kind === "tyapp" && type.domain !== undefined
}
