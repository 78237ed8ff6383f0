import type { HOLContext } from "@effect-hol/core"
import {
  type ExtClass,
  getExt,
  getExtCtxt,
  LazyTheorem,
  mergeFields,
  mergeLists,
  mergeMaps,
  newExtension,
  plainData,
} from "@effect-hol/ext"
import {
  boolOperator,
  type Const,
  equalityConstant,
  funOperator,
  isTerm,
  isTypeOperator,
  mkConst,
  type Type,
  type TypeOperator,
  typeMatch,
} from "@effect-hol/kernel"
import * as Effect from "effect/Effect"
import * as HashMap from "effect/HashMap"
import * as Option from "effect/Option"
import { BadDefinition, NameClash, UnknownName } from "./errors.js"

export interface DeclaredType {
  readonly operator: TypeOperator
  readonly arity: number
}

/** What the names of a context stand for. It is one extension, so that each change to it is atomic. */
export interface Signature {
  readonly types: HashMap.HashMap<string, DeclaredType>
  /** Each at its most general type. */
  readonly constants: HashMap.HashMap<string, Const>
  /** These lists are oldest first. */
  readonly axioms: readonly LazyTheorem[]
  readonly definitions: readonly LazyTheorem[]
}

function describeType({ operator: { name, definition }, arity }: DeclaredType): string {
  const meaning = definition === undefined ? "with no definition" : `the values that satisfy ${definition.predicate}`
  return `${name}, of arity ${arity}, ${meaning}`
}

function describeConstant({ name, type, constant: { definition } }: Const): string {
  if (definition === undefined) return `${name} : ${type}, with no definition`
  if (definition.kind === "term") return `${name} : ${type}, defined as ${definition.body}`
  return `${name} : ${type}, the ${definition.kind} function of the type ${definition.operator.name}`
}

/** Whether the types differ only in the names of their variables. */
export function equallyGeneral(left: Type, right: Type): boolean {
  return typeMatch(left, right) !== undefined && typeMatch(right, left) !== undefined
}

function demandSameType(existing: DeclaredType, declared: DeclaredType): DeclaredType {
  if (existing.operator === declared.operator && existing.arity === declared.arity) return existing
  throw new NameClash("type", declared.operator.name, describeType(existing), describeType(declared))
}

function demandSameConstant(existing: Const, declared: Const): Const {
  if (existing.constant === declared.constant && equallyGeneral(existing.type, declared.type)) return existing
  throw new NameClash("constant", declared.name, describeConstant(existing), describeConstant(declared))
}

/** Throws `NameClash` if the name stands for another type. */
export function withType(signature: Signature, declared: DeclaredType): Signature {
  const { name } = declared.operator
  const existing = lookUp(signature.types, name)
  if (existing === undefined) return { ...signature, types: HashMap.set(signature.types, name, declared) }
  demandSameType(existing, declared)
  return signature
}

/** Throws `NameClash` if the name stands for another constant. */
export function withConstant(signature: Signature, declared: Const): Signature {
  if (!isConst(declared)) throw new BadDefinition("what is to be declared is not a constant")
  const { name } = declared
  const existing = lookUp(signature.constants, name)
  if (existing === undefined) return { ...signature, constants: HashMap.set(signature.constants, name, declared) }
  demandSameConstant(existing, declared)
  return signature
}

function isConst(value: unknown): value is Const {
  return isTerm(value) && value.kind === "const"
}

function isSignature(value: unknown): boolean {
  const { types, constants, axioms, definitions } = Object(value) as Signature
  const isDeclared = (declared: DeclaredType, name: string): boolean =>
    isTypeOperator(declared?.operator) && declared.operator.name === name && Number.isSafeInteger(declared.arity)
  return (
    isTable(types, isDeclared) &&
    isTable(constants, (constant, name) => isConst(constant) && constant.name === name) &&
    [axioms, definitions].every((list) => Array.isArray(list) && list.every((each) => each instanceof LazyTheorem))
  )
}

export const TheSignature: ExtClass<Signature> = newExtension<Signature>(
  "effect-hol/signature",
  {
    types: HashMap.make(["bool", { operator: boolOperator, arity: 0 }], ["fun", { operator: funOperator, arity: 2 }]),
    constants: HashMap.make(["=", mkConst(equalityConstant, equalityConstant.genericType)]),
    axioms: [],
    definitions: [],
  },
  {
    schema: plainData(isSignature),
    merge: mergeFields<Signature>({
      types: mergeMaps<Signature["types"]>((existing, _, declared) => demandSameType(existing, declared)),
      constants: mergeMaps<Signature["constants"]>((existing, _, declared) => demandSameConstant(existing, declared)),
      axioms: mergeLists(),
      definitions: mergeLists(),
    }),
  },
)

/** Checks the shape of a restored table. */
export function isTable<A>(table: HashMap.HashMap<string, A>, fits: (value: A, name: string) => boolean): boolean {
  return HashMap.isHashMap(table) && [...table].every(([name, value]) => typeof name === "string" && fits(value, name))
}

export function lookUp<A>(table: HashMap.HashMap<string, A>, name: string): A | undefined {
  return Option.getOrUndefined(HashMap.get(table, name))
}

export function findType(context: HOLContext, name: string): DeclaredType | undefined {
  return lookUp(getExtCtxt(TheSignature, context).types, name)
}

/** The constant of this name in `context`, at its most general type. */
export function findConstant(context: HOLContext, name: string): Const | undefined {
  return lookUp(getExtCtxt(TheSignature, context).constants, name)
}

function lookUpOrFail<A>(
  kind: "type" | "constant",
  name: string,
  table: (signature: Signature) => HashMap.HashMap<string, A>,
): Effect.Effect<A, UnknownName, HOLContext> {
  return Effect.flatMap(getExt(TheSignature), (signature) =>
    Effect.mapError(HashMap.get(table(signature), name), () => new UnknownName(kind, name)),
  )
}

export function getType(name: string): Effect.Effect<DeclaredType, UnknownName, HOLContext> {
  return lookUpOrFail("type", name, ({ types }) => types)
}

/** The constant of this name, at its most general type. */
export function getConstant(name: string): Effect.Effect<Const, UnknownName, HOLContext> {
  return lookUpOrFail("constant", name, ({ constants }) => constants)
}

export function sortedByName<A>(table: HashMap.HashMap<string, A>): [string, A][] {
  return HashMap.toEntries(table).sort(([left], [right]) => (left < right ? -1 : 1))
}

/** The types in force, by name. */
export const types: Effect.Effect<DeclaredType[], never, HOLContext> = Effect.map(getExt(TheSignature), (signature) =>
  sortedByName(signature.types).map(([, declared]) => declared),
)

/** The constants in force, by name. */
export const constants: Effect.Effect<Const[], never, HOLContext> = Effect.map(getExt(TheSignature), (signature) =>
  sortedByName(signature.constants).map(([, constant]) => constant),
)
