import {
  type Constant,
  isConstant,
  isTerm,
  isTheorem,
  isType,
  isTypeOperator,
  type Term,
  type Theorem,
  type Type,
  type TypeOperator,
  type Var,
} from "@effect-hol/kernel"
import { joinName, quoteName } from "../names.js"
import { fault } from "./fault.js"

export class Name {
  constructor(readonly pieces: readonly string[]) {}

  /** As the name of a constant or type operator. */
  get qualified(): string {
    return joinName(this.pieces)
  }

  /** As the name of a variable or type variable. */
  get plain(): string {
    return this.pieces.length === 1
      ? this.pieces[0]!
      : fault("a variable's name has a namespace", quoteName(this.pieces))
  }
}

/** A variable, which the format keeps apart from the term that consists of it. */
export class Variable {
  constructor(readonly term: Var) {}
}

export class Cons {
  constructor(
    readonly head: ArticleObject,
    readonly tail: List,
  ) {}
}

export type List = Cons | null

export type ArticleObject = number | bigint | Name | List | TypeOperator | Type | Constant | Variable | Term | Theorem

function describe(object: ArticleObject): string {
  if (typeof object === "number" || typeof object === "bigint") return "a number"
  if (object === null || object instanceof Cons) return "a list"
  if (object instanceof Name) return "a name"
  if (object instanceof Variable) return "a variable"
  if (isTypeOperator(object)) return "a type operator"
  if (isConstant(object)) return "a constant"
  return isType(object) ? "a type" : isTerm(object) ? "a term" : "a theorem"
}

type Operand = ArticleObject | undefined

function mismatch(wanted: string, found: Operand): never {
  return fault(`expected ${wanted}, but ${found === undefined ? "the stack is empty" : `found ${describe(found)}`}`)
}

export function asObject(object: Operand): ArticleObject {
  return object === undefined ? mismatch("an object", object) : object
}

export function asNumber(object: Operand): number | bigint {
  return typeof object === "number" || typeof object === "bigint" ? object : mismatch("a number", object)
}

export function asName(object: Operand): Name {
  return object instanceof Name ? object : mismatch("a name", object)
}

export function asList(object: Operand): List {
  return object === null || object instanceof Cons ? object : mismatch("a list", object)
}

export function asOperator(object: Operand): TypeOperator {
  return isTypeOperator(object) ? object : mismatch("a type operator", object)
}

export function asType(object: Operand): Type {
  return isType(object) ? object : mismatch("a type", object)
}

export function asConstant(object: Operand): Constant {
  return isConstant(object) ? object : mismatch("a constant", object)
}

export function asVariable(object: Operand): Var {
  return object instanceof Variable ? object.term : mismatch("a variable", object)
}

export function asTerm(object: Operand): Term {
  return isTerm(object) ? object : mismatch("a term", object)
}

export function asTheorem(object: Operand): Theorem {
  return isTheorem(object) ? object : mismatch("a theorem", object)
}

/** A list of exactly two. */
export function asPair(object: Operand): Cons & { readonly tail: Cons } {
  const list = asList(object)
  if (list === null || list.tail === null || list.tail.tail !== null) fault("expected a list of two objects")
  return list as Cons & { readonly tail: Cons }
}

export function asArray<A>(object: Operand, asElement: (element: ArticleObject) => A): A[] {
  let length = 0
  for (let list = asList(object); list !== null; list = list.tail) length++
  // An array that grows starts with room for seventeen, and most of these hold one or two.
  const elements = new Array<A>(length)
  for (let list = asList(object), at = 0; list !== null; list = list.tail) elements[at++] = asElement(list.head)
  return elements
}

export function toList(elements: readonly ArticleObject[]): List {
  return elements.reduceRight<List>((tail, head) => new Cons(head, tail), null)
}

/** V8 takes `[]` for an array of small integers, and code that has seen it change kind stays slow. */
export function emptyObjectArray<A>(): A[] {
  return [null as A].slice(1)
}
