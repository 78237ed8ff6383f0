// Like every public `dest…`, these throw for a term of another form, and the `is…` beside each says whether it would.
import { failRule } from "@effect-hol/basics"
import type { Term } from "@effect-hol/kernel"
import * as Forms from "./forms.js"
import type { LetParts, PatternAbs } from "./shapes.js"

/** Leading zero bits are allowed. */
export function destNumeral(term: Term): bigint {
  return Forms.tryDestNumeral(term) ?? failRule("destNumeral", "the term is not a numeral", term)
}

export function isList(term: Term): boolean {
  return Forms.tryDestList(term) !== undefined
}

export function destList(term: Term): Term[] {
  return Forms.tryDestList(term) ?? failRule("destList", "the term is not a list that is written out", term)
}

export function isSetEnum(term: Term): boolean {
  return Forms.tryDestSetEnum(term) !== undefined
}

export function destSetEnum(term: Term): Term[] {
  return Forms.tryDestSetEnum(term) ?? failRule("destSetEnum", "the term is not a set that is written out", term)
}

export function isString(term: Term): boolean {
  return Forms.tryDestString(term) !== undefined
}

/** Throws too if the bytes are not UTF-8. */
export function destString(term: Term): string {
  return Forms.tryDestString(term) ?? failRule("destString", "the term is not a string", term)
}

export function isPair(term: Term): boolean {
  return Forms.tryDestPair(term) !== undefined
}

export function destPair(term: Term): [Term, Term] {
  return Forms.tryDestPair(term) ?? failRule("destPair", "the term is not a pair", term)
}

export function isGabs(term: Term): boolean {
  return Forms.tryDestGabs(term) !== undefined
}

/** Takes a plain abstraction apart too. */
export function destGabs(term: Term): PatternAbs {
  return Forms.tryDestGabs(term) ?? failRule("destGabs", "the term is not an abstraction", term)
}

export function isLet(term: Term): boolean {
  return Forms.tryDestLet(term) !== undefined
}

export function destLet(term: Term): LetParts {
  return Forms.tryDestLet(term) ?? failRule("destLet", "the term is not a let", term)
}
