import { stripComb } from "@effect-hol/basics"
import type { Comb, Const, Term, Type, Var } from "@effect-hol/kernel"
import type { Infix } from "../notation.js"
import type { PatternAbs } from "../shapes.js"
import type { Recursion } from "../trampoline.js"
import { Encoder } from "../typing/encodings.js"
import { type Preterm, preApp, preConstant, preName, preTerm } from "../typing/preterm.js"
import { isPlainName, quoteName, quoteStale, UNICODE_FOR } from "../words.js"
import { type Doc, fill, GAP, joined, SPACE, stack } from "./layout.js"
import { type Naming, symbolFor } from "./naming.js"
import { notationFor } from "./notations.js"
import { APPLICATION, ATOM, NOWHERE, OPEN, type Piece, PREFIX } from "./piece.js"
import { Recogniser } from "./recognition.js"
import { type Style, TypePrinter } from "./types.js"

/** In a term that was cut short, the name of the variables that stand for what is left out. */
export const ELIDED = "\u0000elided"

const UNSPACED: ReadonlySet<string> = new Set([",", "..", "$"])
const CONNECTIVES: ReadonlySet<string> = new Set(["/\\", "\\/", "==>", "<=>"])

/** Turns terms into pieces. Which of them get types is decided afterwards. */
export class TermPrinter {
  readonly recogniser: Recogniser
  readonly encoder: Encoder
  readonly types: TypePrinter
  readonly intended: Map<Preterm, Const> = new Map()
  readonly #variableSites: Piece[] = []
  readonly #constantSites: Piece[] = []
  readonly #otherSites: Piece[] = []
  readonly #symbols = new Map<Const, ReturnType<typeof symbolFor>>()
  readonly #typeShown = new Set<Var>()

  constructor(
    readonly style: Style,
    readonly naming: Naming,
    /** With no overloading and no notation that hides a constant. That can show every type. */
    private readonly plain: boolean,
  ) {
    this.recogniser = new Recogniser(style.vocabulary, naming)
    this.encoder = new Encoder(style.vocabulary, NOWHERE, this.recogniser.need)
    this.types = new TypePrinter(style)
  }

