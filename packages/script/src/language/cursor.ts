import { mistake } from "../evaluation/signals.js"
import { QUOTE_MARK_HINT, type Token, WORD_INFIXES } from "./lexer.js"
import type { Place, Source } from "./source.js"

export const Level = { assignment: 1, tuple: 2, or: 3, and: 4, comparison: 5, word: 6, append: 7, cons: 8 } as const
const [SUM, PRODUCT] = [9, 10]
export const POWER = 11

const NAMED_LEVELS: ReadonlyMap<string, number> = new Map([
  [":=", Level.assignment],
  [",", Level.tuple],
  ["||", Level.or],
  ["or", Level.or],
  ["&&", Level.and],
  ["&", Level.and],
  ["!=", Level.comparison],
  ["::", Level.cons],
  ["mod", PRODUCT],
  ["|", 0],
  ["->", 0],
  ...Array.from(WORD_INFIXES, (word) => [word, Level.word] as const),
])

/** How tightly a token binds as an infix; 0 if it is none. As in OCaml, an operator's first character decides. */
export function levelOf({ kind, text }: Token): number {
  if (kind !== "symbol") return 0
  const named = NAMED_LEVELS.get(text)
  if (named !== undefined) return named
  const first = text[0]!
  if (text.startsWith("**")) return POWER
  if ("*/%".includes(first)) return PRODUCT
  if ("+-".includes(first)) return SUM
  if ("@^".includes(first)) return Level.append
  return "=<>|&$".includes(first) ? Level.comparison : 0
}

let phrasesRead = 0

/** A position in the tokens of one phrase. */
export class Cursor {
  #at = 0
  readonly #phrase = ++phrasesRead

  constructor(
    private readonly source: Source,
    private readonly tokens: readonly Token[],
  ) {}

  peek(ahead = 0): Token {
    return this.tokens[this.#at + ahead] ?? this.tokens.at(-1)!
  }

  next(): Token {
    const token = this.peek()
    this.#at++
    return token
  }

  get place(): Place {
    return { source: this.source, offset: this.peek().offset, phrase: this.#phrase }
  }

  is(text: string, ahead = 0): boolean {
    const token = this.peek(ahead)
    return token.text === text && (token.kind === "symbol" || token.kind === "keyword")
  }

  accept(text: string): boolean {
    return this.is(text) && this.next() !== undefined
  }

  expect(text: string): void {
    if (!this.accept(text)) this.unexpected(`"${text}"`)
  }

  unexpected(wanted: string): never {
    const { kind, text } = this.peek()
    if (kind === "unsupported") this.unsupported(text.includes(" ") ? text : `"${text}"`)
    if (kind === "bad" || kind === "unclosed") mistake("syntax", text, this.place)
    if (this.is("'")) mistake("syntax", QUOTE_MARK_HINT, this.place)
    const found = kind === "string" || kind === "quotation" ? `a ${kind}` : text ? `"${text}"` : "the end of the text"
    return mistake("syntax", `expected ${wanted}, but found ${found}`, this.place)
  }

  unsupported(feature: string): never {
    return mistake("unsupported", `${feature} is outside the subset of OCaml that scripts may use`, this.place)
  }

  /** Items with `separator` between them. */
  separated<A>(separator: string, read: () => A): A[] {
    const items = [read()]
    while (this.accept(separator)) items.push(read())
    return items
  }

  /** The rest of `[a; b]`, in which a last `;` is allowed. */
  bracketed<A>(read: () => A): A[] {
    const items: A[] = []
    while (!this.is("]")) {
      items.push(read())
      if (!this.accept(";")) break
    }
    this.expect("]")
    return items
  }

  integer(): number {
    const value = Number(this.peek().text)
    if (!Number.isSafeInteger(value)) mistake("limit", "an int has at most 53 bits: use num_of_string", this.place)
    this.next()
    return value
  }

  /** The name in `( op )`, if that comes next. */
  operatorName(): string | undefined {
    const { kind, text } = this.peek(1)
    const isOperator = kind === "symbol" && (levelOf(this.peek(1)) > 0 || /^[!~?]/.test(text)) && text !== ","
    if (!this.is("(") || !isOperator || !this.is(")", 2)) return undefined
    this.#at += 3
    return text
  }

  /** Types are read and ignored. */
  skipType(): void {
    const start = this.#at
    for (let depth = 0; ; this.next()) {
      if (this.is("(")) depth++
      else if (depth > 0 && this.is(")")) depth--
      else if (!(this.peek().kind === "name" || this.is("'") || this.is("*") || this.is("->") || this.is("_"))) {
        if (depth > 0 && this.is(",")) continue
        if (depth > 0 || this.#at === start) this.unexpected("a type")
        return
      }
    }
  }
}
