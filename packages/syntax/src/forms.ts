// Builders take their constants from `contextNow()`, and throw `NotationError` if it lacks one. Each `tryDest…` knows
// constants by name, and gives undefined for a term of another form.
import { listMkComb, stripComb, variant } from "@effect-hol/basics"
import { listMkFunType } from "@effect-hol/basics/internal"
import { contextNow } from "@effect-hol/core"
import { boolType, type Const, mkAbs, mkComb, mkFunType, mkType, mkVar, type Term, type Type } from "@effect-hol/kernel"
import { findConstant, findType } from "@effect-hol/theory"
import { NotationError } from "./errors.js"
import {
  argsOf,
  bitsOf,
  byName,
  bytesOf,
  chainFrom,
  chainOf,
  constantAt,
  emptyFor,
  type Need,
  numeralFrom,
  stringFrom,
} from "./literals.js"
import { FreeVariables, type LetParts, letOf, type PatternAbs, patternAbsOf } from "./shapes.js"
import { fromUtf8, utf8 } from "./words.js"

function missing(what: string): never {
  throw new NotationError(`this needs the ${what}, which the context does not have`)
}

function constantsNow(): Need {
  const context = contextNow()
  const found: Record<string, Const> = {}
  return (name) => {
    found[name] ??= findConstant(context, name) ?? missing(`constant ${name}`)
    return found[name]
  }
}

function applyAt(generic: Const, result: Type, ...args: Term[]): Term {
  const domains = args.map((arg) => arg.type)
  return listMkComb(constantAt(generic, listMkFunType(domains, result)), args)
}

/** Throws if `value` is not a natural number. */
export function mkNumeral(value: bigint | number): Term {
  if ((typeof value !== "bigint" && !Number.isSafeInteger(value)) || value < 0) {
    throw new NotationError(`a numeral is a natural number, and ${value} is not one`)
  }
  return numeralFrom(constantsNow(), BigInt(value))
}

/** Leading zero bits are allowed. */
export function tryDestNumeral(term: Term): bigint | undefined {
  const bits = bitsOf(byName, term)
  return bits === undefined ? undefined : BigInt(`0b0${bits}`)
}

export function isNumeral(term: Term): boolean {
  return bitsOf(byName, term) !== undefined
}

function mkChain(link: string, end: string, elements: readonly Term[], elementType: Type | undefined): Term {
  const need = constantsNow()
  const type = elementType ?? elements[0]?.type
  if (type === undefined) throw new NotationError("with no elements, their type must be given")
  return chainFrom(need(link), elements, emptyFor(need(link), need(end), mkVar("x", type)))
}

function destChain(link: string, end: string, term: Term): Term[] | undefined {
  const chain = chainOf(byName, term, link)
  return byName(chain.end, end) ? chain.elements : undefined
}

/** `[a; b]`. Throws if the elements' types differ, or if there are none and no `elementType`. */
export function mkList(elements: readonly Term[], elementType?: Type): Term {
  return mkChain("CONS", "NIL", elements, elementType)
}

export function tryDestList(term: Term): Term[] | undefined {
  return destChain("CONS", "NIL", term)
}

/** `{a, b}`. Throws as `mkList`. */
export function mkSetEnum(elements: readonly Term[], elementType?: Type): Term {
  return mkChain("INSERT", "EMPTY", elements, elementType)
}

export function tryDestSetEnum(term: Term): Term[] | undefined {
  return destChain("INSERT", "EMPTY", term)
}

/** The list of the UTF-8 bytes of `text`. */
export function mkString(text: string): Term {
  return stringFrom(constantsNow(), utf8(text))
}

/** Undefined too if the bytes are not UTF-8. */
export function tryDestString(term: Term): string | undefined {
  const elements = term.type.kind === "tyapp" && term.type.args[0]?.name === "char" ? tryDestList(term) : undefined
  const bytes = elements && bytesOf(byName, elements)
  return bytes === undefined ? undefined : fromUtf8(bytes)
}

export function mkPair(first: Term, second: Term): Term {
  const { operator } = findType(contextNow(), "prod") ?? missing("type prod")
  return applyAt(constantsNow()(","), mkType(operator, [first.type, second.type]), first, second)
}

export function tryDestPair(term: Term): [Term, Term] | undefined {
  return argsOf(byName, term, ",", 2) as [Term, Term] | undefined
}

/** `\pattern. body`, which binds the pattern's free variables. For a variable it is a plain abstraction. */
export function mkGabs(pattern: Term, body: Term): Term {
  if (pattern.kind === "var") return mkAbs(pattern, body)
  const need = constantsNow()
  const f = variant([pattern, body], mkVar("f", mkFunType(pattern.type, body.type)))
  const claim = new FreeVariables()
    .of(pattern)
    .reduceRight(
      (inner, variable) => applyAt(need("!"), boolType, mkAbs(variable, inner)),
      applyAt(need("GEQ"), boolType, mkComb(f, pattern), body),
    )
  return applyAt(need("GABS"), f.type, mkAbs(f, claim))
}

/** Takes a plain abstraction apart too. */
export function tryDestGabs(term: Term): PatternAbs | undefined {
  return patternAbsOf(byName, term)
}

/** `let p1 = v1 and p2 = v2 in body`. Throws if there is no binding, or a value does not have its pattern's type. */
export function mkLet(bindings: LetParts["bindings"], body: Term): Term {
  if (bindings.length === 0) throw new NotationError("a let needs a binding")
  const need = constantsNow()
  const end = applyAt(need("LET_END"), body.type, body)
  const abstraction = bindings.reduceRight((inner, { pattern }) => mkGabs(pattern, inner), end)
  const values = bindings.map(({ value }) => value)
  return listMkComb(applyAt(need("LET"), abstraction.type, abstraction), values)
}

export function tryDestLet(term: Term): LetParts | undefined {
  const { head, args } = stripComb(term)
  const parts = byName(head, "LET") ? letOf(byName, args, tryDestGabs) : undefined
  if (parts?.bindings.length !== args.length - 1) return undefined
  return { bindings: parts.bindings.map(({ pattern, value }) => ({ pattern, value })), body: parts.body }
}
