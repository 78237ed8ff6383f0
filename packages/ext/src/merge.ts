import { spend } from "@effect-hol/core"
import * as HashMap from "effect/HashMap"
import { MergeClash } from "./errors.js"
import { LazyTheorem } from "./lazy-theorem.js"
import { ABSENT, type AnyMap, sameData, valueAt } from "./same-data.js"

/**
 * A library took an extension from `before` to `after`: this makes the same change to `current`. It must be pure, and
 * throws a `HOLError` for a clash.
 */
export interface Merge<A> {
  (current: A, before: A, after: A): A
  /** `value` less what it shares with `other`. With this, a library stores only the parts that it changed. */
  readonly without?: (value: A, other: A) => A
}

function mergeValue<A>(subject: string, current: A, before: A, after: A): A {
  if (sameData(current, before)) return after
  if (sameData(current, after) || sameData(before, after)) return current
  throw new MergeClash(`the library and this context give different values to ${subject}`)
}

/** The default: the library's value, unless the context has changed it to another. */
export function mergeWhole<A>(current: A, before: A, after: A): A {
  return mergeValue("it", current, before, after)
}

type Changes = readonly (readonly [key: unknown, value: unknown])[]

function changed(map: AnyMap<unknown, unknown>, changes: Changes): AnyMap<unknown, unknown> {
  if (HashMap.isHashMap(map)) {
    return HashMap.mutate(map, (draft) => {
      for (const [key, value] of changes) value === ABSENT ? HashMap.remove(draft, key) : HashMap.set(draft, key, value)
    })
  }
  const copy = new Map(map)
  for (const [key, value] of changes) value === ABSENT ? copy.delete(key) : copy.set(key, value)
  return copy
}

/**
 * For a `Map` or `HashMap`, key by key. Where both sides changed one key, `both` gives its value, from the context's,
 * the one that the library found (if any) and the library's. Without it, different values are a `MergeClash`.
 */
export function mergeMaps<M extends AnyMap<unknown, unknown>>(
  both?: M extends AnyMap<infer K, infer V> ? (current: V, before: V | undefined, after: V, key: K) => V : never,
): Merge<M> {
  const mergeKey = (key: unknown, current: unknown, before: unknown, after: unknown): unknown =>
    both === undefined || current === ABSENT || after === ABSENT || sameData(current, before)
      ? mergeValue(String(key), current, before, after)
      : both(current, before === ABSENT ? undefined : before, after, key)
  const merge = (current: M, before: M, after: M): M => {
    const keys = new Set([...before, ...after].map(([key]) => key))
    const valueFor = (key: unknown): unknown =>
      mergeKey(key, valueAt(current, key), valueAt(before, key), valueAt(after, key))
    return changed(
      current,
      Array.from(keys, (key) => [key, valueFor(key)] as const),
    ) as M
  }
  const without = (value: M, other: M): M =>
    changed(
      value,
      [...value].flatMap(([key, each]) => (valueAt(other, key) === each ? [[key, ABSENT] as const] : [])),
    ) as M
  return Object.assign(merge, { without })
}

/**
 * For a list: the library's new items go at one end, and those that it dropped go. An item that the list has already
 * is not repeated, unless it is a `LazyTheorem`. No clash.
 */
export function mergeLists<Item>(newItems: "first" | "last" = "last"): Merge<readonly Item[]> {
  type List = readonly Item[]
  const lacking = (list: List, other: List): List => {
    const identical = new Set(other)
    const alike = (item: Item): boolean => {
      spend(other.length)
      return other.some((each) => sameData(item, each))
    }
    return list.filter((item) => !identical.has(item) && !(typeof item === "object" && alike(item)))
  }
  const merge = (current: List, before: List, after: List): List => {
    const kept = lacking(current, lacking(before, after))
    // Looking for repeats among lazy theorems would read every statement while a library loads.
    const added = lacking(
      lacking(after, before),
      kept.filter((item) => !(item instanceof LazyTheorem)),
    )
    return newItems === "first" ? [...added, ...kept] : [...kept, ...added]
  }
  const without = (value: List, other: List): List => {
    const shared = new Set(other)
    return value.filter((item) => !shared.has(item))
  }
  return Object.assign(merge, { without })
}

/** For a `Set`: the library's new members join, and those that it dropped go. No clash. */
export function mergeSets<Item>(): Merge<ReadonlySet<Item>> {
  type Items = ReadonlySet<Item>
  const lists = mergeLists<Item>()
  const merge = (current: Items, before: Items, after: Items): Items =>
    new Set(lists([...current], [...before], [...after]))
  return Object.assign(merge, {
    without: (value: Items, other: Items): Items => new Set(lists.without!([...value], [...other])),
  })
}

/** For a record, field by field. A field that is not listed clashes if both sides changed it differently. */
export function mergeFields<A extends object>(fields: { readonly [Key in keyof A]?: Merge<A[Key]> }): Merge<A> {
  const eachField = (like: A, make: (key: keyof A) => unknown): A =>
    Object.fromEntries(Object.keys(like).map((key) => [key, make(key as keyof A)])) as A
  const merge = (current: A, before: A, after: A): A =>
    eachField({ ...current, ...after }, (key) => {
      const values = [current[key], before[key], after[key]] as const
      const own = fields[key]
      return own === undefined ? mergeValue(String(key), ...values) : own(...values)
    })
  const without = (value: A, other: A): A =>
    eachField(value, (key) => fields[key]?.without?.(value[key], other[key]) ?? value[key])
  return Object.assign(merge, { without })
}
