// Many-sorted first-order terms. Equal terms are one object, and an atom is a term of sort `bool`.
import { boolType, equalityOn, type Term, type Type } from "@effect-hol/kernel"

export interface FunctionSymbol {
  readonly id: number
  /** What is applied to the arguments, or undefined if the symbol applies its first argument to its second. */
  readonly head: Term | undefined
  readonly sort: Type
  readonly isEquality: boolean
}

export class Node {
  /** The number of symbols and variables. */
  readonly weight: number
  /** One more than the largest number of a variable, so 0 for a ground term. */
  readonly span: number
  /** A bit for each symbol that occurs. */
  readonly mask: number
  /** Set by a rewriter to remember that none of its rules applies. */
  normalFor = 0

  constructor(
    readonly id: number,
    /** Undefined for a variable. */
    readonly symbol: FunctionSymbol | undefined,
    readonly args: readonly Node[],
    readonly sort: Type,
    /** The number of a variable. */
    readonly index: number,
    readonly nextInBucket: Node | undefined,
  ) {
    this.weight = 1
    this.span = index + 1
    this.mask = symbol === undefined ? 0 : 1 << (symbol.id % 30)
    for (const arg of args) {
      this.weight += arg.weight
      this.span = Math.max(this.span, arg.span)
      this.mask |= arg.mask
    }
  }
}

export interface Literal {
  readonly atom: Node
  readonly positive: boolean
}

const MOST_TERMS = 1_500_000
const NO_ARGS: readonly Node[] = []

/** Makes the terms of one problem, and counts the work done on them. */
export class Bank {
  work = 0
  private nodes = 0
  private symbols = 0
  private readonly buckets = new Map<number, Node>()
  private readonly variables = new Map<Type, Node[]>()
  private readonly equalities = new Map<Type, FunctionSymbol>()

  newSymbol(head: Term | undefined, sort: Type, isEquality = false): FunctionSymbol {
    return { id: this.symbols++, head, sort, isEquality }
  }

  /** Terms are never freed, so an engine that makes many must stop here. */
  get isFull(): boolean {
    return this.nodes > MOST_TERMS
  }

  /** A number that has not been given before. */
  stamp(): number {
    return ++this.nodes
  }

  variable(index: number, sort: Type): Node {
    let known = this.variables.get(sort)
    if (known === undefined) {
      known = []
      this.variables.set(sort, known)
    }
    while (known.length <= index) known.push(new Node(this.stamp(), undefined, NO_ARGS, sort, known.length, undefined))
    return known[index]!
  }

  apply(symbol: FunctionSymbol, args: readonly Node[]): Node {
    this.work += 4
    let hash = symbol.id
    for (const arg of args) hash = (Math.imul(hash ^ (hash >>> 13), 0x9e3779b1) + arg.id) & 0x3fffffff
    const first = this.buckets.get(hash)
    for (let known = first; known !== undefined; known = known.nextInBucket) {
      if (known.symbol === symbol && sameArguments(known.args, args)) return known
    }
    const made = new Node(this.stamp(), symbol, args, symbol.sort, -1, first)
    this.buckets.set(hash, made)
    return made
  }

  /** Replaces every occurrence of `old`. */
  replace(term: Node, old: Node, replacement: Node): Node {
    if (term === old) return replacement
    if (term.weight <= old.weight || (old.mask & ~term.mask) !== 0) return term
    const args = term.args.map((arg) => this.replace(arg, old, replacement))
    return sameArguments(args, term.args) ? term : this.apply(term.symbol!, args)
  }

  equation(left: Node, right: Node): Node {
    const { sort } = left
    if (!this.equalities.has(sort)) this.equalities.set(sort, this.newSymbol(equalityOn(sort), boolType, true))
    return this.apply(this.equalities.get(sort)!, [left, right])
  }

  /** An equation with its sides exchanged. */
  flip({ symbol, args }: Node): Node {
    return this.apply(symbol!, [args[1]!, args[0]!])
  }
}

function sameArguments(left: readonly Node[], right: readonly Node[]): boolean {
  for (let at = 0; at < left.length; at++) if (left[at] !== right[at]) return false
  return true
}

export function isEquation(atom: Node): boolean {
  return atom.symbol!.isEquality
}

export function variablesIn(literals: readonly Literal[]): Node[] {
  const found: Node[] = []
  const visit = (term: Node): void => {
    if (term.symbol === undefined && !found.includes(term)) found.push(term)
    else if (term.span > 0) term.args.forEach(visit)
  }
  for (const { atom } of literals) visit(atom)
  return found
}

/** Calls `visit` on each occurrence of a subterm that is not a variable, the term itself included. */
export function forEachApplication(term: Node, visit: (subterm: Node) => void): void {
  if (term.symbol === undefined) return
  visit(term)
  for (const arg of term.args) forEachApplication(arg, visit)
}
