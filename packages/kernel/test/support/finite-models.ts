/**
 * Evaluates terms in small finite models, to test that what is proved is true.
 *
 *     expect(refuted(theorem)).toBe(false)
 *
 * Defined constants and types mean what their definitions say, `=` is equality and `@` is a choice function. Type
 * variables and other types get one to three elements, and other constants arbitrary values, all drawn from the seed.
 * No finite model satisfies the axiom of infinity, so theorems about numbers are beyond this.
 * Of the kernel it uses only the making of types.
 */
import {
  boolOperator,
  boolType,
  type Const,
  equalityConstant,
  externalTypeOperator,
  type FunType,
  isFunType,
  mkType,
  type Term,
  type Type,
  type TypeApp,
  type Var,
} from "@effect-hol/kernel"
import { Random, seeds } from "./random.js"

export interface Statement {
  readonly hyps: readonly Term[]
  readonly concl: Term
}

/** An element's number (false is 0 and true is 1), or a function. */
type Value = number | ((argument: Value) => Value)
type Mapping = (argument: Value) => Value
type Grounding = Map<Type, Type>
type Bindings = { readonly variable: Var; readonly value: Value; readonly outer: Bindings } | undefined

const MOST_ELEMENTS = 600
const MOST_STEPS = 300_000
const MOST_ASSIGNMENTS = 32

class TooLarge {}

function freesOf(term: Term): Var[] {
  if (term.kind === "comb") return [...new Set([...freesOf(term.rator), ...freesOf(term.rand)])]
  if (term.kind === "abs") return freesOf(term.body).filter((variable) => variable !== term.bvar)
  return term.kind === "var" ? [term] : []
}

function matchInto(grounding: Grounding, pattern: Type, type: Type): Grounding {
  if (pattern.kind === "tyvar") return grounding.set(pattern, type)
  for (const [index, arg] of pattern.args.entries()) matchInto(grounding, arg, (type as TypeApp).args[index]!)
  return grounding
}

export class FiniteModel {
  readonly #elements = new Map<Type, Value[]>()
  readonly #members = new Map<Type, Value[]>()
  readonly #constants = new Map<string, Value>()
  #steps = 0

  constructor(private readonly seed: number) {}

  /** Whether the statement holds for the values tried for its free variables. Undefined if it is too large to tell. */
  holds({ hyps, concl }: Statement): boolean | undefined {
    this.#steps = 0
    const types: Grounding = new Map()
    const variables = [...new Set([concl, ...hyps].flatMap(freesOf))]
    try {
      return seeds(variables.length === 0 ? 1 : MOST_ASSIGNMENTS).every((round) => {
        const bindings = variables.reduce<Bindings>((outer, variable, index) => {
          return { variable, value: this.#arbitrary(this.#ground(variable.type, types), `${round}.${index}`), outer }
        }, undefined)
        const isTrue = (term: Term): boolean => this.#value(term, types, bindings) === 1
        return !hyps.every(isTrue) || isTrue(concl)
      })
    } catch (thrown) {
      if (thrown instanceof TooLarge) return undefined
      throw thrown
    }
  }

  #draw(key: string, bound: number): number {
    let hash = this.seed
    for (let index = 0; index < key.length; index++) hash = new Random(hash ^ key.charCodeAt(index)).below(2 ** 30)
    return hash % bound
  }

  #ground(type: Type, types: Grounding): Type {
    if (!type.polymorphic) return type
    if (!types.has(type)) {
      const args = type.kind === "tyvar" ? [] : type.args.map((arg) => this.#ground(arg, types))
      types.set(type, mkType(type.kind === "tyvar" ? externalTypeOperator(`'${type.name}`) : type.operator, args))
    }
    return types.get(type)!
  }

