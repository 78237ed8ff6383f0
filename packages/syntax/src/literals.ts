import { listMkComb, mkBinop, mkIComb, stripComb } from "@effect-hol/basics"
import { type Const, mkComb, mkConst, type Term, type Type, typeMatch, typeSubst } from "@effect-hol/kernel"
import { NotationError } from "./errors.js"

/** Gives the constant of a name, or throws. */
export type Need = (name: string) => Const

/** Whether the term is the constant of that name. */
export type Recognise = (term: Term, name: string) => boolean

export const byName: Recognise = (term, name) => term.kind === "const" && term.name === name

/** The arguments, if the term is that constant applied to just so many. */
export function argsOf(is: Recognise, term: Term, name: string, count: number): Term[] | undefined {
  let head = term
  for (let left = count; left > 0; left--) {
    if (head.kind !== "comb") return undefined
    head = head.rator
  }
  return is(head, name) ? stripComb(term).args : undefined
}

export function constantAt(generic: Const, type: Type): Const {
  const instance = typeMatch(generic.type, type)
  if (instance === undefined) throw new NotationError(() => `the constant ${generic.name} cannot have the type ${type}`)
  return mkConst(generic.constant, typeSubst(instance, generic.type))
}

export function numeralFrom(need: Need, value: bigint): Term {
  const numeral = need("NUMERAL")
  let bits: Term = need("_0")
  if (value > 0n) for (const bit of value.toString(2)) bits = mkComb(need(bit === "1" ? "BIT1" : "BIT0"), bits)
  return mkComb(numeral, bits)
}

/** The binary digits, the highest first. They may start with a zero. */
export function bitsOf(is: Recognise, term: Term): string | undefined {
  if (term.kind !== "comb" || !is(term.rator, "NUMERAL")) return undefined
  const bits: number[] = []
  let rest = term.rand
  for (; rest.kind === "comb"; rest = rest.rand) {
    if (is(rest.rator, "BIT1")) bits.push(1)
    else if (is(rest.rator, "BIT0")) bits.push(0)
    else return undefined
  }
  return is(rest, "_0") ? bits.reverse().join("") : undefined
}

/** Puts `elements` in front of `end` with the constant `link`. */
export function chainFrom(link: Const, elements: readonly Term[], end: Term): Term {
  if (elements.length === 0) return end
  const { rator } = mkIComb(link, elements[0]!)
  return elements.reduceRight((rest, element) => mkBinop(rator, element, rest), end)
}

/** The elements joined by `link`, and what follows the last. */
export function chainOf(is: Recognise, term: Term, link: string): { elements: Term[]; end: Term } {
  const elements: Term[] = []
  let end = term
  for (; end.kind === "comb" && end.rator.kind === "comb" && is(end.rator.rator, link); end = end.rand) {
    elements.push(end.rator.rand)
  }
  return { elements, end }
}

/** The empty list or set to which `link` can add `element`. */
export function emptyFor(link: Const, empty: Const, element: Term): Const {
  const { type } = mkIComb(link, element)
  return constantAt(empty, (type.kind === "tyapp" && type.domain) || type)
}

const BIT_VALUES = [128, 64, 32, 16, 8, 4, 2, 1]

/** `bytes` has one character for each byte. */
export function stringFrom(need: Need, bytes: string): Term {
  const character = (byte: string): Term =>
    listMkComb(
      need("ASCII"),
      BIT_VALUES.map((bit) => need(byte.charCodeAt(0) & bit ? "T" : "F")),
    )
  const empty = emptyFor(need("CONS"), need("NIL"), character("\0"))
  return chainFrom(need("CONS"), [...bytes].map(character), empty)
}

/** One character for each element, if all are character literals. */
export function bytesOf(is: Recognise, elements: readonly Term[]): string | undefined {
  let bytes = ""
  for (const element of elements) {
    const bits = argsOf(is, element, "ASCII", 8)
    if (!bits?.every((bit) => is(bit, "T") || is(bit, "F"))) return undefined
    bytes += String.fromCharCode(bits.reduce((code, bit) => 2 * code + (is(bit, "T") ? 1 : 0), 0))
  }
  return bytes
}
