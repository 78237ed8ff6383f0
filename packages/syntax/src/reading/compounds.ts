// The terms that have terms inside them. Each is read a part at a time, so that nesting needs no call stack.
import { type Clause, impliedVariables } from "../typing/encodings.js"
import type { Preterm, Preterms } from "../typing/preterm.js"
import type { AtomReader } from "./atoms.js"
import type { Chains } from "./infixes.js"
import { isWord, type Lexer, type Token } from "./lexer.js"
import { readType } from "./type-parser.js"

/**
 *     ( bracketed )      [ element; element ]      { set }      { set | comprehension | comprehension }
 *     if condition then consequent else alternative      let binding and binding in scope
 *     match subject with pattern when guard -> result | pattern -> result      ! bound bound. body
 */
type Part =
  | "whole"
  | "bracketed"
  | "element"
  | "set"
  | "comprehension"
  | "condition"
  | "consequent"
  | "alternative"
  | "binding"
  | "scope"
  | "subject"
  | "pattern"
  | "guard"
  | "result"
  | "bound"
  | "body"

/** A term whose opening token has been read. `start`, `end` and `text` are that token's. */
export interface Compound extends Omit<Token, "kind"> {
  /** The part that is being read. */
  awaited: Part
  /** Where its finished parts start in `CompoundReader.parts`. */
  readonly firstPart: number
  /** Where the awaited part starts in the `Chains`. */
  readonly chain: number
  /** The operand that is being read: its offset, the number of its prefixes, and its atoms so far. */
  operandStart: number
  prefixes: number
  applied: Preterm | undefined
}

/** Each step gives the term if that was its last part. Otherwise it says in `awaited` which part comes next. */
type Step = Preterm | undefined

const NO_GUARD: Preterm = 0

function awaiting(compound: Compound, part: Part): undefined {
  compound.awaited = part
}

export class CompoundReader {
  /** The finished parts of all the open compounds. */
  readonly parts: Preterm[] = []
  readonly #lexer: Lexer
  readonly #preterms: Preterms

  constructor(
    private readonly atoms: AtomReader,
    private readonly chains: Chains,
  ) {
    this.#lexer = atoms.lexer
    this.#preterms = atoms.preterms
  }

  compoundAt({ start, end, text }: Token): Compound {
    const [firstPart, chain] = [this.parts.length, this.chains.end]
    return { start, end, text, awaited: "whole", firstPart, chain, operandStart: 0, prefixes: 0, applied: undefined }
  }

