// The libraries as the build stored them. No proof script is loaded, and a proof is replayed when it is first used.
import { type AnyLibrary, storedLibrary } from "@effect-hol/theory"
import { knownState } from "./known-state.js"
import type * as Source from "./source.js"
import { manifest } from "./stored/index.js"

const opened = new Map<string, AnyLibrary>()

function byName(name: string): AnyLibrary {
  const { needs, fetch } = manifest[name]!
  if (!opened.has(name)) opened.set(name, storedLibrary(name, needs.map(byName), fetch, knownState()))
  return opened.get(name)!
}

function stored<Library extends AnyLibrary>(name: Library["name"]): Library {
  return byName(name) as Library
}

/** Composition, the identity function, and the type with one element. */
export const Trivia: typeof Source.Trivia = stored("Trivia")
/** Pairs, `let`, paired abstraction and `match`. */
export const Pairs: typeof Source.Pairs = stored("Pairs")
/** The natural numbers: Peano's axioms, recursion, and numerals. */
export const Nums: typeof Source.Nums = stored("Nums")
/** Sets, and what `SET_TAC` needs. */
export const Sets: typeof Source.Sets = stored("Sets")
/** Arithmetic on the natural numbers. The arithmetic procedures need it. */
export const Arith: typeof Source.Arith = stored("Arith")
/** Rewrite rules for numerals, such as `ARITH`. */
export const CalcNum: typeof Source.CalcNum = stored("CalcNum")
/** The whole library. */
export const Mathematics: typeof Source.Mathematics = stored("Mathematics")
