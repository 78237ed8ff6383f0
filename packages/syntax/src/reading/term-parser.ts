import { type Const, isTerm } from "@effect-hol/kernel"
import { numeralFrom, stringFrom } from "../literals.js"
import { type Recursion, run } from "../trampoline.js"
import { type Binding, type Clause, Encoder, impliedVariables } from "../typing/encodings.js"
import { freeNames, type Preterm, preApp, preName, preTerm, preTyped, spanning } from "../typing/preterm.js"
import type { Vocabulary } from "../vocabulary.js"
import { type Chain, group, splitAtCommas } from "./infixes.js"
import { isWord, type Lexer, type Token } from "./lexer.js"
import type { Span } from "./source.js"
import { readType } from "./type-parser.js"

type Reading<Result = Preterm> = Recursion<Result, Chain>

const OPENERS: ReadonlySet<string> = new Set(["(", "[", "{", "\\", "let", "if", "match", "function"])

class TermParser {
  constructor(
    private readonly lexer: Lexer,
    private readonly vocabulary: Vocabulary,
  ) {}

  *chain(): Reading<Chain> {
    const { lexer } = this
    const { infixes, prefixes } = this.vocabulary.notation
    const chain: Chain = { operands: [], links: [] }
    for (;;) {
      const first = lexer.token
      const signs: Preterm[] = []
      while (lexer.token.kind === "name" && prefixes.has(lexer.token.text)) signs.push(this.#name())
      if (!this.#atAtom()) lexer.expected("a term")
      let operand = this.#simpleAtom() ?? (yield* this.#compoundAtom())
      while (this.#atAtom()) operand = preApp(operand, this.#simpleAtom() ?? (yield* this.#compoundAtom()))
      operand = signs.reduceRight((inner, sign) => preApp(sign, inner), operand)
      chain.operands.push(this.#annotated(operand, first))
      const { token } = lexer
      if (token.kind !== "name") return chain
      const infix = infixes.get(token.text)
      if (infix === undefined && prefixes.has(token.text)) {
        lexer.source.fail(`an argument that starts with the prefix \`${token.text}\` needs brackets`, token)
      }
      if (infix === undefined) return chain
      chain.links.push({ operator: preName(token.text, "plain", lexer.take()), infix })
    }
  }

  #name(): Preterm {
    const token = this.lexer.take()
    return preName(token.text, "plain", token)
  }

  #annotated(term: Preterm, first: Token): Preterm {
    const { lexer } = this
    return lexer.accept(":") ? preTyped(term, readType(lexer, this.vocabulary), lexer.since(first)) : term
  }

  #atAtom(): boolean {
    const { kind, text } = this.lexer.token
    const { infixes, prefixes } = this.vocabulary.notation
    if (kind === "name") return !infixes.has(text) && !prefixes.has(text)
    return kind === "reserved" ? OPENERS.has(text) : kind !== "end"
  }

  #need(span: Span): (name: string) => Const {
    return (name) =>
      this.vocabulary.constant(name) ??
      this.lexer.source.fail(`this needs the constant ${name}, which the context does not have`, span)
  }

  #encoder(span: Span): Encoder {
    return new Encoder(this.vocabulary, span, this.#need(span))
  }

  #numeral(value: bigint, span: Span): Preterm {
    return preTerm(numeralFrom(this.#need(span), value), span)
  }

  /** An atom with no term inside it. */
  #simpleAtom(): Preterm | undefined {
    const { lexer } = this
    const { token } = lexer
    const { kind, text } = token
    if (kind === "reserved" || (kind === "name" && this.vocabulary.notation.binders.has(text))) return undefined
    lexer.take()
    switch (kind) {
      case "numeral":
        return this.#numeral(BigInt(text), token)
      case "string":
        return preTerm(stringFrom(this.#need(token), text), token)
      case "constant":
        return this.#encoder(token).apply(text)
      case "splice":
        return this.#splice(token)
      case "variable":
      case "apart":
        return preName(text, kind, token)
      default:
        return text === "#" && lexer.token.kind === "numeral" ? this.#decimal(token) : preName(text, "plain", token)
    }
  }

  #splice(token: Token): Preterm {
    const value = this.lexer.splices.get(token.start)
    if (isTerm(value)) return preTerm(value, token)
    if (typeof value === "string") return preName(value, "variable", token)
    if ((typeof value === "bigint" || (typeof value === "number" && Number.isSafeInteger(value))) && value >= 0) {
      return this.#numeral(BigInt(value), token)
    }
    return this.lexer.source.fail("only a term, a name or a natural number can be spliced here", token)
  }

  #decimal(first: Token): Preterm {
    const { lexer } = this
    const whole = lexer.take().text
    const fraction = lexer.at(".") && lexer.peek().kind === "numeral" && lexer.accept(".") ? lexer.take().text : ""
    const span = lexer.since(first)
    if (!/^\d+$/.test(whole + fraction)) lexer.source.fail("a decimal has only the digits 0 to 9", span)
    const parts = [BigInt(whole + fraction), 10n ** BigInt(fraction.length)]
    return this.#encoder(span).apply("DECIMAL", ...parts.map((part) => this.#numeral(part, span)))
  }

