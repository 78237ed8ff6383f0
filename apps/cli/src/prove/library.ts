import type { HOL, Theory } from "@effect-hol/core"
import { boolType, type Term } from "@effect-hol/kernel"
import { Classical } from "@effect-hol/logic"
import { Arith, Mathematics } from "@effect-hol/math"
import { parseTerm } from "@effect-hol/syntax"
import type { AnyLibrary } from "@effect-hol/theory"
import * as Effect from "effect/Effect"

/** For each smaller library, the names that only the whole one gives a meaning. The bundler fills it in. */
declare const NAMES_LACKING: Readonly<Record<"Classical" | "Arith", readonly string[]>>

/** Reads a formula as the whole library would, having loaded as little of that as will do. */
export function loadAndRead(text: string): HOL<Term, Theory> {
  const words = new Set(text.match(/[\w']+/g))
  const isMentioned = (name: string): boolean => (/^[\w']+$/.test(name) ? words.has(name) : text.includes(name))
  const smaller = [Classical, Arith].filter(({ name }) => !NAMES_LACKING[name].some(isMentioned))
  const read = parseTerm(text, { type: boolType, onWarning: () => undefined })
  // Numerals, lists and sets are written without names, so it shows only in reading that they need more.
  const libraries: AnyLibrary[] = [...smaller, Mathematics]
  return Effect.firstSuccessOf(libraries.map(({ load }) => Effect.zipRight(load, read)))
}
