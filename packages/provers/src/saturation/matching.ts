import { instance, type Proof } from "../first-order/proof.js"
import { type Bank, isEquation, type Literal, type Node } from "../first-order/terms.js"
import type { ActiveClause } from "./clause.js"

/** Subsumption is NP-complete, so one test gives up after this much work. */
const MOST_WORK = 2000

/** One-way unification: only the pattern's variables are bound. */
export class Matcher {
  private readonly values: (Node | undefined)[] = []
  private readonly trail: number[] = []

  constructor(private readonly bank: Bank) {}

  undo(height = 0): void {
    while (this.trail.length > height) this.values[this.trail.pop()!] = undefined
  }

  /** May leave bindings behind when it fails. */
  match(pattern: Node, term: Node): boolean {
    this.bank.work++
    if (pattern.span === 0) return pattern === term
    if (pattern.index >= 0) {
      while (this.values.length <= pattern.index) this.values.push(undefined)
      const known = this.values[pattern.index]
      if (known !== undefined || pattern.sort !== term.sort) return known === term
      this.values[pattern.index] = term
      this.trail.push(pattern.index)
      return true
    }
    if (pattern.symbol !== term.symbol || pattern.weight > term.weight) return false
    for (let at = 0; at < pattern.args.length; at++) if (!this.match(pattern.args[at]!, term.args[at]!)) return false
    return true
  }

  matchSides(equation: Node, left: Node, right: Node): boolean {
    return this.match(equation.args[0]!, left) && this.match(equation.args[1]!, right)
  }

  instantiate(pattern: Node): Node {
    if (pattern.span === 0) return pattern
    if (pattern.index >= 0) return this.values[pattern.index]!
    return this.bank.apply(
      pattern.symbol!,
      pattern.args.map((arg) => this.instantiate(arg)),
    )
  }

  /** The proof of the clause's instance, once all its variables are bound. */
  instanceOf({ proof, variables }: ActiveClause): Proof {
    const values = variables.map((variable) => this.instantiate(variable))
    return instance(proof, variables, values)
  }

  /**
   * Looks for an instance of `general` whose literals are distinct ones of `specific`, except that one may have the
   * wrong sign. Gives the position in `specific` of that one, or -1 if there is none: then `specific` is subsumed.
   */
  embed(general: readonly Literal[], specific: readonly Literal[]): number | undefined {
    this.undo()
    return specific.length > 30 ? undefined : this.embedFrom(general, specific, 0, 0, -1, this.bank.work + MOST_WORK)
  }

  private embedFrom(
    general: readonly Literal[],
    specific: readonly Literal[],
    from: number,
    taken: number,
    opposed: number,
    deadline: number,
  ): number | undefined {
    if (from === general.length) return opposed
    const { atom, positive } = general[from]!
    const height = this.trail.length
    for (let at = 0; at < specific.length && this.bank.work < deadline; at++) {
      const target = specific[at]!
      const agrees = target.positive === positive
      if (target.atom.symbol !== atom.symbol || taken & (1 << at) || (!agrees && opposed >= 0)) continue
      for (let mirrored = 0; mirrored <= (isEquation(atom) ? 1 : 0); mirrored++) {
        const { args } = target.atom
        if (mirrored ? this.matchSides(atom, args[1]!, args[0]!) : this.match(atom, target.atom)) {
          const found = this.embedFrom(general, specific, from + 1, taken | (1 << at), agrees ? opposed : at, deadline)
          if (found !== undefined) return found
        }
        this.undo(height)
      }
    }
    return undefined
  }
}
