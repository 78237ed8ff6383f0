import {
  type Const,
  mkAbs,
  mkComb,
  mkConst,
  mkVar,
  mkVarType,
  type Term,
  type Type,
  type TypeVar,
  typeVarsIn,
  typeVarsInTerm,
  type Var,
} from "@effect-hol/kernel"
import { type SyntaxWarning, TypeClash } from "../errors.js"
import { briefType } from "../printing/types.js"
import type { Source, Span } from "../reading/source.js"
import type { Vocabulary } from "../vocabulary.js"
import { Constraints, Mismatch, type Overloaded } from "./constraints.js"
import { resolveOverloading } from "./overloading.js"
import type { Hidden, PreName, Preterm } from "./preterm.js"
import { CyclicType, type TypeNode, Unifier } from "./unifier.js"

export interface Problem {
  readonly source: Source
  readonly vocabulary: Vocabulary
  /** They share their free names. */
  readonly preterms: readonly Preterm[]
  readonly expected: Type | undefined
  readonly variables: readonly Var[]
  /** The number for the next invented type variable. */
  readonly tick: () => number
  readonly warn: (kind: SyntaxWarning["kind"], reason: () => string, span: Span) => void
}

export function counterFrom(last: number): () => number {
  let count = last
  return () => ++count
}

class Inference {
  readonly #unifier: Unifier
  readonly #constraints: Constraints
  readonly #hiddenNames = new Map<Hidden, string>()
  readonly #invented: TypeVar[] = []
  #firstOpen: Span | undefined
  #typeVarsInUse: Set<Type> | undefined
  #functionName = "f"

  constructor(
    private readonly problem: Problem,
    careful: boolean,
  ) {
    this.#unifier = new Unifier(careful)
    this.#constraints = new Constraints(problem.vocabulary, this.#unifier)
  }

  solve(): Term[] {
    const { preterms, expected, tick, warn } = this.problem
    try {
      for (const preterm of preterms) this.#constraints.add(preterm, expected)
    } catch (thrown) {
      throw thrown instanceof Mismatch ? this.#clash(thrown.node, thrown.expected) : thrown
    }
    this.#takeKnownTypes()
    const stuck = resolveOverloading(this.#unifier, this.#constraints.overloaded)
    if (stuck !== undefined) throw this.#noMeaning(stuck)
    const resolve = this.#unifier.resolver(() => {
      const variable = this.#invent(tick)
      this.#invented.push(variable)
      return variable
    })
    const terms = preterms.map((preterm) => this.#build(preterm, resolve))
    if (this.#firstOpen !== undefined) {
      const names = this.#invented.slice(0, 5).map(({ name }) => name)
      const more = this.#invented.length > names.length ? ", ..." : ""
      warn("invented-types", () => `inventing type variables: ${names.join(", ")}${more}`, this.#firstOpen)
    }
    this.#warnOfNamesakes(resolve)
    return terms
  }

  /** A name takes the type of a spliced or given variable, unless the text itself says otherwise. */
  #takeKnownTypes(): void {
    const { spliced, free } = this.#constraints
    const take = (node: PreName | undefined, { type }: Var): unknown =>
      node && this.#unifier.unify(node.type!, this.#unifier.exactly(type))
    for (const { variable, binder } of spliced) take(binder ?? free.get(variable.name), variable)
    for (const variable of this.problem.variables) take(free.get(variable.name), variable)
  }

