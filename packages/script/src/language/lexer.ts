import { LIMITS } from "../limits.js"

export interface Token {
  /** The text of a `bad` token says what is wrong, and that of an `unclosed` one what the input ended in. */
  readonly kind:
    | "name"
    | "constructor"
    | "keyword"
    | "symbol"
    | "int"
    | "string"
    | "quotation"
    | "unsupported"
    | "bad"
    | "unclosed"
    | "end"
  readonly text: string
  readonly offset: number
}

export const WORD_INFIXES: ReadonlySet<string> = new Set(
  "THEN THENL ORELSE THENC ORELSEC THEN_TCL ORELSE_TCL F_F o upto".split(" "),
)

const KEYWORDS: ReadonlySet<string> = new Set([
  ..."and as begin do done downto else end exception false for fun function if in let match of".split(" "),
  ..."rec then to true try type when while with _".split(" "),
])

const OPERATOR_WORDS: ReadonlySet<string> = new Set([...WORD_INFIXES, "mod", "or"])

const UNSUPPORTED_WORDS: ReadonlySet<string> = new Set([
  ..."assert class constraint external functor include inherit initializer lazy method module mutable new".split(" "),
  ..."object open private sig struct val virtual land lor lxor lsl lsr asr".split(" "),
])

const UNSUPPORTED_SIGNS: ReadonlyMap<string, string> = new Map([
  ["{", "a record"],
  ["}", "a record"],
  ["[|", "an array"],
  ["#", "a directive or a method call"],
  [".", "a record field or an index"],
  ["<-", "assignment to a field or an array"],
  ["~", "a labelled argument"],
  ["?", "an optional argument"],
])

export const QUOTE_MARK_HINT = "terms go between backquotes (`), and this is a quote mark"

