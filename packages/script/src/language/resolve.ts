// Finds what each name stands for before anything runs, so that a misspelling is an error even on a path not taken.
import { isPrivate } from "../evaluation/constructors.js"
import { mistake } from "../evaluation/signals.js"
import { Constructor, type Value, Variant } from "../evaluation/values.js"
import { type Case, type Expression, type Name, namesIn, type Pattern } from "./ast.js"
import type { Place } from "./source.js"

/** Throws for an unknown name. A library theorem is replayed only when the result is called. */
export type Globals = (name: string, place: Place) => () => Value

class Resolver {
  /** How many bindings of each name are in scope. */
  readonly #locals = new Map<string, number>()

  constructor(private readonly globals: Globals) {}

  #within(patterns: readonly Pattern[], inside: readonly (Expression | undefined)[]): void {
    const names = patterns.flatMap(namesIn)
    const count = (change: number): void => {
      for (const name of names) this.#locals.set(name, (this.#locals.get(name) ?? 0) + change)
    }
    if (new Set(names).size < names.length) mistake("syntax", "a name is bound twice here", patterns[0]!.place)
    for (const pattern of patterns) this.#pattern(pattern)
    count(1)
    for (const expression of inside) if (expression !== undefined) this.expression(expression)
    count(-1)
  }

  #pattern(pattern: Pattern): void {
    if ("items" in pattern) for (const item of pattern.items) this.#pattern(item)
    else if ("left" in pattern) {
      const [left, right] = [pattern.left, pattern.right]
      if (pattern.kind === "or" && namesIn(left).sort().join() !== namesIn(right).sort().join()) {
        mistake("syntax", "both sides of | must bind the same names", pattern.place)
      }
      this.#pattern(left)
      this.#pattern(right)
    } else if (pattern.kind === "variant") {
      const { name, argument, place } = pattern
      const tag = this.globals(name, place)() as Constructor
      if (tag.takesArgument !== (argument !== undefined) && argument?.kind !== "any") {
        mistake("type", `${name} takes ${tag.takesArgument ? "an" : "no"} argument`, place)
      }
      pattern.tag = tag
      if (argument !== undefined) this.#pattern(argument)
    }
  }

  #name(node: Name): void {
    if (this.#locals.get(node.name)) return
    node.global = this.globals(node.name, node.place)
    const tag = /^[A-Z][a-z0-9_']+$/.test(node.name) && /[a-z]/.test(node.name) ? node.global() : undefined
    if (!(tag instanceof Constructor)) return
    if (isPrivate(tag)) mistake("type", `${tag.name} is for patterns only: build with mk_comb and the like`, node.place)
    const constant = new Variant(tag)
    if (!tag.takesArgument) node.global = () => constant
  }

  #cases(cases: readonly Case[]): void {
    for (const { pattern, guard, body } of cases) this.#within([pattern], [guard, body])
  }

  expression(node: Expression): void {
    switch (node.kind) {
      case "name":
        this.#name(node)
        break
      case "apply":
        this.expression(node.callee)
        this.expression(node.argument)
        break
      case "step":
        this.expression(node.subject)
        break
      case "tuple":
      case "list":
        for (const item of node.items) this.expression(item)
        break
      case "if":
        for (const part of [node.test, node.yes, node.no]) this.expression(part)
        break
      case "match":
      case "try":
        this.expression(node.subject)
        this.#cases(node.cases)
        break
      case "function":
        this.#cases(node.cases)
        break
      case "letrec": {
        const computed = node.bindings.find(({ value }) => value.kind !== "function")
        const patterns = node.bindings.map(({ pattern }) => pattern)
        if (computed) mistake("unsupported", "let rec can define functions only", computed.value.place)
        this.#within(patterns, [...node.bindings.map(({ value }) => value), node.body])
      }
    }
  }
}

export function resolve(expression: Expression, globals: Globals): void {
  new Resolver(globals).expression(expression)
}
