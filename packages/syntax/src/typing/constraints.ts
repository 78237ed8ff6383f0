import { type Const, frees, funOperator, type Term, type Type, type Var } from "@effect-hol/kernel"
import type { Vocabulary } from "../vocabulary.js"
import type { Name, PreAbs, PreName, Preterm } from "./preterm.js"
import type { TypeNode, Unifier } from "./unifier.js"

/** An occurrence of a name with several meanings. */
export interface Overloaded {
  readonly node: PreName
  readonly candidates: readonly Const[]
}

/** `node` cannot have the type `expected`. */
export class Mismatch {
  constructor(
    readonly node: Preterm,
    readonly expected: TypeNode,
  ) {}
}

/** Gives each node of some preterms its most general type, and leaves overloading open. Throws `Mismatch`. */
export class Constraints {
  /** Operators come before their operands. */
  readonly overloaded: Overloaded[] = []
  /** The first occurrence of each free name. */
  readonly free = new Map<Name, PreName>()
  /** Every name of a variable, whether in the text or free in a splice. */
  readonly names = new Set<Name>()
  readonly splices: Term[] = []
  /** The free variables of splices, each with the binder of its name that is around it. */
  readonly spliced: { readonly variable: Var; readonly binder: PreName | undefined; readonly node: Preterm }[] = []
  readonly apart: PreName[] = []
  readonly #bound = new Map<Name, PreName | undefined>()

  constructor(
    readonly vocabulary: Vocabulary,
    readonly unifier: Unifier,
  ) {}

  add(root: Preterm, expected: Type | undefined): void {
    const pending = [root]
    const entered = [false]
    const shadowed: (PreName | undefined)[] = []
    for (let node = pending.pop(); node !== undefined; node = pending.pop()) {
      if (entered.pop()) {
        if (node.kind === "abs") this.#bound.set(node.bvar.name, shadowed.pop())
        node.type = this.#typeOf(node)
      } else if (node.kind === "app") {
        pending.push(node, node.rand, node.rator)
        entered.push(true, false, false)
      } else if (node.kind === "abs" || node.kind === "typed") {
        if (node.kind === "abs") shadowed.push(this.#bind(node))
        pending.push(node, node.body)
        entered.push(true, false)
      } else node.type = this.#typeOf(node)
    }
    if (expected !== undefined) this.#demand(root, this.unifier.exactly(expected))
  }

  /** Gives the binder that is shadowed. */
  #bind({ bvar, annotations }: PreAbs): PreName | undefined {
    bvar.type = this.unifier.unknown()
    for (const annotation of annotations) this.#demand(bvar, this.unifier.exactly(annotation))
    const outer = this.#bound.get(bvar.name)
    this.#bound.set(bvar.name, bvar)
    this.names.add(bvar.name)
    return outer
  }

  #demand(node: Preterm, expected: TypeNode): TypeNode {
    if (!this.unifier.unify(node.type!, expected)) throw new Mismatch(node, expected)
    return expected
  }

  /** The types of the parts are known. */
  #typeOf(node: Preterm): TypeNode {
    const { unifier } = this
    switch (node.kind) {
      case "name":
        return this.#typeOfName(node)
      case "constant":
        return unifier.instance(node.constant.type)
      case "term":
        this.splices.push(node.term)
        for (const variable of frees(node.term)) {
          this.names.add(variable.name)
          this.spliced.push({ variable, binder: this.#bound.get(variable.name), node })
        }
        return unifier.exactly(node.term.type)
      case "typed":
        return this.#demand(node.body, unifier.exactly(node.annotation))
      case "abs":
        return unifier.fun(node.bvar.type!, node.body.type!)
      case "app": {
        let rator = unifier.find(node.rator.type!)
        if (rator.operator !== funOperator) {
          rator = this.#demand(node.rator, unifier.fun(unifier.unknown(), unifier.unknown()))
        }
        const parts = unifier.argsOf(rator)
        this.#demand(node.rand, parts[0]!)
        return parts[1]!
      }
    }
  }

  #typeOfName(node: PreName): TypeNode {
    const { unifier, vocabulary } = this
    const { name, mode } = node
    if (mode === "apart") {
      this.names.add(name)
      this.apart.push(node)
      return unifier.unknown()
    }
    const binder = this.#bound.get(name)
    if (binder !== undefined) return binder.type!
    const candidates = mode === "plain" ? vocabulary.readings(name as string) : undefined
    if (candidates === undefined) {
      const first = this.free.get(name)
      if (first !== undefined) return first.type!
      this.free.set(name, node)
      this.names.add(name)
      return unifier.unknown()
    }
    node.constant = candidates[0]!
    if (candidates.length === 1) return unifier.instance(node.constant.type)
    this.overloaded.push({ node, candidates })
    const skeleton = vocabulary.notation.skeletons.get(name as string)
    return skeleton === undefined ? unifier.unknown() : unifier.instance(skeleton)
  }
}
