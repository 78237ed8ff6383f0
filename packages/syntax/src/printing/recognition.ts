import { aconv, type Const, KernelError, type Term, type Var } from "@effect-hol/kernel"
import { NotationError } from "../errors.js"
import { argsOf, bitsOf, bytesOf, chainOf, type Recognise, stringFrom } from "../literals.js"
import { FreeVariables, gabsOf, type PatternAbs, stripQuantifier } from "../shapes.js"
import type { Vocabulary } from "../vocabulary.js"
import { quoteString } from "../words.js"
import type { Naming } from "./naming.js"

export interface Case extends PatternAbs {
  readonly guard: Term | undefined
}

export interface Comprehension {
  readonly variables: readonly Var[]
  readonly element: Term
  readonly condition: Term
}

export function sameItems<A>(left: readonly A[], right: readonly A[]): boolean {
  return left.length === right.length && left.every((item, index) => item === right[index])
}

/** Finds notation in terms, but only where the parser would build exactly that term from it. */
export class Recogniser {
  readonly frees: FreeVariables = new FreeVariables()
  /** Lists and sets that do not end in the empty one. */
  readonly #unended = new Set<Term>()
  readonly #is: Recognise

  constructor(
    private readonly vocabulary: Vocabulary,
    private readonly naming: Naming,
  ) {
    this.#is = vocabulary.is
  }

  readonly need = (name: string): Const => {
    const constant = this.vocabulary.constant(name)
    if (constant === undefined) throw new NotationError(`the context has no constant ${name}`)
    return constant
  }

  readonly #isExactly: Recognise = (term, name) => term === this.vocabulary.constant(name) && !term.type.polymorphic

  numeral(term: Term): string | undefined {
    const bits = bitsOf(this.#isExactly, term)
    return bits === undefined || bits.startsWith("0") ? undefined : String(BigInt(`0b0${bits}`))
  }

  decimal(numerator: Term, denominator: Term): string | undefined {
    const [digits, power] = [this.numeral(numerator), this.numeral(denominator)]
    if (digits === undefined || power === undefined || !/^10*$/.test(power)) return undefined
    const padded = digits.padStart(power.length, "0")
    const point = padded.length - power.length + 1
    return power === "1" ? `#${digits}` : `#${padded.slice(0, point)}.${padded.slice(point)}`
  }

  elements(term: Term, link: string, empty: string): Term[] | undefined {
    if (this.#unended.has(term)) return undefined
    const { elements, end } = chainOf(this.#is, term, link)
    if (this.#is(end, empty)) return elements
    for (let rest = term; rest !== end && rest.kind === "comb"; rest = rest.rand) this.#unended.add(rest)
    return undefined
  }

  string(term: Term, elements: readonly Term[]): string | undefined {
    const bytes = bytesOf(this.#isExactly, elements)
    if (!bytes) return undefined
    try {
      return aconv(stringFrom(this.need, bytes), term) ? quoteString(bytes) : undefined
    } catch (thrown) {
      // The context's constants have these names but other types, or some are missing.
      if (thrown instanceof KernelError || thrown instanceof NotationError) return undefined
      throw thrown
    }
  }

  readonly abstraction = (term: Term): PatternAbs | undefined => {
    if (term.kind === "abs") return { pattern: term.bvar, variables: [term.bvar], body: term.body }
    const isGabs = term.kind === "comb" && this.#is(term.rator, "GABS") && this.naming.usesOnce(term.rand)
    const parts = isGabs ? gabsOf(this.#is, term) : undefined
    // A lone name in that place would be bound.
    return parts?.pattern.kind === "comb" && this.#bindsItsVariables(parts) ? parts : undefined
  }

  #bindsItsVariables({ pattern, variables }: PatternAbs): boolean {
    return sameItems(this.frees.of(pattern), variables)
  }

  comprehension(predicate: Term): Comprehension | undefined {
    if (predicate.kind !== "abs" || !this.naming.usesOnce(predicate)) return undefined
    const { variables, body } = stripQuantifier(this.#is, predicate.body, "?")
    const [member, condition, element] = argsOf(this.#is, body, "SETSPEC", 3) ?? []
    if (member !== predicate.bvar || new Set(variables).size < variables.length) return undefined
    return { variables, element: element!, condition: condition! }
  }

  cases(term: Term): Case[] | undefined {
    const { elements, end } = chainOf(this.#is, term, "_SEQPATTERN")
    const cases = [...elements, end].map((each) => this.#case(each))
    return cases.every((each) => each !== undefined) ? cases : undefined
  }

  #case(outer: Term): Case | undefined {
    if (outer.kind !== "abs" || outer.body.kind !== "abs") return undefined
    const inner = outer.body
    const { variables, body: test } = stripQuantifier(this.#is, inner.body, "?")
    const parts = argsOf(this.#is, test, "_UNGUARDED_PATTERN", 2) ?? argsOf(this.#is, test, "_GUARDED_PATTERN", 3)
    if (parts === undefined || !this.naming.usesOnce(outer) || !this.naming.usesOnce(inner)) return undefined
    const [pattern, input] = argsOf(this.#is, parts[0]!, "GEQ", 2) ?? []
    const [body, output] = argsOf(this.#is, parts.at(-1)!, "GEQ", 2) ?? []
    if (input !== outer.bvar || output !== inner.bvar) return undefined
    const found = { pattern: pattern!, variables, body: body!, guard: parts.length === 3 ? parts[1] : undefined }
    return this.#bindsItsVariables(found) ? found : undefined
  }
}
