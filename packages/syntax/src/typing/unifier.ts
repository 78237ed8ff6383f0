import {
  funOperator,
  mkFunType,
  mkType,
  type Type,
  type TypeApp,
  type TypeOperator,
  type TypeVar,
} from "@effect-hol/kernel"
import { Cells } from "./cells.js"

/**
 * A type under inference, as its address in a `Unifier`: an unknown, an operator with arguments, or a known kernel
 * type, which is opened only on need.
 */
export type TypeNode = number

// The cells of a node. Its arguments follow them.
const [LINK, HEAD, STAMP, ARGS] = [0, 1, 2, 3]

/** Marks the nodes that are being resolved. */
const RESOLVING = -1

/** What the nodes of one operator, or the one node of a known type, have in common. */
interface Head {
  readonly known: Type | undefined
  readonly operator: TypeOperator | undefined
  readonly arity: number
}

const UNKNOWN: Head = { known: undefined, operator: undefined, arity: 0 }
const FUNCTION: Head = { known: undefined, operator: funOperator, arity: 2 }

/** A hasty unifier let a type contain itself. */
export class CyclicType {}

/** A part of a type that has a type variable, with each argument as an earlier step or as a type that has none. */
interface Step {
  readonly part: Type
  readonly args: readonly (number | Type)[]
}

const knownSteps = new WeakMap<Type, readonly Step[]>()

/** How to make an instance of the type, from the inside out. A shared part is made once. */
function stepsFor(type: Type): readonly Step[] {
  const known = knownSteps.get(type)
  if (known !== undefined) return known
  const steps: Step[] = []
  const places = new Map<Type, number>()
  const pending = [type]
  for (let part = pending.pop(); part !== undefined; part = pending.pop()) {
    if (places.has(part)) continue
    const args = part.kind === "tyapp" ? part.args : []
    const missing = args.filter((arg) => arg.polymorphic && !places.has(arg))
    if (missing.length === 0)
      places.set(part, steps.push({ part, args: args.map((arg) => places.get(arg) ?? arg) }) - 1)
    else for (const next of [part, ...missing]) pending.push(next)
  }
  knownSteps.set(type, steps)
  return steps
}

/**
 * Union-find with undo. Checking at each step that no type contains itself is quadratic on nested terms, so only a
 * `careful` unifier does that. Otherwise `resolve` finds out, and the caller starts again with a careful one.
 */
export class Unifier {
  readonly #cells = new Cells()
  /** Each node whose link was changed, and its link before. */
  readonly #trail = new Cells()
  readonly #heads: Head[] = [UNKNOWN, FUNCTION]
  /** By operator and arity. */
  readonly #headNumbers = new Map<TypeOperator, number[]>([[funOperator, [0, 0, 1]]])
  readonly #known = new Map<Type, TypeNode>()
  readonly #pending: TypeNode[] = []
  #stamp = 1

  constructor(private readonly careful: boolean) {}

