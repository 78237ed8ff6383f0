import { type Recursion, recurse } from "@effect-hol/basics/internal"
import { isType, mkFunType, mkType, mkVarType, type Type } from "@effect-hol/kernel"
import { limitDepth } from "../depth.js"
import type { Vocabulary } from "../vocabulary.js"
import type { Lexer, Token } from "./lexer.js"
import type { Span } from "./source.js"

/** From the loosest to the tightest. All group to the right but `^`. */
export const TYPE_INFIXES: readonly { readonly symbol: string; readonly operator: string }[] = [
  { symbol: "->", operator: "fun" },
  { symbol: "+", operator: "sum" },
  { symbol: "#", operator: "prod" },
  { symbol: "^", operator: "cart" },
]

export const POWER_LEVEL = 3

export function isTypeWord(name: string): boolean {
  return /^[\p{L}\d_']+$/u.test(name)
}

class TypeParser {
  constructor(
    private readonly lexer: Lexer,
    private readonly vocabulary: Vocabulary,
  ) {}

  *type(): Recursion<Type> {
    const { lexer } = this
    const waiting: { left: Type; level: number; token: Token }[] = []
    for (;;) {
      let right = lexer.at("(") ? yield* this.#bracketed() : this.#atom()
      while (this.#atOperator()) right = this.#applyNext([right])
      const level = TYPE_INFIXES.findIndex(({ symbol }) => lexer.at(symbol))
      for (let top = waiting.at(-1); top && (top.level > level || top.level === POWER_LEVEL); top = waiting.at(-1)) {
        waiting.pop()
        right =
          top.level === 0
            ? mkFunType(top.left, right)
            : this.#apply(TYPE_INFIXES[top.level]!.operator, [top.left, right], top.token)
      }
      if (level < 0) return right
      waiting.push({ left: right, level, token: lexer.take() })
    }
  }

  *#bracketed(): Recursion<Type> {
    const { lexer } = this
    const opener = lexer.take()
    const args = [yield this.type()]
    while (lexer.accept(",")) args.push(yield this.type())
    lexer.expect(")", opener)
    if (args.length === 1) return args[0]!
    return this.#atOperator() ? this.#applyNext(args) : lexer.expected(`a type operator of ${args.length} arguments`)
  }

  #atOperator(): boolean {
    const { kind, text } = this.lexer.token
    return kind === "constant" || (kind === "name" && isTypeWord(text) && (this.vocabulary.type(text)?.arity ?? 0) > 0)
  }

  #applyNext(args: readonly Type[]): Type {
    const token = this.lexer.take()
    return this.#apply(token.text, args, token)
  }

  #apply(name: string, args: readonly Type[], span: Span): Type {
    const { source } = this.lexer
    const declared = this.vocabulary.type(name) ?? source.fail(`this context has no type named ${name}`, span)
    if (declared.arity === args.length) return mkType(declared.operator, args)
    return source.fail(`the type ${name} has arity ${declared.arity}, not ${args.length}`, span)
  }

  #atom(): Type {
    const { lexer, vocabulary } = this
    const { token } = lexer
    const { kind, text } = token
    if (kind === "constant") return this.#applyNext([])
    if (kind === "variable") return mkVarType(lexer.take().text)
    if (kind === "splice") {
      const value = lexer.splices.get(lexer.take().start)
      if (typeof value === "string") return mkVarType(value)
      return isType(value) ? value : lexer.source.fail("only a type or a name can be spliced here", token)
    }
    if (lexer.at("?") && lexer.peek().kind === "numeral") return mkVarType(lexer.take().text + lexer.take().text)
    if ((kind !== "name" && kind !== "numeral") || !isTypeWord(text)) return lexer.expected("a type")
    lexer.take()
    const abbreviated = vocabulary.notation.typeAbbrevs.get(text)
    if (abbreviated !== undefined) return abbreviated
    if (vocabulary.type(text) !== undefined) return this.#apply(text, [], token)
    return kind === "numeral" ? this.#finite(token) : mkVarType(text)
  }

  /** The type with that many elements. */
  #finite(token: Token): Type {
    const bits = BigInt(token.text).toString(2)
    if (bits === "0") this.lexer.source.fail("no type is empty", token)
    let type = this.#apply("1", [], token)
    for (const bit of bits.slice(1)) type = this.#apply(`tybit${bit}`, [type], token)
    return type
  }
}

/** Reads as long a type as it can. */
export function readType(lexer: Lexer, vocabulary: Vocabulary): Type {
  return recurse(new TypeParser(lexer, vocabulary).type(), limitDepth)
}