  /** After the opening token. */
  begin(compound: Compound): Step {
    const lexer = this.#lexer
    switch (compound.text) {
      case "(": {
        const inner = lexer.accept(":")
          ? this.atoms.encoder(compound).universe(readType(lexer, this.#preterms.vocabulary))
          : this.atoms.loneOperator((next) => isWord(next, ")"))
        return inner === undefined ? awaiting(compound, "bracketed") : this.#closed(compound, inner)
      }
      case "[":
        return lexer.at("]") ? this.#list(compound) : awaiting(compound, "element")
      case "{":
        return lexer.at("}") ? this.#set(compound) : awaiting(compound, "set")
      case "if":
        return awaiting(compound, "condition")
      case "let":
        return awaiting(compound, "binding")
      case "match":
        return awaiting(compound, "subject")
      case "function":
        return awaiting(compound, "pattern")
      default:
        return awaiting(compound, "bound")
    }
  }

  /** After the awaited part, which is the top chain. */
  resume(compound: Compound): Step {
    const lexer = this.#lexer
    const { awaited } = compound
    if (awaited === "set" && !lexer.at("|")) return this.#set(compound)
    if (awaited === "binding") return this.#binding(compound)
    const part = this.chains.take(compound.chain)
    if (awaited === "bracketed") return this.#closed(compound, part)
    const count = this.parts.push(part) - compound.firstPart
    switch (awaited) {
      case "element":
        return lexer.accept(";") ? undefined : this.#list(compound)
      case "set":
      case "comprehension":
        return count < 3 && lexer.accept("|") ? awaiting(compound, "comprehension") : this.#comprehension(compound)
      case "condition":
        return this.#after("then", compound, "consequent")
      case "consequent":
        return this.#after("else", compound, "alternative")
      case "alternative":
        return this.atoms.encoder(compound).apply("COND", ...this.#takeParts(compound))
      case "scope":
        return this.atoms.encoder(compound).let(this.#takeParts(compound))
      case "subject":
        return this.#after("with", compound, "pattern")
      case "pattern":
        if (lexer.accept("when")) return awaiting(compound, "guard")
        this.parts.push(NO_GUARD)
        return this.#after("->", compound, "result")
      case "guard":
        return this.#after("->", compound, "result")
      case "result":
        return lexer.accept("|") ? awaiting(compound, "pattern") : this.#cases(compound)
      default:
        return this.#binder(compound)
    }
  }

  /** After a variable or pattern that a binder binds. */
  bind(compound: Compound, pattern: Preterm): void {
    this.parts.push(pattern)
    if (this.#lexer.accept(".")) awaiting(compound, "body")
  }

  #after(keyword: string, compound: Compound, next: Part): undefined {
    this.#lexer.expect(keyword, compound)
    return awaiting(compound, next)
  }

  #takeParts({ firstPart }: Compound): Preterm[] {
    return this.parts.splice(firstPart)
  }

  #closed(compound: Compound, inner: Preterm): Preterm {
    this.#lexer.expect(")", compound)
    return inner
  }

  #list(compound: Compound): Preterm {
    this.#lexer.expect("]", compound)
    return this.atoms.encoder(this.#lexer.since(compound)).chain("CONS", "NIL", this.#takeParts(compound))
  }

  #set(compound: Compound): Preterm {
    this.#lexer.expect("}", compound)
    const elements = this.chains.takeBetweenCommas(compound.chain)
    return this.atoms.encoder(this.#lexer.since(compound)).chain("INSERT", "EMPTY", elements)
  }

  #comprehension(compound: Compound): Preterm {
    const preterms = this.#preterms
    this.#lexer.expect("}", compound)
    const [element, second, third] = this.#takeParts(compound) as [Preterm, Preterm, Preterm?]
    const variables = third
      ? preterms.freeNames(second)
      : impliedVariables([...preterms.freeNames(element)], () => preterms.freeNames(second))
    return this.atoms.encoder(this.#lexer.since(compound)).comprehension(element, variables, third ?? second)
  }

  #binding(compound: Compound): undefined {
    const equals = this.chains.find(compound.chain, "=", "<=>")
    if (equals === undefined) this.#lexer.expect("=", compound)
    const value = this.chains.take(equals! + 1)
    this.parts.push(this.chains.take(compound.chain), value)
    return this.#lexer.accept("and") ? undefined : this.#after("in", compound, "scope")
  }

  #cases(compound: Compound): Preterm {
    const parts = this.#takeParts(compound)
    const subject = compound.text === "match" ? parts.shift() : undefined
    const clauses: Clause[] = []
    for (let at = 0; at < parts.length; at += 3) {
      const guard = parts[at + 1] === NO_GUARD ? undefined : parts[at + 1]
      clauses.push({ pattern: parts[at]!, guard, result: parts[at + 2]! })
    }
    return this.atoms.encoder(this.#lexer.since(compound)).cases(subject, clauses)
  }

  #binder(compound: Compound): Preterm {
    const preterms = this.#preterms
    const encoder = this.atoms.encoder(compound)
    return this.#takeParts(compound).reduceRight((inner, pattern) => {
      const abstraction = encoder.abstraction(pattern, inner)
      return compound.text === "\\"
        ? abstraction
        : preterms.app(preterms.name(compound.text, "plain", compound), abstraction)
    })
  }
}
