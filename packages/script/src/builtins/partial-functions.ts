// Finite partial functions. Each is its graph in order, so that `=` and `compare` work on it as on any other value.
import { spend } from "@effect-hol/core"
import { compare } from "../evaluation/compare.js"
import { wrongType } from "../evaluation/convert.js"
import { failwith } from "../evaluation/signals.js"
import { type Calling, Constructor, call, List, type Value, Variant } from "../evaluation/values.js"
import { truth } from "./basics.js"
import { builtin, type Entry } from "./entry.js"

type Point = readonly [key: Value, value: Value]

const Graph = new Constructor("<func>", "func", 0, true)

/** Kept beside each function, so that a lookup is a binary search. */
const arrays = new WeakMap<Variant, readonly Point[]>()

function funcOf(points: readonly Point[]): Variant {
  spend(points.length)
  const func = new Variant(Graph, List.of(points))
  arrays.set(func, points)
  return func
}

function pointsOf(func: Variant): readonly Point[] {
  return arrays.get(func) ?? wrongType("a built-in", "a finite partial function", func)
}

/** Where the key is, or would go, and its point if it has one. */
function locate(points: readonly Point[], key: Value): [at: number, point: Point | undefined] {
  let [low, high] = [0, points.length]
  while (low < high) {
    const middle = (low + high) >> 1
    const order = compare(key, points[middle]![0])
    if (order === 0) return [middle, points[middle]]
    if (order < 0) high = middle
    else low = middle + 1
  }
  return [low, undefined]
}

function pointAt(func: Variant, key: Value): Point | undefined {
  return locate(pointsOf(func), key)[1]
}

function replaced(func: Variant, key: Value, ...points: Point[]): Variant {
  const [at, old] = locate(pointsOf(func), key)
  return funcOf(pointsOf(func).toSpliced(at, old === undefined ? 0 : 1, ...points))
}

function range(func: Variant): Value[] {
  const values = pointsOf(func).map(([, value]) => value)
  return values.sort(compare).filter((value, at) => at === 0 || compare(values[at - 1], value) !== 0)
}

function* combine(operation: Value, cancels: Value, left: Variant, right: Variant): Calling<Variant> {
  const points = pointsOf(right).filter(([key]) => pointAt(left, key) === undefined)
  for (const [key, value] of pointsOf(left)) {
    const other = pointAt(right, key)
    const result = other === undefined ? value : yield call(operation, value, other[1])
    if (other === undefined || !truth(yield call(cancels, result))) points.push([key, result])
  }
  return funcOf(points.sort(([one], [other]) => compare(one, other)))
}

const nowhere = new Variant(Graph, List.empty)
arrays.set(nowhere, [])

export const partialFunctions: readonly Entry[] = [
  builtin("undefined", "func", "The finite partial function that is defined nowhere.", nowhere),
  builtin(
    "|->",
    "'a -> 'b -> func -> func",
    "Changes a finite partial function at one point.",
    (key: Value, value: Value, func: Variant) => replaced(func, key, [key, value]),
  ),
  builtin("|=>", "'a -> 'b -> func", "A finite partial function with one point.", (key: Value, value: Value) =>
    funcOf([[key, value]]),
  ),
  builtin("undefine", "'a -> func -> func", "Removes a point.", (key: Value, func: Variant) => replaced(func, key)),
  builtin(
    "is_undefined",
    "func -> bool",
    "Whether a finite partial function has no point.",
    (func: Variant) => pointsOf(func).length === 0,
  ),
  builtin(
    "defined",
    "func -> 'a -> bool",
    "Whether a finite partial function has a value here.",
    (func: Variant, key: Value) => pointAt(func, key) !== undefined,
  ),
  builtin(
    "apply",
    "func -> 'a -> 'b",
    "The value of a finite partial function. Fails where it has none.",
    (func: Variant, key: Value) => (pointAt(func, key) ?? failwith("apply"))[1],
  ),
  builtin(
    "tryapplyd",
    "func -> 'a -> 'b -> 'b",
    "apply, with a default value.",
    (func: Variant, key: Value, otherwise: Value) => (pointAt(func, key) ?? [key, otherwise])[1],
  ),
  builtin(
    "applyd",
    "func -> ('a -> 'b) -> 'a -> 'b",
    "apply, with a function for the other points.",
    function* (func: Variant, otherwise: Value, key: Value): Calling {
      const point = pointAt(func, key)
      return point === undefined ? yield call(otherwise, key) : point[1]
    },
  ),
  builtin("graph", "func -> ('a * 'b) list", "The points of a finite partial function, in order.", pointsOf),
  builtin("dom", "func -> 'a list", "Where a finite partial function has values, in order.", (func: Variant) =>
    pointsOf(func).map(([key]) => key),
  ),
  builtin("ran", "func -> 'b list", "The distinct values of a finite partial function, in order.", range),
  builtin(
    "choose",
    "func -> 'a * 'b",
    "A point of a finite partial function. Fails if it has none.",
    (func: Variant) => pointsOf(func)[0] ?? failwith("choose: completely undefined function"),
  ),
  builtin(
    "mapf",
    "('a -> 'b) -> func -> func",
    "Applies a function to each value of a finite partial function.",
    function* (f: Value, func: Variant): Calling {
      const points: Point[] = []
      for (const [key, value] of pointsOf(func)) points.push([key, yield call(f, value)])
      return funcOf(points)
    },
  ),
  builtin(
    "foldl",
    "('c -> 'a -> 'b -> 'c) -> 'c -> func -> 'c",
    "Folds over the points of a finite partial function, first to last.",
    function* (f: Value, start: Value, func: Variant): Calling {
      let result = start
      for (const point of pointsOf(func)) result = yield call(f, result, ...point)
      return result
    },
  ),
  builtin(
    "foldr",
    "('a -> 'b -> 'c -> 'c) -> func -> 'c -> 'c",
    "Folds over the points of a finite partial function, last to first.",
    function* (f: Value, func: Variant, start: Value): Calling {
      let result = start
      for (const point of pointsOf(func).toReversed()) result = yield call(f, ...point, result)
      return result
    },
  ),
  builtin(
    "combine",
    "('b -> 'b -> 'b) -> ('b -> bool) -> func -> func -> func",
    "Joins two finite partial functions. Where both have a value, combines them, and drops a result that passes the test.",
    combine,
  ),
]