  #add(head: number): TypeNode {
    const node = this.#cells.allocate(ARGS + this.#heads[head]!.arity)
    this.#cells.set(node + HEAD, head)
    return node
  }

  #head(node: TypeNode): Head {
    return this.#heads[this.#cells.get(node + HEAD)]!
  }

  unknown(): TypeNode {
    return this.#add(0)
  }

  fun(domain: TypeNode, range: TypeNode): TypeNode {
    const node = this.#add(1)
    this.#cells.set(node + ARGS, domain)
    this.#cells.set(node + ARGS + 1, range)
    return node
  }

  /** This very type: its variables unify with nothing else. */
  exactly(type: Type): TypeNode {
    let node = this.#known.get(type)
    if (node === undefined) {
      const applied = type.kind === "tyapp" ? type : undefined
      node = this.#add(
        this.#heads.push({ known: type, operator: applied?.operator, arity: applied?.args.length ?? 0 }) - 1,
      )
      this.#known.set(type, node)
    }
    return node
  }

  /** The type with unknowns for its variables. */
  instance(type: Type): TypeNode {
    if (!type.polymorphic) return this.exactly(type)
    const steps = stepsFor(type)
    const made = new Array<TypeNode>(steps.length)
    for (let step = 0; step < steps.length; step++) {
      const { part, args } = steps[step]!
      const node = part.kind === "tyvar" ? this.unknown() : this.#add(this.#headFor(part.operator, args.length))
      for (let index = 0; index < args.length; index++) {
        const arg = args[index]!
        this.#cells.set(node + ARGS + index, typeof arg === "number" ? made[arg]! : this.exactly(arg))
      }
      made[step] = node
    }
    return made.at(-1)!
  }

  #headFor(operator: TypeOperator, arity: number): number {
    if (!this.#headNumbers.has(operator)) this.#headNumbers.set(operator, [])
    const byArity = this.#headNumbers.get(operator)!
    byArity[arity] ||= this.#heads.push({ known: undefined, operator, arity }) - 1
    return byArity[arity]
  }

  get knownTypes(): Iterable<Type> {
    return this.#known.keys()
  }

  isUnknown(node: TypeNode): boolean {
    return this.#head(node) === UNKNOWN
  }

  isFunction(node: TypeNode): boolean {
    return this.#head(node).operator === funOperator
  }

  /** The kernel type that the node is, if it is one. */
  known(node: TypeNode): Type | undefined {
    return this.#head(node).known
  }

  arity(node: TypeNode): number {
    return this.#head(node).arity
  }

  arg(node: TypeNode, index: number): TypeNode {
    const cell = node + ARGS + index
    if (this.#cells.get(cell) === 0) this.#cells.set(cell, this.exactly((this.known(node) as TypeApp).args[index]!))
    return this.#cells.get(cell)
  }

  find(node: TypeNode): TypeNode {
    const cells = this.#cells
    let root = node
    while (cells.get(root + LINK) !== 0) root = cells.get(root + LINK)
    for (let step = node, next = cells.get(step + LINK); next !== 0 && next !== root; next = cells.get(step + LINK)) {
      this.#link(step, root)
      step = next
    }
    return root
  }

  #link(from: TypeNode, to: TypeNode): void {
    const entry = this.#trail.allocate(2)
    this.#trail.set(entry, from)
    this.#trail.set(entry + 1, this.#cells.get(from + LINK))
    this.#cells.set(from + LINK, to)
  }

  /** A point to `undo` to. */
  get mark(): number {
    return this.#trail.end
  }

  undo(mark: number): void {
    const trail = this.#trail
    for (let entry = trail.end - 2; entry >= mark; entry -= 2)
      this.#cells.set(trail.get(entry) + LINK, trail.get(entry + 1))
    trail.truncate(mark)
  }

  /** If the types cannot be made equal, nothing changes. */
  unify(first: TypeNode, second: TypeNode): boolean {
    const { mark } = this
    const pending = this.#pending
    pending.push(first, second)
    const met = this.careful ? new Map<TypeNode, Set<TypeNode>>() : undefined
    while (pending.length > 0) {
      const one = this.find(pending.pop()!)
      const other = this.find(pending.pop()!)
      if (one === other) continue
      const swap = !this.isUnknown(one) && (this.isUnknown(other) || this.known(one) !== undefined)
      const from = swap ? other : one
      const to = swap ? one : other
      if (!this.#compatible(from, to)) {
        pending.length = 0
        this.undo(mark)
        return false
      }
      // Linking two applications before their arguments would hide a cycle from the careful check.
      if (met === undefined || this.isUnknown(from)) this.#link(from, to)
      else if (met.get(from)?.has(to)) continue
      else met.set(from, (met.get(from) ?? new Set<TypeNode>()).add(to))
      for (let index = 0; index < this.arity(from); index++) pending.push(this.arg(to, index), this.arg(from, index))
    }
    return true
  }

  #compatible(from: TypeNode, to: TypeNode): boolean {
    if (this.isUnknown(from)) return !this.careful || !this.unknownsIn(to).includes(from)
    const { known, operator, arity } = this.#head(from)
    return known === undefined && operator === this.#head(to).operator && arity === this.arity(to)
  }

  unknownsIn(root: TypeNode): TypeNode[] {
    const seen = new Set([this.find(root)])
    for (const node of seen) {
      if (this.known(node) !== undefined) continue
      for (let index = 0; index < this.arity(node); index++) seen.add(this.find(this.arg(node, index)))
    }
    return [...seen].filter((node) => this.isUnknown(node))
  }

  /** Marks the node as visited, and says whether it is new. */
  visit(node: TypeNode): boolean {
    const isNew = this.#cells.get(node + STAMP) !== this.#stamp
    this.#cells.set(node + STAMP, this.#stamp)
    return isNew
  }

  forgetVisits(): void {
    this.#stamp++
  }

  /** Makes the node a kernel type for good, with `invent` for each unknown. Throws `CyclicType`. */
  resolve(start: TypeNode, invent: () => TypeVar): Type {
    const pending = this.#pending
    for (let node: TypeNode | undefined = start; node !== undefined; node = pending.pop()) {
      node = this.find(node)
      const { known, operator, arity } = this.#head(node)
      if (known !== undefined) continue
      if (operator === undefined) this.#cells.set(node + LINK, this.exactly(invent()))
      else if (this.#cells.get(node + STAMP) === RESOLVING) this.#cells.set(node + LINK, this.#resolved(node, operator))
      else {
        this.#cells.set(node + STAMP, RESOLVING)
        pending.push(node)
        for (let index = arity - 1; index >= 0; index--) {
          const arg = this.find(this.arg(node, index))
          if (this.#cells.get(arg + STAMP) === RESOLVING) throw new CyclicType()
          pending.push(arg)
        }
      }
    }
    return this.known(this.find(start))!
  }

  /** For a node whose arguments are known. */
  #resolved(node: TypeNode, operator: TypeOperator): TypeNode {
    const args = new Array<Type>(this.arity(node))
    for (let index = 0; index < args.length; index++) args[index] = this.known(this.find(this.arg(node, index)))!
    return this.exactly(operator === funOperator ? mkFunType(args[0]!, args[1]!) : mkType(operator, args))
  }
}