  get sites(): Piece[] {
    return [...this.#variableSites, ...this.#constantSites, ...this.#otherSites]
  }

  piece({ kind, type }: { kind: Term["kind"]; type: Type }, pre: Preterm, doc: Doc, level: number): Piece {
    const piece = { type, pre, doc, level, hasComma: false, annotated: false }
    const sites = kind === "var" ? this.#variableSites : kind === "const" ? this.#constantSites : this.#otherSites
    sites.push(piece)
    return piece
  }

  /** In brackets if it holds together less tightly than `level`. */
  at(piece: Piece, level: number): Doc {
    const within = (least: number): Doc => (piece.level < least ? ["(", piece.doc, ")"] : piece.doc)
    return () =>
      piece.annotated ? fill(1, ["(", within(PREFIX), ":", this.types.print(piece.type), ")"]) : within(level)
  }

  spelled(symbol: string): string {
    return (this.style.unicode && UNICODE_FOR.get(symbol)) || symbol
  }

  /** The unquoted name of a variable or constant, if it has one. */
  #symbol(term: Term): string | undefined {
    const { vocabulary } = this.style
    if (term.kind === "var") {
      const name = this.naming.nameOf(term)
      return isPlainName(name) && !vocabulary.readings(name) && !this.naming.isApart(term) ? name : undefined
    }
    if (term.kind !== "const") return undefined
    if (!this.#symbols.has(term)) this.#symbols.set(term, symbolFor(vocabulary, term, !this.plain))
    return this.#symbols.get(term)?.symbol
  }

  #named(term: Term, symbol: string): Preterm {
    const pre = preName(symbol, "plain", NOWHERE)
    if (term.kind === "const") this.intended.set(pre, this.#symbols.get(term)!.meaning)
    return pre
  }

  /** How a variable or constant is written where it stands alone. */
  written(term: Var | Const): { readonly pre: Preterm; readonly doc: Doc } {
    const { vocabulary, cut } = this.style
    const symbol = this.#symbol(term)
    if (symbol !== undefined) {
      return { pre: this.#named(term, symbol), doc: vocabulary.isOperator(symbol) ? ["(", symbol, ")"] : symbol }
    }
    if (term.kind === "var") {
      if (cut && term.name === ELIDED) return { pre: preTerm(term, NOWHERE), doc: "..." }
      const name = this.naming.nameOf(term)
      const apart = this.naming.isApart(term)
      return { pre: preName(name, apart ? "apart" : "variable", NOWHERE), doc: quoteName(apart ? "$$" : "$", name) }
    }
    const name = vocabulary.nameOf(term.constant)
    const declared = vocabulary.constant(name)
    if (vocabulary.is(term, name)) return { pre: preConstant(declared!, NOWHERE), doc: quoteName("#", name) }
    const doc = declared === undefined ? quoteName("#", name) : quoteStale(name, term.constant.serial)
    return { pre: preConstant(term, NOWHERE), doc }
  }

  #atom(term: Var | Const): Piece {
    const { pre, doc } = this.written(term)
    const piece = this.piece(term, pre, doc, ATOM)
    if (term.kind === "var" && pre.kind === "name") {
      piece.annotated = pre.mode === "apart" || (this.style.showTypes && !this.#typeShown.has(term))
      this.#typeShown.add(term)
    }
    return piece
  }

  /** Opens the scope of the abstraction's variables, which the caller closes, and prints its pattern. */
  *pattern({ pattern, variables }: Omit<PatternAbs, "body">): Recursion<Piece> {
    this.naming.enter(variables)
    for (const variable of variables) this.#typeShown.delete(variable)
    return yield this.term(pattern)
  }

  *term(term: Term): Recursion<Piece> {
    if (term.kind === "var") return this.#atom(term)
    if (term.kind === "abs") return yield* this.#binder(term, "\\")
    const { head, args } = stripComb(term)
    const upTo = (count: number): Term => {
      let applied: Term = term
      for (let extra = args.length - count; extra > 0; extra--) applied = (applied as Comb).rator
      return applied
    }
    const form = (!this.plain && notationFor(this, head, args, upTo)) || this.#operatorForm(head, args, upTo)
    let first: Piece
    if (form !== undefined) first = yield* form.print
    else first = head.kind === "var" || head.kind === "const" ? this.#atom(head) : yield this.term(head)
    if (args.length === (form?.arity ?? 0)) return first
    let { pre } = first
    const parts = [this.at(first, APPLICATION)]
    for (const arg of args.slice(form?.arity ?? 0)) {
      const piece: Piece = arg.kind === "var" ? this.#atom(arg) : yield this.term(arg)
      pre = preApp(pre, piece.pre)
      parts.push(first.doc === "&" && parts.length === 1 ? [] : SPACE, this.at(piece, ATOM))
    }
    return this.piece(term, pre, fill(2, parts), APPLICATION)
  }

  #operatorForm(head: Term, args: readonly Term[], upTo: (count: number) => Term): Form | undefined {
    const symbol = args.length > 0 ? this.#symbol(head) : undefined
    if (symbol === undefined) return undefined
    const { infixes, prefixes, binders } = this.style.vocabulary.notation
    const infix = infixes.get(symbol)
    // A stored library can leave a name with two fixities, and then only brackets are safe.
    if (Number(infixes.has(symbol)) + Number(prefixes.has(symbol)) + Number(binders.has(symbol)) !== 1) return undefined
    if (infix) return args.length < 2 ? undefined : { arity: 2, print: this.#infix(upTo(2), symbol, infix) }
    if (prefixes.has(symbol)) return { arity: 1, print: this.#prefix(upTo(1) as Comb, symbol) }
    return this.#abstraction(args[0]!) && { arity: 1, print: this.#binder(upTo(1), symbol) }
  }

  #abstraction(term: Term): PatternAbs | undefined {
    return this.plain && term.kind !== "abs" ? undefined : this.recogniser.abstraction(term)
  }

  *#prefix(term: Comb, symbol: string): Recursion<Piece> {
    const operator = this.#named(term.rator, symbol)
    const operand = yield this.term(term.rand)
    const sign = /\w$/.test(symbol) ? [symbol, " "] : this.spelled(symbol)
    return this.piece(term, preApp(operator, operand.pre), [sign, this.at(operand, PREFIX)], PREFIX)
  }

  *#infix(term: Term, symbol: string, { precedence, associativity }: Infix): Recursion<Piece> {
    const toRight = associativity === "right"
    const heads: Term[] = []
    const operands: Term[] = []
    let rest = term
    while (rest.kind === "comb" && rest.rator.kind === "comb" && this.#symbol(rest.rator.rator) === symbol) {
      heads.push(rest.rator.rator)
      operands.push(toRight ? rest.rator.rand : rest.rand)
      rest = toRight ? rest.rand : rest.rator.rand
    }
    operands.push(rest)
    const pieces: Piece[] = []
    for (const operand of toRight ? operands : operands.reverse()) pieces.push(yield this.term(operand))
    const link = (left: Preterm, right: Preterm): Preterm =>
      preApp(preApp(this.#named(heads.pop()!, symbol), left), right)
    const pres = pieces.map(({ pre }) => pre)
    const pre = toRight ? pres.reduceRight((right, left) => link(left, right)) : pres.reduce(link)
    const separator = UNSPACED.has(symbol) ? [symbol, GAP] : [" ", this.spelled(symbol), SPACE]
    const docs = pieces.map((piece) => this.at(piece, precedence + 1))
    const whole = this.piece(
      term,
      pre,
      (CONNECTIVES.has(symbol) ? stack : fill)(0, joined(docs, separator)),
      precedence,
    )
    whole.hasComma = symbol === "," || pieces.some(({ hasComma, level }) => hasComma && level > precedence)
    return whole
  }

  *#binder(term: Term, symbol: string): Recursion<Piece> {
    const layers: { readonly operator: Preterm | undefined; readonly pattern: Piece; readonly parts: PatternAbs }[] = []
    let rest = term
    for (;;) {
      const applied = symbol !== "\\" && rest.kind === "comb" && this.#symbol(rest.rator) === symbol ? rest : undefined
      const parts = symbol === "\\" ? this.#abstraction(rest) : applied && this.#abstraction(applied.rand)
      if (parts === undefined) break
      const operator = applied && this.#named(applied.rator, symbol)
      layers.push({ operator, pattern: yield* this.pattern(parts), parts })
      rest = parts.body
    }
    const body = yield this.term(rest)
    const pre = layers.reduceRight((inner, { operator, pattern, parts }) => {
      this.naming.leave(parts.variables)
      const abstraction = this.encoder.abstraction(pattern.pre, inner)
      return operator ? preApp(operator, abstraction) : abstraction
    }, body.pre)
    const patterns = layers.map(({ pattern, parts }) =>
      this.at(pattern, parts.pattern.kind === "var" ? ATOM : ATOM + 1),
    )
    const header = [this.spelled(symbol), fill(0, joined(patterns, SPACE)), "."]
    return this.piece(term, pre, fill(2, [header, SPACE, this.at(body, OPEN)]), OPEN)
  }

  patternAbstraction(term: Term): Recursion<Piece> {
    return this.#binder(term, "\\")
  }
}

/** Notation for a constant and its first `arity` arguments. */
export interface Form {
  readonly arity: number
  readonly print: Recursion<Piece>
}
