import { sameSequent } from "@effect-hol/basics"
import { attempt, type HOL, type Theory } from "@effect-hol/core"
import { getExt, LazyTheorem, modifyExt } from "@effect-hol/ext"
import {
  assertAxiom,
  type Const,
  externalConstant,
  externalTypeOperator,
  mkConst,
  type Term,
  type Theorem,
  type Type,
  type TypeOperator,
  typeMatch,
} from "@effect-hol/kernel"
import * as Effect from "effect/Effect"
import * as HashMap from "effect/HashMap"
import { BadDefinition, NameClash } from "./errors.js"
import { type DeclaredType, lookUp, type Signature, TheSignature } from "./signature.js"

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

/** Throws `NameClash` if the name stands for another type. */
export function withType(signature: Signature, declared: DeclaredType): Signature {
  const { name } = declared.operator
  const existing = lookUp(signature.types, name)
  if (existing === undefined) return { ...signature, types: HashMap.set(signature.types, name, declared) }
  if (existing.operator === declared.operator && existing.arity === declared.arity) return signature
  throw new NameClash("type", name, describeType(existing), describeType(declared))
}

/** Throws `NameClash` if the name stands for another constant. */
export function withConstant(signature: Signature, declared: Const): Signature {
  const { name } = declared
  const existing = lookUp(signature.constants, name)
  if (existing === undefined) return { ...signature, constants: HashMap.set(signature.constants, name, declared) }
  if (existing.constant === declared.constant && equallyGeneral(existing.type, declared.type)) return signature
  throw new NameClash("constant", name, describeConstant(existing), describeConstant(declared))
}

/** Computes something, and changes the signature in the light of it. If either throws, nothing changes. */
export function extendSignature<A>(make: () => A, add: (signature: Signature, made: A) => Signature): HOL<A, Theory> {
  return Effect.tap(attempt(make), (made) => modifyExt(TheSignature, (signature) => add(signature, made)))
}

/** Declares a type operator with no definition. Repeating a declaration is harmless. */
export function newType(name: string, arity: number): HOL<TypeOperator, Theory> {
  if (!Number.isSafeInteger(arity) || arity < 0) {
    return Effect.fail(new BadDefinition(`the arity of ${name} must be a natural number, not ${arity}`))
  }
  return extendSignature(
    () => externalTypeOperator(name),
    (signature, operator) => withType(signature, { operator, arity }),
  )
}

/** Declares a constant with no definition. Repeating a declaration is harmless. */
export function newConstant(name: string, type: Type): HOL<Const, Theory> {
  return extendSignature(() => mkConst(externalConstant(name), type), withConstant)
}

/** Gives its name to a type operator made elsewhere, such as in an article. */
export function adoptType(operator: TypeOperator, arity: number): HOL<void, Theory> {
  return modifyExt(TheSignature, (signature) => withType(signature, { operator, arity: operator.arity ?? arity }))
}

/** Gives its name to a constant made elsewhere, such as in an article, with the type that the term has. */
export function adoptConstant(constant: Const): HOL<void, Theory> {
  return modifyExt(TheSignature, (signature) => withConstant(signature, constant))
}

/** Asserts `hyps ⊢ statement` without proof. Every theorem that uses it lists it in its `axioms`. */
export function newAxiom(statement: Term, hyps: readonly Term[] = []): HOL<Theorem, Theory> {
  return extendSignature(
    () => assertAxiom(statement, hyps),
    (signature, axiom) =>
      signature.axioms.some((known) => sameSequent(known.claim(), axiom))
        ? signature
        : { ...signature, axioms: [...signature.axioms, LazyTheorem.of(axiom)] },
  )
}

function forceAll(list: (signature: Signature) => readonly LazyTheorem[]): HOL<Theorem[]> {
  return Effect.flatMap(getExt(TheSignature), (signature) => attempt(() => list(signature).map((each) => each.force())))
}

/** The axioms asserted in this context, oldest first. What a given theorem rests on is in its own `axioms`. */
export const axioms: HOL<Theorem[]> = forceAll((signature) => signature.axioms)

/** The definitions made in this context, oldest first: `⊢ c = t` for a constant, and two theorems for a type. */
export const definitions: HOL<Theorem[]> = forceAll((signature) => signature.definitions)
