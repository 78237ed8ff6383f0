import { ctxtBase, evalHOLCtxt, execHOLCtxt } from "@effect-hol/core"
import { aconv, inst, typeMatch, typeVarsInTerm } from "@effect-hol/kernel"
import {
  makeOverloadable,
  newTypeAbbrev,
  overloadInterface,
  parseTermIn,
  parseType,
  printTerm,
  prioritizeOverload,
} from "@effect-hol/syntax"
import { newConstant, newType } from "@effect-hol/theory"
import * as Effect from "effect/Effect"

const TYPES = { num: 0, real: 0, char: 0, 1: 0, list: 1, tybit0: 1, tybit1: 1, prod: 2, sum: 2, cart: 2, "odd type": 1 }

/** Stand-ins with no definitions, by type. */
const CONSTANTS = {
  bool: "T F",
  "bool->bool": "~",
  "bool->bool->bool": "/\\ \\/ ==> _UNGUARDED_PATTERN",
  "bool->bool->bool->bool": "_GUARDED_PATTERN",
  "(A->bool)->bool": "! ? ?!",
  "(A->bool)->A": "@ GABS",
  "bool->A->A->A": "COND",
  "(A->B)->A->B": "LET",
  "A->A": "LET_END I",
  "A->A->bool": "GEQ",
  "A->B->A#B": ",",
  "(B->C)->(A->B)->A->C": "o",
  num: "_0",
  "num->num": "NUMERAL BIT0 BIT1 SUC",
  "num->num->num": "+ - * EXP",
  "num->num->bool": "<",
  "num->num->num->bool": "..",
  "num->num->real": "DECIMAL",
  "real->real->real": "real_add real_sub real_mul",
  "real->real->bool": "real_lt",
  "real->real": "real_neg",
  "num->real": "real_of_num",
  "A list": "NIL",
  "A->A list->A list": "CONS",
  "A list->A list->A list": "APPEND",
  "A^N->num->A": "$",
  "bool->bool->bool->bool->bool->bool->bool->bool->char": "ASCII",
  "A->bool": "EMPTY UNIV",
  "A->(A->bool)->A->bool": "INSERT",
  "(A->bool)->A->A->bool": "DELETE",
  "A->(A->bool)->bool": "IN",
  "(A->bool)->A->bool": "GSPEC",
  "A->bool->A->bool": "SETSPEC",
  "A->(A->B->bool)->B": "_MATCH",
  "(A->B->bool)->A->B": "_FUNCTION",
  "(A->B->bool)->(A->B->bool)->A->B->bool": "_SEQPATTERN",
  A: "ARB let a.b 12",
}

const OVERLOADS = [
  ["+", "A->A->A", "+ real_add APPEND"],
  ["-", "A->A->A", "- real_sub"],
  ["*", "A->A->A", "* real_mul"],
  ["<", "A->A->bool", "< real_lt"],
  ["--", "A->A", "real_neg"],
  ["&", "num->A", "real_of_num"],
]

const setUp = Effect.gen(function* () {
  for (const [name, arity] of Object.entries(TYPES)) yield* newType(name, arity)
  const declared = new Map()
  for (const [type, names] of Object.entries(CONSTANTS)) {
    for (const name of names.split(" ")) declared.set(name, yield* newConstant(name, yield* parseType(type)))
  }
  for (const [symbol, skeleton, meanings] of OVERLOADS) {
    yield* makeOverloadable(symbol, skeleton)
    for (const name of meanings.split(" ")) yield* overloadInterface(symbol, declared.get(name))
  }
  yield* prioritizeOverload("num")
  yield* newTypeAbbrev("string", "char list")
})

export const context = Effect.runSync(execHOLCtxt(setUp, ctxtBase))

export const run = (job, start = context) => Effect.runSync(evalHOLCtxt(job, start))
export const after = (job, start = context) => Effect.runSync(execHOLCtxt(job, start))
export const parse = (text, options?) => parseTermIn(context, text, options)
export const print = (term, options?) => printTerm(context, term, { width: Number.POSITIVE_INFINITY, ...options })

export function thrownBy(action) {
  try {
    action()
  } catch (thrown) {
    return thrown
  }
  throw new Error("nothing was thrown")
}

/** Alpha-equal after a one-to-one renaming of type variables. */
export function sameUpToTypeNames(left, right) {
  const [from, to] = [typeVarsInTerm(left), typeVarsInTerm(right)]
  const renaming = new Map(from.map((variable, index) => [variable, to[index]]))
  return from.length === to.length && !!typeMatch(left.type, right.type) && aconv(inst(renaming, left), right)
}