const SPACE = /[\s\ufeff]*/y
const WORD = /(?:[A-Z][a-z0-9_']*[a-z][a-z0-9_']*\.(?=[A-Za-z_]))*[A-Za-z_][\w']*/y
const NUMBER = /0[xX][\da-fA-F_]+|0[bB][01_]+|0[oO][0-7_]+|\d[\d_]*(\.\d*(?:[eE][+-]?\d+)?)?/y
const CHARACTER = /'([^\\'\n]|\\(?:\d{3}|x[\da-fA-F]{2}|.))'/y
const SYMBOL = /;;|::|:=|\[\||[()[\],;:'{}#]|[!$%&*+\-./<=>?@^|~][!$%&*+\-./:<=>?@^|~]*/y
const IN_COMMENT = /\(\*|\*\)|'"'|"/g
/** `;;` can be an operator of a term, but not with a blank line or a new definition after it. */
const PHRASE_END = /;;[ \t]*\n(?:\n|let )/
const ESCAPES: Readonly<Record<string, string>> = { n: "\n", t: "\t", r: "\r", b: "\b" }

function unescaped(text: string): string {
  return text.replace(/\\(?:(\d{3})|x([\da-fA-F]{2})|\n[ \t]*|([ntrb\\"' ]))/g, (_, decimal, hex, letter) => {
    if (decimal ?? hex) return String.fromCharCode(decimal ? Number(decimal) : Number.parseInt(hex, 16))
    return letter === undefined ? "" : (ESCAPES[letter] ?? letter)
  })
}

function wordKind(word: string): Token["kind"] {
  if (KEYWORDS.has(word)) return "keyword"
  if (OPERATOR_WORDS.has(word)) return "symbol"
  // In HOL Light's dialect a name is a constructor only if all after its capital is in lower case.
  return /^[A-Z][^A-Z.]*$/.test(word) && /[a-z]/.test(word) ? "constructor" : "name"
}

/** Never fails: what cannot be read becomes a token that says so. */
export class Lexer {
  offset = 0

  constructor(private readonly text: string) {}

  /** The tokens up to `;;` or the end of the text. The last is of kind `end`, with the text `;;` or none. */
  phrase(): Token[] {
    const tokens: Token[] = []
    for (;;) {
      const token = this.#next()
      if (token.kind === "end" || tokens.length < LIMITS.tokens) tokens.push(token)
      else if (tokens.length === LIMITS.tokens) {
        tokens.unshift({ ...tokens[0]!, kind: "bad", text: `a phrase is past the limit of ${LIMITS.tokens} tokens` })
      }
      if (token.kind === "end") return tokens
    }
  }

  #take(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.offset
    const found = pattern.exec(this.text)
    if (found !== null) this.offset = pattern.lastIndex
    return found
  }

  /** From just after the opening mark. */
  #skipString(): boolean {
    for (let at = this.offset; at < this.text.length; at += this.text[at] === "\\" ? 2 : 1) {
      if (this.text[at] !== '"') continue
      this.offset = at + 1
      return true
    }
    this.offset = this.text.length
    return false
  }

  #skipComment(): boolean {
    let depth = 0
    for (let found = this.#take(IN_COMMENT); found !== null; found = this.#take(IN_COMMENT)) {
      if (found[0] === "(*") depth++
      else if (found[0] === "*)" && --depth === 0) return true
      else if (found[0] === '"') {
        // As in OCaml, a string hides a comment's end; but a lone quote mark is only a quote mark.
        const start = this.offset
        if (!this.#skipString() || this.text.slice(start, this.offset).includes("\n")) this.offset = start
      }
    }
    this.offset = this.text.length
    return false
  }

  #quotation(offset: number): Token {
    const close = this.text.indexOf("`", offset + 1)
    const text = this.text.slice(offset + 1, close < 0 ? undefined : close)
    const overrun = PHRASE_END.exec(text)?.index
    if (close >= 0 && overrun === undefined) {
      this.offset = close + 1
      return { kind: "quotation", text, offset }
    }
    this.offset = offset + 1 + (overrun ?? text.length)
    const hint = /['‘’´]\s*[,;)]/.test(text.slice(0, overrun)) ? "; it needs a backquote (`), not a quote mark" : ""
    return { kind: overrun === undefined ? "unclosed" : "bad", text: `this quotation is not closed${hint}`, offset }
  }

  #next(): Token {
    for (this.#take(SPACE); this.text.startsWith("(*", this.offset); this.#take(SPACE)) {
      const { offset } = this
      if (!this.#skipComment()) return { kind: "unclosed", text: "this comment is not closed", offset }
    }
    const { offset } = this
    const token = (kind: Token["kind"], text: string): Token => ({ kind, text, offset })
    const first = this.text[offset]
    if (first === undefined) return token("end", "")
    if (first === "`") return this.#quotation(offset)
    if (first === '"') {
      this.offset++
      if (!this.#skipString()) return token("unclosed", "this string is not closed")
      return token("string", unescaped(this.text.slice(offset + 1, this.offset - 1)))
    }
    const word = this.#take(WORD)?.[0]
    if (word !== undefined)
      return UNSUPPORTED_WORDS.has(word) ? token("unsupported", word) : token(wordKind(word), word)
    const number = this.#take(NUMBER)
    if (number !== null)
      return number[1] ? token("unsupported", "a float") : token("int", number[0].replaceAll("_", ""))
    const character = this.#take(CHARACTER)
    if (character !== null) return token("string", unescaped(character[1]!))
    const symbol = this.#take(SYMBOL)?.[0]
    if (symbol === ";;") return token("end", symbol)
    const feature = UNSUPPORTED_SIGNS.get(symbol ?? "")
    if (symbol !== undefined) return feature === undefined ? token("symbol", symbol) : token("unsupported", feature)
    const stray = String.fromCodePoint(this.text.codePointAt(offset)!)
    this.offset += stray.length
    if (/[“”„]/.test(stray)) return token("bad", 'this is a curly quote mark: strings go between " and terms between `')
    return token(
      "bad",
      /[‘’´‛′]/.test(stray) ? QUOTE_MARK_HINT : `the character ${JSON.stringify(stray)} is not expected`,
    )
  }
}