  /** The same in every run, unlike a serial number. */
  #label(type: Type): string {
    return `${type.name}(${(type as TypeApp).args.map((arg) => this.#label(arg))})`
  }

  #elementsOf(type: Type): Value[] {
    if (!this.#elements.has(type)) this.#elements.set(type, this.#enumerate(type as TypeApp))
    return this.#elements.get(type)!
  }

  #enumerate(type: TypeApp): Value[] {
    if (type.operator === boolOperator) return [0, 1]
    if (type.operator.definition !== undefined) return seeds(Math.max(1, this.#membersOf(type).length))
    if (!isFunType(type)) return seeds([1, 2, 2, 3][this.#draw(this.#label(type), 4)]!)
    const [domain, range] = [this.#elementsOf(type.domain), this.#elementsOf(type.range)]
    if (range.length ** domain.length > MOST_ELEMENTS) throw new TooLarge()
    return seeds(range.length ** domain.length).map(
      (code) => (argument) =>
        range[Math.floor(code / range.length ** this.#index(argument, type.domain)) % range.length]!,
    )
  }

  /** A value's place in `#elementsOf`. */
  #index(value: Value, type: Type): number {
    if (typeof value === "number") return value
    const { domain, range } = type as FunType
    const [base, points] = [this.#elementsOf(range).length, this.#elementsOf(domain)]
    if (base ** points.length > Number.MAX_SAFE_INTEGER) throw new TooLarge()
    return points.reduceRight<number>((code, point) => code * base + this.#index(value(point), range), 0)
  }

  /** The values that a defined type stands for. */
  #membersOf(type: TypeApp): Value[] {
    if (!this.#members.has(type)) {
      const { predicate, parameters } = type.operator.definition!
      const types: Grounding = new Map(parameters.map((parameter, index) => [parameter, type.args[index]!]))
      const test = this.#value(predicate, types, undefined) as Mapping
      const all = this.#elementsOf(this.#ground((predicate.type as FunType).domain, types))
      this.#members.set(
        type,
        all.filter((value) => test(value) === 1),
      )
    }
    return this.#members.get(type)!
  }

  #arbitrary(type: Type, key: string): Value {
    if (!isFunType(type)) return this.#draw(key, this.#elementsOf(type).length)
    return (argument) => this.#arbitrary(type.range, `${key}/${this.#index(argument, type.domain)}`)
  }

  #equal(left: Value, right: Value, type: Type): boolean {
    if (!isFunType(type)) return left === right
    return this.#elementsOf(type.domain).every((point) =>
      this.#equal((left as Mapping)(point), (right as Mapping)(point), type.range),
    )
  }

  #meaning({ constant }: Const, type: FunType): Value {
    const { definition } = constant
    if (constant === equalityConstant) return (left) => (right) => Number(this.#equal(left, right, type.domain))
    if (definition?.kind === "term") {
      return this.#value(definition.body, matchInto(new Map(), constant.genericType, type), undefined)
    }
    if (definition?.kind === "rep") {
      return (index) => this.#membersOf(type.domain as TypeApp)[index as number] ?? this.#elementsOf(type.range)[0]!
    }
    if (definition?.kind === "abs") {
      const members = this.#membersOf(type.range as TypeApp)
      const place = (value: Value): number => members.findIndex((member) => this.#equal(member, value, type.domain))
      return (value) => Math.max(0, place(value))
    }
    const takesPredicate = isFunType(type) && isFunType(type.domain) && type.domain.range === boolType
    if (constant.name === "@" && takesPredicate && (type.domain as FunType).domain === type.range) {
      const all = this.#elementsOf(type.range)
      return (test) => all.find((value) => (test as Mapping)(value) === 1) ?? all[0]!
    }
    return this.#arbitrary(type, constant.name + this.#label(type))
  }

  #value(term: Term, types: Grounding, bindings: Bindings): Value {
    if (this.#steps++ > MOST_STEPS) throw new TooLarge()
    if (term.kind === "abs")
      return (value) => this.#value(term.body, types, { variable: term.bvar, value, outer: bindings })
    if (term.kind === "comb") {
      return (this.#value(term.rator, types, bindings) as Mapping)(this.#value(term.rand, types, bindings))
    }
    if (term.kind === "var") {
      let binding = bindings!
      while (binding.variable !== term) binding = binding.outer!
      return binding.value
    }
    const type = this.#ground(term.type, types)
    const key = `${term.constant.serial} ${type.serial}`
    if (!this.#constants.has(key)) this.#constants.set(key, this.#meaning(term, type as FunType))
    return this.#constants.get(key)!
  }
}

/** Whether one of a few models makes the statement false. Throws if it is too large for all of them. */
export function refuted(statement: Statement, models = 8): boolean {
  const verdicts = seeds(models).map((seed) => new FiniteModel(seed).holds(statement))
  if (verdicts.every((verdict) => verdict === undefined)) throw new Error(`too large to evaluate: ${statement.concl}`)
  return verdicts.includes(false)
}