  #warnOfNamesakes(resolve: (node: TypeNode) => Type): void {
    const { spliced, free, apart } = this.#constraints
    const { variables, vocabulary, warn } = this.problem
    const variableOf = (node: PreName): Var => mkVar(node.name as string, resolve(node.type!))
    const given = new Set(variables)
    const seen = new Map(variables.map((variable) => [variable.name, variable]))
    const warned = new Set<string>()
    const meet = (
      variable: Var,
      span: Span,
      other = given.has(variable) ? variable : seen.get(variable.name),
    ): void => {
      if (other === undefined) seen.set(variable.name, variable)
      if (other === undefined || other === variable || warned.has(variable.name)) return
      warned.add(variable.name)
      const types = (): string => [other, variable].map(({ type }) => briefType(vocabulary, type)).join(" and ")
      warn("name-at-two-types", () => `the name ${variable.name} is used at two types: ${types()}`, span)
    }
    for (const node of [...free.values(), ...apart]) meet(variableOf(node), node)
    for (const { variable, binder, node } of spliced) meet(variable, node, binder && variableOf(binder))
  }

  #invent(tick: () => number): TypeVar {
    this.#typeVarsInUse ??= new Set([
      ...typeVarsIn(this.#unifier.knownTypes),
      ...this.#constraints.splices.flatMap((term) => typeVarsInTerm(term)),
    ])
    for (;;) {
      const variable = mkVarType(`?${tick()}`)
      if (!this.#typeVarsInUse.has(variable)) return variable
    }
  }

  #nameOf({ name }: PreName): string {
    if (typeof name === "string") return name
    const { names } = this.#constraints
    if (name.stem === "f") {
      while (names.has(this.#functionName)) this.#functionName += "'"
      return this.#functionName
    }
    let chosen = this.#hiddenNames.get(name)
    if (chosen === undefined) {
      chosen = `${name.stem}${this.#hiddenNames.size}`
      while (names.has(chosen)) chosen += "'"
      this.#hiddenNames.set(name, chosen)
    }
    return chosen
  }

  #build(root: Preterm, resolve: (node: TypeNode) => Type): Term {
    const built: Term[] = []
    const pending: (Preterm | "app" | "abs")[] = [root]
    for (let node = pending.pop(); node !== undefined; node = pending.pop()) {
      if (typeof node === "string") {
        const second = built.pop()!
        const first = built.pop()!
        built.push(node === "app" ? mkComb(first, second) : mkAbs(first as Var, second))
      } else if (node.kind === "app") pending.push("app", node.rand, node.rator)
      else if (node.kind === "abs") pending.push("abs", node.body, node.bvar)
      else if (node.kind === "typed") pending.push(node.body)
      else if (node.kind === "term") built.push(node.term)
      else {
        const type = resolve(node.type!)
        if (this.#invented.length > 0) this.#firstOpen ??= node
        const constant: Const | undefined = node.constant
        built.push(constant ? mkConst(constant.constant, type) : mkVar(this.#nameOf(node as PreName), type))
      }
    }
    return built[0]!
  }

  #clash(node: Preterm, wanted: TypeNode, explain?: (subterm: string, actual: string) => string): TypeClash {
    const { source, vocabulary } = this.problem
    const tick = counterFrom(0)
    const resolve = this.#unifier.resolver(() => this.#invent(tick))
    const [actual, expected] = [resolve(node.type!), resolve(wanted)]
    const subterm = source.quote(node)
    const shown = briefType(vocabulary, actual)
    const reason =
      explain?.(subterm, shown) ??
      `\`${subterm}\` has the type ${shown}, but ${briefType(vocabulary, expected)} is needed here`
    return new TypeClash(reason, source.place(node), subterm, actual, expected)
  }

  #noMeaning({ node, candidates }: Overloaded): TypeClash {
    const meanings = candidates.map(({ name, type }) => `${name} : ${briefType(this.problem.vocabulary, type)}`)
    return this.#clash(
      node,
      this.#unifier.exactly(candidates[0]!.type),
      (symbol, type) =>
        `no meaning of \`${symbol}\` fits here, at the type ${type}; it means ${meanings.join(", or ")}`,
    )
  }
}

/** Throws `TypeClash`. */
export function infer(problem: Problem): Term[] {
  try {
    return new Inference(problem, false).solve()
  } catch (thrown) {
    if (thrown instanceof CyclicType) return new Inference(problem, true).solve()
    throw thrown
  }
}
