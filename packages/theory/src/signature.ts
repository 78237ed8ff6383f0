import type { HOLContext } from "@effect-hol/core"
import { type ExtClass, getExt, getExtCtxt, type LazyTheorem, newExtension } from "@effect-hol/ext"
import { boolOperator, type Const, equalityConstant, funOperator, mkConst, type TypeOperator } from "@effect-hol/kernel"
import * as Effect from "effect/Effect"
import * as HashMap from "effect/HashMap"
import * as Option from "effect/Option"
import { UnknownName } from "./errors.js"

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

export const TheSignature: ExtClass<Signature> = newExtension<Signature>("effect-hol/signature", {
  types: HashMap.make(["bool", { operator: boolOperator, arity: 0 }], ["fun", { operator: funOperator, arity: 2 }]),
  constants: HashMap.make(["=", mkConst(equalityConstant, equalityConstant.genericType)]),
  axioms: [],
  definitions: [],
})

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
