import { sameSequent } from "@effect-hol/basics/internal"
import { isConstant, isTerm, isTheorem, isType, isTypeOperator, sameTerm } from "@effect-hol/kernel"
import * as Equal from "effect/Equal"
import * as HashMap from "effect/HashMap"
import { LazyTheorem, theoremAt } from "./lazy-theorem.js"
import { Sealed } from "./sealed.js"

export type AnyMap<K, V> = ReadonlyMap<K, V> | HashMap.HashMap<K, V>

export function isMap(value: unknown): value is AnyMap<unknown, unknown> {
  return value instanceof Map || HashMap.isHashMap(value)
}

/** Stands for the value of a key that a map lacks. */
export const ABSENT: unique symbol = Symbol("absent")

export function valueAt<K, V>(map: AnyMap<K, V>, key: K): V | typeof ABSENT {
  if (map instanceof Map) return map.has(key) ? map.get(key) : ABSENT
  const found = HashMap.get(map as HashMap.HashMap<K, V>, key)
  return found._tag === "Some" ? found.value : ABSENT
}

/** Equality of contents, since a restored value is never the object that was saved. Theorems compare by statement. */
export function sameData(left: unknown, right: unknown): boolean {
  if (Object.is(left, right)) return true
  if (typeof left !== "object" || typeof right !== "object" || left === null || right === null) return false
  if (isTerm(left)) return isTerm(right) && sameTerm(left, right)
  if (isTheorem(left)) return isTheorem(right) && sameSequent(left, right)
  if (isType(left) || isTypeOperator(left) || isConstant(left)) return false
  if (left instanceof LazyTheorem) return right instanceof LazyTheorem && sameSequent(left.claim(), right.claim())
  if (left instanceof Sealed) return right instanceof Sealed && sameData(left.read(), right.read())
  if (Object.getPrototypeOf(left) !== Object.getPrototypeOf(right)) return false
  if (isMap(left) && isMap(right)) {
    const entries = [...left]
    return entries.length === [...right].length && entries.every(([key, value]) => sameData(value, valueAt(right, key)))
  }
  if (Equal.isEqual(left) && Equal.equals(left, right)) return true
  if (left instanceof Date) return Number(left) === Number(right)
  if (Symbol.iterator in left && !Array.isArray(left)) {
    return sameData([...(left as Iterable<unknown>)], [...(right as Iterable<unknown>)])
  }
  const keys = Object.keys(left)
  const at = (holder: object, key: string): unknown => theoremAt(holder, key) ?? Reflect.get(holder, key)
  return keys.length === Object.keys(right).length && keys.every((key) => sameData(at(left, key), at(right, key)))
}