  *#compoundAtom(): Reading {
    const first = this.lexer.take()
    return spanning(yield* this.#formAfter(first), this.lexer.since(first))
  }

  #formAfter(first: Token): Reading {
    switch (first.text) {
      case "(":
        return this.#bracketed(first)
      case "[":
        return this.#list(first)
      case "{":
        return this.#set(first)
      case "if":
        return this.#conditional(first)
      case "let":
        return this.#let(first)
      case "match":
      case "function":
        return this.#cases(first)
      default:
        return this.#binder(first)
    }
  }

  *#bracketed(opener: Token): Reading {
    const { lexer, vocabulary } = this
    let inner: Preterm
    if (lexer.accept(":")) inner = this.#encoder(opener).universe(readType(lexer, vocabulary))
    else inner = this.loneOperator((next) => isWord(next, ")")) ?? group(yield this.chain())
    lexer.expect(")", opener)
    return inner
  }

  loneOperator(closes: (next: Token) => boolean): Preterm | undefined {
    const { kind, text } = this.lexer.token
    return kind === "name" && this.vocabulary.isOperator(text) && closes(this.lexer.peek()) ? this.#name() : undefined
  }

  *#list(opener: Token): Reading {
    const { lexer } = this
    const elements: Preterm[] = []
    if (!lexer.at("]")) {
      do elements.push(group(yield this.chain()))
      while (lexer.accept(";"))
    }
    lexer.expect("]", opener)
    return this.#encoder(lexer.since(opener)).chain("CONS", "NIL", elements)
  }

  *#set(opener: Token): Reading {
    const { lexer, vocabulary } = this
    const first = lexer.at("}") ? undefined : yield this.chain()
    if (first === undefined || !lexer.accept("|")) {
      lexer.expect("}", opener)
      return this.#encoder(lexer.since(opener)).chain("INSERT", "EMPTY", first ? splitAtCommas(first) : [])
    }
    const element = group(first)
    const second = group(yield this.chain())
    const third = lexer.accept("|") ? group(yield this.chain()) : undefined
    lexer.expect("}", opener)
    const variables = third
      ? freeNames(second, vocabulary)
      : impliedVariables([...freeNames(element, vocabulary)], () => freeNames(second, vocabulary))
    return this.#encoder(lexer.since(opener)).comprehension(element, variables, third ?? second)
  }

  *#conditional(keyword: Token): Reading {
    const condition = group(yield this.chain())
    this.lexer.expect("then", keyword)
    const consequent = group(yield this.chain())
    this.lexer.expect("else", keyword)
    return this.#encoder(keyword).apply("COND", condition, consequent, group(yield this.chain()))
  }

  *#let(keyword: Token): Reading {
    const { lexer } = this
    const bindings: Binding[] = []
    do {
      const chain = yield this.chain()
      const equals = chain.links.findIndex(({ operator }) => operator.name === "=" || operator.name === "<=>")
      if (equals < 0) lexer.expect("=", keyword)
      bindings.push({ pattern: group(chain, 0, equals), value: group(chain, equals + 1) })
    } while (lexer.accept("and"))
    lexer.expect("in", keyword)
    return this.#encoder(keyword).let(bindings, group(yield this.chain()))
  }

  *#cases(keyword: Token): Reading {
    const { lexer } = this
    const subject = keyword.text === "match" ? group(yield this.chain()) : undefined
    if (subject !== undefined) lexer.expect("with", keyword)
    const clauses: Clause[] = []
    do {
      const pattern = group(yield this.chain())
      const guard = lexer.accept("when") ? group(yield this.chain()) : undefined
      lexer.expect("->", keyword)
      clauses.push({ pattern, guard, result: group(yield this.chain()) })
    } while (lexer.accept("|"))
    return this.#encoder(lexer.since(keyword)).cases(subject, clauses)
  }

  *#binder(binder: Token): Reading {
    const { lexer } = this
    const patterns: Preterm[] = []
    do {
      const first = lexer.token
      const opens = first.kind === "reserved" && "([{".includes(first.text)
      const atom = opens ? yield* this.#compoundAtom() : this.#atAtom() && this.#simpleAtom()
      if (!atom) return lexer.expected(patterns.length === 0 ? "a variable to bind" : "`.` after the bound variables")
      patterns.push(this.#annotated(atom, first))
    } while (!lexer.accept("."))
    const encoder = this.#encoder(binder)
    const body = group(yield this.chain())
    return patterns.reduceRight((inner, pattern) => {
      const abstraction = encoder.abstraction(pattern, inner)
      return binder.text === "\\" ? abstraction : preApp(preName(binder.text, "plain", binder), abstraction)
    }, body)
  }
}

export function readTerm(lexer: Lexer, vocabulary: Vocabulary): Preterm {
  const parser = new TermParser(lexer, vocabulary)
  const term = parser.loneOperator((next) => next.kind === "end") ?? group(run(parser.chain()))
  lexer.expectEnd("term")
  return term
}

/** The hypotheses and then the conclusion. */
export function readSequent(lexer: Lexer, vocabulary: Vocabulary): Preterm[] {
  const hyps = lexer.at("|-") ? [] : splitAtCommas(run(new TermParser(lexer, vocabulary).chain()))
  lexer.expect("|-")
  return [...hyps, readTerm(lexer, vocabulary)]
}
