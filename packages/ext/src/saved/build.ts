// From a node's parts to its value. Only the kernel makes types, terms and theorems, and it checks each argument, so a
// part of the wrong kind is refused there.
import * as Kernel from "@effect-hol/kernel"
import * as HashMap from "effect/HashMap"
import * as HashSet from "effect/HashSet"
import { defineTheoremGetter, type LazyTheorem } from "../lazy-theorem.js"
import { Scales, Tag } from "./format.js"
import { corrupt } from "./node-file.js"

/** A theorem in data. An array or record holds it behind a getter; elsewhere it is replayed at once. */
export class Deferred {
  constructor(readonly theorem: LazyTheorem) {}
}

export function undefer(value: unknown): unknown {
  return value instanceof Deferred ? value.theorem.force() : value
}

export const scales: Scales = new Scales(corrupt)

function pairs<Key, Value>(parts: readonly unknown[], from: number): [Key, Value][] {
  if ((parts.length - from) % 2 !== 0) corrupt("a list of pairs has an odd length")
  const result: [Key, Value][] = []
  for (let at = from; at < parts.length; at += 2) result.push([parts[at] as Key, parts[at + 1] as Value])
  return result
}

function text(value: unknown): string {
  return typeof value === "string" ? value : corrupt("a string is missing")
}

function fill<Holder extends object>(holder: Holder, entries: Iterable<readonly [string | number, unknown]>): Holder {
  for (const [key, value] of entries) {
    if (value instanceof Deferred) defineTheoremGetter(holder, key, value.theorem)
    else if (!(key in holder)) (holder as Record<string | number, unknown>)[key] = value
    else Object.defineProperty(holder, key, { value, enumerable: true, writable: true, configurable: true })
  }
  return holder
}

function literal(spelling: string): unknown {
  if (spelling === "true" || spelling === "false") return spelling === "true"
  if (spelling === "undefined") return undefined
  return spelling === "null" ? null : Number(spelling)
}

function container(tag: Tag, parts: readonly unknown[]): object {
  if (tag === Tag.Array) return parts.some((part) => part instanceof Deferred) ? fill([], parts.entries()) : [...parts]
  if (tag === Tag.Record)
    return fill(
      {},
      pairs(parts, 0).map(([key, value]) => [text(key), value]),
    )
  const values = parts.map(undefer)
  if (tag === Tag.Set) return new Set(values)
  if (tag === Tag.HashSet) return HashSet.fromIterable(values)
  return tag === Tag.Map ? new Map(pairs(values, 0)) : HashMap.fromIterable(pairs(values, 0))
}

/** For the nodes that have one part or two, which are nearly all. */
export function buildFixed(tag: Tag, first: never, second: never): unknown {
  switch (tag) {
    case Tag.Comb:
      return Kernel.mkComb(first, second)
    case Tag.Abs:
      return Kernel.mkAbs(first, second)
    case Tag.Var:
      return Kernel.mkVar(first, second)
    case Tag.Const:
      return Kernel.mkConst(first, second)
    case Tag.REFL:
      return Kernel.REFL(first)
    case Tag.BETA:
      return Kernel.BETA(first)
    case Tag.ASSUME:
      return Kernel.ASSUME(first)
    case Tag.TRANS:
      return Kernel.TRANS(first, second)
    case Tag.MK_COMB:
      return Kernel.MK_COMB(first, second)
    case Tag.EQ_MP:
      return Kernel.EQ_MP(first, second)
    case Tag.DEDUCT_ANTISYM_RULE:
      return Kernel.DEDUCT_ANTISYM_RULE(first, second)
    case Tag.ABS:
      return Kernel.ABS(first, second)
    case Tag.Definition:
      return Kernel.defineConstant(first, second).theorem
    case Tag.DefinedConstant:
      return Kernel.defineConstant(first, second).constant
    case Tag.ExternalConstant:
      return Kernel.externalConstant(first)
    case Tag.ExternalOperator:
      return Kernel.externalTypeOperator(first)
    case Tag.TypeVar:
      return Kernel.mkVarType(first)
    case Tag.DefinedOperator:
      return (first as Kernel.DefinedType).operator
    case Tag.AbsConstant:
      return (first as Kernel.DefinedType).abs
    case Tag.RepConstant:
      return (first as Kernel.DefinedType).rep
    case Tag.AbsRep:
      return (first as Kernel.DefinedType).absRep
    case Tag.RepAbs:
      return (first as Kernel.DefinedType).repAbs
    case Tag.Literal:
      return literal(text(first))
    default:
      return BigInt(text(first))
  }
}

/** For the nodes that say how many parts they have. */
export function buildCounted(tag: Tag, parts: readonly never[]): unknown {
  const first = parts[0] as never
  switch (tag) {
    case Tag.INST:
      return Kernel.INST(pairs<Kernel.Var, Kernel.Term>(parts, 1), first)
    case Tag.INST_TYPE:
      return Kernel.INST_TYPE(pairs<Kernel.TypeVar, Kernel.Type>(parts, 1), first)
    case Tag.Axiom:
      return Kernel.assertAxiom(first, parts.slice(1))
    case Tag.TypeApp:
      return scales.weigh(Kernel.mkType(first, parts.slice(1)), parts, "type")
    case Tag.TypeDefinition:
      return Kernel.defineType({ name: parts[1]!, abs: parts[2]!, rep: parts[3]!, parameters: parts.slice(4) }, first)
    default:
      return scales.weigh(container(tag, parts), parts, "data")
  }
}
