import { funOperator, mkType, type Type, type TypeOperator, type TypeVar } from "@effect-hol/kernel"

type Instances = Map<Type, TypeNode>

/** A type under inference: an unknown, an operator with arguments, or a kernel type, which is opened only on need. */
export class TypeNode {
  link: TypeNode | undefined = undefined
  args: readonly TypeNode[] | undefined = undefined

  constructor(
    readonly operator: TypeOperator | undefined,
    /** The kernel type that this is, or with `instances` that it is an instance of. */
    readonly template: Type | undefined,
    readonly instances: Instances | undefined,
  ) {}

  get isUnknown(): boolean {
    return this.operator === undefined && this.template === undefined
  }

  get known(): Type | undefined {
    return this.instances === undefined ? this.template : undefined
  }
}

/** A hasty unifier let a type contain itself. */
export class CyclicType {}

/**
 * Union-find with undo. Checking at each step that no type contains itself is quadratic on nested terms, so only a
 * `careful` unifier does that. Otherwise `resolver` finds out, and the caller starts again with a careful one.
 */
export class Unifier {
  readonly #known: Instances = new Map()
  readonly #changed: TypeNode[] = []
  readonly #oldLinks: (TypeNode | undefined)[] = []

  constructor(private readonly careful: boolean) {}

  unknown(): TypeNode {
    return new TypeNode(undefined, undefined, undefined)
  }

  fun(domain: TypeNode, range: TypeNode): TypeNode {
    const node = new TypeNode(funOperator, undefined, undefined)
    node.args = [domain, range]
    return node
  }

  /** This very type: its variables unify with nothing else. */
  exactly(type: Type): TypeNode {
    return this.#nodeFor(type, undefined)
  }

  /** The type with unknowns for its variables. */
  instance(type: Type): TypeNode {
    return this.#nodeFor(type, type.polymorphic ? new Map() : undefined)
  }

  get knownTypes(): Iterable<Type> {
    return this.#known.keys()
  }

  #nodeFor(type: Type, wanted: Instances | undefined): TypeNode {
    const instances = type.polymorphic ? wanted : undefined
    const table = instances ?? this.#known
    let node = table.get(type)
    if (node === undefined) {
      if (type.kind === "tyapp") node = new TypeNode(type.operator, type, instances)
      else node = instances ? this.unknown() : new TypeNode(undefined, type, undefined)
      table.set(type, node)
    }
    return node
  }

  argsOf(node: TypeNode): readonly TypeNode[] {
    const { template, instances } = node
    node.args ??= template?.kind === "tyapp" ? template.args.map((arg) => this.#nodeFor(arg, instances)) : []
    return node.args
  }

  find(node: TypeNode): TypeNode {
    let root = node
    while (root.link !== undefined) root = root.link
    for (let step = node; step.link !== undefined && step.link !== root; ) {
      const next: TypeNode = step.link
      this.#link(step, root)
      step = next
    }
    return root
  }

  #link(from: TypeNode, to: TypeNode): void {
    this.#changed.push(from)
    this.#oldLinks.push(from.link)
    from.link = to
  }

  /** A point to `undo` to. */
  get mark(): number {
    return this.#changed.length
  }

  undo(mark: number): void {
    while (this.#changed.length > mark) this.#changed.pop()!.link = this.#oldLinks.pop()
  }

  /** If the types cannot be made equal, nothing changes. */
  unify(first: TypeNode, second: TypeNode): boolean {
    const { mark } = this
    const pending = [first, second]
    const met = this.careful ? new Map<TypeNode, Set<TypeNode>>() : undefined
    while (pending.length > 0) {
      let from = this.find(pending.pop()!)
      let to = this.find(pending.pop()!)
      if (from === to) continue
      if (!from.isUnknown && (to.isUnknown || from.known !== undefined)) [from, to] = [to, from]
      if (!this.#compatible(from, to)) {
        this.undo(mark)
        return false
      }
      // Linking two applications before their arguments would hide a cycle from the careful check.
      if (met === undefined || from.isUnknown) this.#link(from, to)
      else if (met.get(from)?.has(to)) continue
      else met.set(from, (met.get(from) ?? new Set<TypeNode>()).add(to))
      if (from.isUnknown) continue
      const others = this.argsOf(to)
      for (const [index, arg] of this.argsOf(from).entries()) pending.push(others[index]!, arg)
    }
    return true
  }

  #compatible(from: TypeNode, to: TypeNode): boolean {
    if (from.isUnknown) return !this.careful || !this.unknownsIn(to).includes(from)
    return (
      from.known === undefined && from.operator === to.operator && this.argsOf(from).length === this.argsOf(to).length
    )
  }

  unknownsIn(root: TypeNode): TypeNode[] {
    const seen = new Set([this.find(root)])
    for (const node of seen) if (node.known === undefined) for (const arg of this.argsOf(node)) seen.add(this.find(arg))
    return [...seen].filter((node) => node.isUnknown)
  }

  /** Turns nodes into kernel types, with `invent` for each unknown. Unify no more while it is in use. */
  resolver(invent: () => TypeVar): (node: TypeNode) => Type {
    const done = new Map<TypeNode, Type | undefined>()
    const resultOf = (node: TypeNode): Type | undefined => node.known ?? done.get(node)
    return (start) => {
      const root = this.find(start)
      const pending = [root]
      for (let node = pending.at(-1); node !== undefined; node = pending.at(-1)) {
        if (resultOf(node) !== undefined) pending.pop()
        else if (node.operator === undefined) done.set(node, invent())
        else {
          const args = this.argsOf(node).map((arg) => this.find(arg))
          if (done.has(node)) done.set(node, mkType(node.operator, args.map(resultOf) as Type[]))
          else {
            done.set(node, undefined)
            if (args.some((arg) => done.has(arg) && done.get(arg) === undefined)) throw new CyclicType()
            for (const arg of args.reverse()) pending.push(arg)
          }
        }
      }
      return resultOf(root)!
    }
  }
}
